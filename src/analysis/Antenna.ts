import type { Absorption, Layer, Wall } from '../antenna/crossSection.js';
import type { Walls } from '../antenna/junction/Walls.js';
import { guidePitchMm } from '../antenna/junction/Walls.js';
import type { Board } from './board/Board.js';

/** A value that varies along the antenna's length. */
export interface Profile {
  /** At even spacing from the feed end to the load end, joined by a monotone cubic. */
  readonly valuesMm: readonly number[];
  /** If true they are equal sections of constant value instead. */
  readonly steps: boolean;
}

export interface Guide {
  /** The standard name, if it has one. */
  readonly name?: string;
  readonly widthMm: number;
  readonly heightMm: number;
  readonly widthProfile?: Profile;
}

export interface AntennaLayer extends Layer {
  readonly material?: string;
  /** For a fill layer, the wall that it stacks from. */
  readonly side?: 'slot' | 'far';
  readonly thicknessProfile?: Profile;
}

/** What a cross-section shows of the radiator. */
export interface Opening {
  readonly widthMm: number;
  /** From the wall's edge to the opening's centre. */
  readonly offsetMm: number;
  readonly widthProfile?: Profile;
  readonly offsetProfile?: Profile;

  /** Absent for air. */
  readonly plug?: { readonly eps: number; readonly tanDelta: number; readonly material?: string };
  /** Over `lengthMm`, back from where the slot closes. */
  readonly absorber?: Absorption & { readonly lengthMm: number; readonly material?: string };
}

export interface LongSlot extends Opening {
  readonly kind: 'longSlot';
}

/** One slot of a row, in the broad wall. */
export interface RowSlot {
  /** Of its centre: along the axis, and from the wall's edge. */
  readonly positionMm: number;
  readonly offsetMm: number;
  /** From tip to tip. */
  readonly lengthMm: number;
  readonly widthMm: number;
  readonly direction: 'along' | 'across';
  readonly ends: 'square' | 'round';
}

/** The guide folds back and forth across the axis, with one slot along each run. Run 0 lies on z = 0, and is fed from −y. */
export interface Serpentine {
  readonly kind: 'serpentine';
  /** As they are drawn. A workshop's errors leave them so, and act through the guide's β. */
  readonly walls: Walls;
  /** From the slots' line to the tip of the wall between two runs, and from there to the end wall. */
  readonly bends: readonly { readonly tipMm: number; readonly bendMm: number }[];
}

/** It feeds two branches, of which the first lies toward −y. A branch without a divider is one row. */
export interface Divider {
  readonly branches: readonly [Divider | null, Divider | null];
  /** Of the septum's tip toward +y, in guide widths. It gives the first branch more of the power. */
  readonly lean: number;
  /** Behind its tip the septum bows so far toward +y, over this length. That delays the first branch, to bring both into phase. */
  readonly bowMm: number;
  readonly bowLengthMm: number;
}

/** Equal rows side by side, centred on the one that `slots` holds, with a divider at each end. */
export interface RowArray {
  readonly kind: 'array';
  readonly walls: Walls;
  readonly count: number;
  /** Absent where every divider is equal, and halves its rows. */
  readonly tree?: Divider;
}

export type Arrangement = Serpentine | RowArray;

/** The load's reflection coefficient; or a short, so far past the centre of the last slot. */
export type Load =
  | { readonly kind: 'reflection'; readonly magnitude: number; readonly phaseDeg: number }
  | { readonly kind: 'short'; readonly distanceMm: number };

/** A matching post from wall to wall, placed as a slot is. */
export interface RowPost {
  readonly positionMm: number;
  readonly offsetMm: number;
  readonly diameterMm: number;
}

export interface SlotRow {
  readonly kind: 'row';
  readonly slots: readonly RowSlot[];
  /** The antenna's own guide goes on this far before and after the length, to hold the end slots. */
  readonly runOutMm: number;
  /** One for each slot. */
  readonly posts?: readonly RowPost[];
  /** Absent for one straight guide. */
  readonly arrangement?: Arrangement;
}

export type Radiator = LongSlot | SlotRow;

export interface Milled {
  readonly kind: 'milled';
  /** Those that the study states. */
  readonly rules?: { readonly webMm?: number; readonly wallMm?: number };
}

/** The antenna's `guide`, `fill` and `conductivity` are those of the solid guide that acts as this SIW does. */
export interface Printed {
  readonly kind: 'printed';
  readonly board: Board;
}

export type Construction = Milled | Printed;

/**
 * One design, in numbers. Layers are in the study's order, absent (zero-thickness) ones included. Beside a profile, the
 * plain value is that in the middle of the slot.
 */
