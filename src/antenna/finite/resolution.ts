import { RESOLUTIONS, type Resolution } from '../spectral/resolution.js';

/** Everything that trades the finite slot's accuracy for time. */
export interface SlotResolution {
  /** Samples of the slot's voltage to the slowest wave's length. */
  readonly perWavelength: number;
  /** Bound on the error of interpolating between cross-sections. */
  readonly stationTolerance: number;
  /** Samples of the admittance on each panel of the path in ky, and the relative error at which a panel is split. */
  readonly panelNodes: number;
  readonly panelTolerance: number;
  /** Bound on the error of interpolating the cross-sections' terms over frequency. */
  readonly tableTolerance: number;
  /** Up to this phase across the wall, in radians, the inner face's voltage follows the outer's and is eliminated. */
  readonly thinWallPhase: number;
  /** The first of these serves whose admittance is within `sectionTolerance` of the next one's. */
  readonly sections: readonly Resolution[];
  readonly sectionTolerance: number;
  /** With more unknowns than this the equation is solved by iteration, which is quicker from about 200. Only the factors show resonances. */
  readonly mostDense: number;
  /** The share of the drive that an iteration may leave unbalanced. */
  readonly iterationTolerance: number;
}

const withOrders = (level: number, ...counts: number[]): Resolution[] =>
  counts.map((orders) => ({ ...RESOLUTIONS[level], orders }));

const STANDARD = {
  perWavelength: 5,
  stationTolerance: 2e-3,
  panelNodes: 5,
  panelTolerance: 0.01,
  tableTolerance: 1e-3,
  thinWallPhase: 0.6,
  sections: withOrders(1, 3, 5, 8, 12),
  sectionTolerance: 1e-3,
  mostDense: 600,
  iterationTolerance: 1e-5,
} as const;

export const SLOT_RESOLUTIONS = {
  search: {
    perWavelength: 3.6,
    stationTolerance: 1e-2,
    panelNodes: 4,
    panelTolerance: 0.2,
    tableTolerance: 1e-2,
    thinWallPhase: 0.6,
    sections: withOrders(0, 3),
    sectionTolerance: 1,
    mostDense: 400,
    iterationTolerance: 3e-4,
  },
  standard: STANDARD,
  fine: { ...STANDARD, perWavelength: 9 },
} as const satisfies Record<string, SlotResolution>;
