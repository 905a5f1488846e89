import type { CrossSection, Layer, Wall } from '../antenna/crossSection.js';
import { clamp } from '../numerics/clamp.js';

export interface Guide {
  /** The standard name, if it has one. */
  readonly name?: string;
  readonly widthMm: number;
  readonly heightMm: number;
}

export interface AntennaLayer extends Layer {
  readonly material?: string;
  /** For a fill layer, the wall that it stacks from. */
  readonly side?: 'slot' | 'far';
}

/** One design, in numbers. Layers are in the study's order, absent (zero-thickness) ones included. */
export interface Antenna {
  readonly guide: Guide;
  readonly slot: { readonly wall: Wall; readonly widthMm: number; readonly offsetMm: number };
  readonly fill: readonly AntennaLayer[];
  readonly cover: readonly AntennaLayer[];
  readonly lengthMm?: number;
  /** S/m; absent for perfect walls. */
  readonly conductivity?: number;
}

/** The slotted wall's span, and the distance from it to the opposite wall. */
export const spanAndDepth = ({ guide, slot }: Antenna): [number, number] =>
  slot.wall === 'narrow' ? [guide.heightMm, guide.widthMm] : [guide.widthMm, guide.heightMm];

const fillThickness = ({ fill }: Antenna): number => fill.reduce((sum, layer) => sum + layer.thicknessMm, 0);

export interface FitRule {
  readonly field: string;
  readonly fault: string;
  readonly mend: string;
  /** In mm; the design fits at or below zero. */
  excess(antenna: Antenna): number;
}

export const FIT_TOLERANCE_MM = 1e-9;

export const FIT_RULES: readonly FitRule[] = [
  {
    field: 'antenna.guide',
    fault: 'the height exceeds the width',
    mend: 'Swap them, and choose the slotted wall with slot.wall',
    excess: ({ guide }) => guide.heightMm - guide.widthMm,
  },
  {
    field: 'antenna.slot.width',
    fault: 'the slot is wider than its wall',
    mend: 'Narrow the slot',
    excess: (antenna) => antenna.slot.widthMm - spanAndDepth(antenna)[0],
  },
  {
    field: 'antenna.slot.offset',
    fault: "the slot runs over the wall's near edge",
    mend: "The offset is measured from the wall's edge to the slot's centre, so it must be at least half the slot's width",
    excess: ({ slot }) => slot.widthMm / 2 - slot.offsetMm,
  },
  {
    field: 'antenna.slot.offset',
    fault: "the slot runs over the wall's far edge",
    mend: 'Reduce the offset or narrow the slot',
    excess: (antenna) => antenna.slot.offsetMm + antenna.slot.widthMm / 2 - spanAndDepth(antenna)[0],
  },
  {
    field: 'antenna.fill',
    fault: 'the layers are thicker than the guide',
    mend: 'Thin them',
    excess: (antenna) => fillThickness(antenna) - spanAndDepth(antenna)[1],
  },
];

export const fits = (antenna: Antenna): boolean => FIT_RULES.every((rule) => rule.excess(antenna) <= FIT_TOLERANCE_MM);

/** What the solver needs. A design that does not fit is squeezed until it does, so that a search sees no jump. */
export function crossSectionOf(antenna: Antenna): CrossSection {
  const [wallMm, depthMm] = spanAndDepth(antenna);
  const slotWidthMm = Math.min(antenna.slot.widthMm, wallMm);
  const filled = fillThickness(antenna);
  const squeeze = Math.min(1, depthMm / filled);
  const present = (layers: readonly Layer[], factor: number): Layer[] =>
    layers
      .filter((layer) => layer.thicknessMm > FIT_TOLERANCE_MM)
      .map(({ thicknessMm, eps, mu, tanDelta }) => ({ thicknessMm: thicknessMm * factor, eps, mu, tanDelta }));
  const from = (side: string): Layer[] =>
    present(
      antenna.fill.filter((layer) => layer.side === side),
      squeeze,
    );
  const air = present([{ thicknessMm: depthMm - filled, eps: 1, mu: 1, tanDelta: 0 }], 1);
  return {
    wall: antenna.slot.wall,
    wallMm,
    slotWidthMm,
    slotCentreMm: clamp(antenna.slot.offsetMm, slotWidthMm / 2, wallMm - slotWidthMm / 2),
    fill: [...from('slot'), ...air, ...from('far').reverse()],
    cover: present(antenna.cover, 1),
    conductivity: antenna.conductivity,
  };
}