export interface Antenna<R extends Radiator = Radiator, C extends Construction = Construction> {
  readonly radiator: R;
  readonly construction: C;
  readonly guide: Guide;
  /** The slotted wall. Its thickness is absent or zero for a thin one. */
  readonly wall: { readonly side: Wall; readonly thicknessMm?: number };

  readonly fill: readonly AntennaLayer[];
  readonly cover: readonly AntennaLayer[];
  /** For a row, up to the centre of its last slot. */
  readonly lengthMm?: number;

  /** Closed guide before and after the length, in which the fill grows from nothing. */
  readonly leadInMm?: number;
  /** The standard guide at both ends. The transitions go from its size to the antenna's. */
  readonly ports?: { readonly name: string; readonly widthMm: number; readonly heightMm: number };
  /** Of the slotted face and its cover, centred on the guide. Absent for an infinite ground plane. */
  readonly groundPlane?: { readonly widthMm: number };
  /** Absent for a matched one. */
  readonly load?: Load;
  /** S/m; absent for perfect walls. */
  readonly conductivity?: number;
}

export const isLongSlot = <C extends Construction>(antenna: Antenna<Radiator, C>): antenna is Antenna<LongSlot, C> =>
  antenna.radiator.kind === 'longSlot';

export const isRow = <C extends Construction>(antenna: Antenna<Radiator, C>): antenna is Antenna<SlotRow, C> =>
  antenna.radiator.kind === 'row';

export const isPrinted = <R extends Radiator>(antenna: Antenna<R>): antenna is Antenna<R, Printed> =>
  antenna.construction.kind === 'printed';

export const arrangementOf = ({ radiator }: Antenna): Arrangement | undefined =>
  radiator.kind === 'row' ? radiator.arrangement : undefined;

export const postsOf = ({ radiator }: Antenna): readonly RowPost[] => (radiator.kind === 'row' && radiator.posts) || [];

/** For a row, that in the cross-section through its middle slot. */
export function openingOf({ radiator, guide }: Antenna): Opening {
  if (radiator.kind === 'longSlot') return radiator;
  const middle = radiator.slots.length >> 1;
  const { direction, widthMm, lengthMm, offsetMm, positionMm } = radiator.slots[middle];
  if (radiator.arrangement?.kind === 'serpentine')
    return { widthMm, offsetMm: guide.widthMm / 2 + positionMm - middle * guidePitchMm(radiator.arrangement.walls) };
  return { widthMm: direction === 'along' ? widthMm : lengthMm, offsetMm };
}

/** How far the antenna's own guide goes on before and after the length. */
export const runOutOf = ({ radiator }: Antenna): number => (radiator.kind === 'row' ? radiator.runOutMm : 0);

/** The values that may vary along the antenna, at one place. */
export interface Sizes {
  readonly slotWidthMm: number;
  readonly slotOffsetMm: number;
  readonly guideWidthMm: number;
  /** Only in a transition does it differ from the guide's own. */
  readonly guideHeightMm?: number;
  /** One for each layer. */
  readonly fillMm: readonly number[];
}

/** In the middle of the slot. */
export function middleSizes(antenna: Antenna): Sizes {
  const { widthMm, offsetMm } = openingOf(antenna);
  return {
    slotWidthMm: widthMm,
    slotOffsetMm: offsetMm,
    guideWidthMm: antenna.guide.widthMm,
    fillMm: antenna.fill.map((layer) => layer.thicknessMm),
  };
}

/** The slotted wall's span, and the distance from it to the opposite wall. */
export function spanAndDepth(
  { guide, wall }: Antenna,
  { guideWidthMm = guide.widthMm, guideHeightMm = guide.heightMm }: Partial<Sizes> = {},
): [number, number] {
  return wall.side === 'narrow' ? [guideHeightMm, guideWidthMm] : [guideWidthMm, guideHeightMm];
}

/** In a transition, `grown` of the way from the port to `end`, where the length begins or ends. */
export function transitionSizes({ guide, ports }: Antenna, end: Sizes, grown: number): Sizes {
  const fillMm = end.fillMm.map((thicknessMm) => grown * thicknessMm);
  return {
    slotWidthMm: end.slotWidthMm,
    slotOffsetMm: end.slotOffsetMm,
    guideWidthMm: ports ? ports.widthMm + grown * (end.guideWidthMm - ports.widthMm) : end.guideWidthMm,
    fillMm,
    guideHeightMm: ports ? ports.heightMm + grown * (guide.heightMm - ports.heightMm) : end.guideHeightMm,
  };
}

/** Round ends resonate as square ones of the same area do. */
export const squareLengthMm = ({ lengthMm, widthMm, ends }: RowSlot): number =>
  ends === 'round' ? lengthMm - (1 - Math.PI / 4) * widthMm : lengthMm;
