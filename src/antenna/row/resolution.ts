/** Everything that trades a row's accuracy for time. */
export interface RowResolution {
  /** Orders of the functions across a slot, and along it. */
  readonly across: number;
  readonly along: number;
  /** How many orders along the slot couple to other slots: of its voltage, and of its two sideways dipoles. */
  readonly coupled: { readonly voltage: number; readonly sideways: number };
  /** The quadrature between two slots is good to e to the minus this. */
  readonly nepers: number;
  /** Beyond this `gap` in 1/k0, two slots couple outside by so many orders of their voltages alone. */
  readonly far: { readonly gap: number; readonly voltage: number };
  /** Of the iteration. Slopes are differences over steps of 1e-4, and need three more digits. */
  readonly tolerance: number;
}

export const ROW_RESOLUTIONS = {
  search: {
    across: 3,
    along: 6,
    coupled: { voltage: 2, sideways: 1 },
    nepers: 4,
    far: { gap: 5, voltage: 2 },
    tolerance: 1e-7,
  },
  standard: {
    across: 3,
    along: 6,
    coupled: { voltage: 4, sideways: 2 },
    nepers: 7,
    far: { gap: 30, voltage: 2 },
    tolerance: 3e-5,
  },
  /** For checking the standard one. */
  fine: {
    across: 4,
    along: 8,
    coupled: { voltage: 6, sideways: 3 },
    nepers: 10,
    far: { gap: 90, voltage: 4 },
    tolerance: 3e-5,
  },
} as const satisfies Record<string, RowResolution>;
