/** Where the parts of an array's corporate feed lie: `out` from the rows' end, and `aside` from the array's middle. Sizes are in mm. */

import { max, range } from 'd3-array';
import type { Walls } from '../../antenna/junction/Walls.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import { DIVIDER, slantMm } from '../../antenna/junction/yDivider.js';
import type { Divider, RowArray } from '../Antenna.js';

/** In guide widths: straight guide beside a divider, in which its higher modes die; and the radius of an S-bend, which then hardly reflects. */
export const LEAD = 0.5;
export const RADIUS = 2;
/** A septum that may slant is so much thicker, straight across, to keep its thickness at the steepest slant. */
const SLANTING = 1.07;

/** A row's end, or a divider's neck. */
export interface Inlet {
  readonly asideMm: number;
  readonly outMm: number;
  readonly divider?: PlacedDivider;
}

export interface PlacedDivider extends Omit<Divider, 'branches'> {
  readonly branches: readonly Inlet[];
  readonly septumMm: number;
  /** Through which each of an S-bend's two arcs turns, in radians. Two rows need none. */
  readonly turn: number;
  /** Outward: where the S-bends and the bow begin, where the junction's two ports lie, and the septum's tip. */
  readonly bendAtMm: number;
  readonly bowAtMm: number;
  readonly portMm: number;
  readonly tipMm: number;
}

/** Of each row's centre line from the array's. */
export const rowShiftsMm = ({ walls, count }: Pick<RowArray, 'walls' | 'count'>): number[] =>
  range(1 - count, count, 2).map((place) => (place * guidePitchMm(walls)) / 2);

export const feedsTwoRows = ({ branches }: Divider): boolean => branches.every((branch) => !branch);

/** The S-bends that bring two inlets so far apart together. They cannot share a row of vias as they part. */
export function bendsBetween(
  walls: Walls,
  apartMm: number,
  slants: boolean,
): { septumMm: number; turn: number; detourMm: number } {
  const [septumMm, radiusMm] = [
    (walls.vias?.pitchMm ?? walls.betweenMm) * (slants ? SLANTING : 1),
    RADIUS * walls.widthMm,
  ];
  const turn = Math.acos(Math.min(1, 1 - (apartMm - walls.widthMm - septumMm) / (4 * radiusMm)));
  return { septumMm, turn, detourMm: 2 * radiusMm * (turn - Math.sin(turn)) };
}

const equalTree = (count: number): Divider | null =>
  count < 2 ? null : { branches: [equalTree(count / 2), equalTree(count / 2)], lean: 0, bowMm: 0, bowLengthMm: 0 };

export const treeOf = ({ count, tree }: RowArray): Divider | null => tree ?? equalTree(count);

export const dividersIn = (tree: Divider | null): Divider[] =>
  tree ? [tree, ...tree.branches.flatMap(dividersIn)] : [];

/** The feed's own inlet, and how far out the tips lie between two rows. Those are level, as neighbours share a wall. */
export function placeDividers(array: RowArray): { root: Inlet; firstTipsMm: number } {
  const { walls } = array;
  const [leadMm, shiftsMm] = [LEAD * walls.widthMm, rowShiftsMm(array)];
  const depthOf = ({ bowLengthMm, lean }: Divider): number => bowLengthMm + leadMm + slantMm(walls, lean);
  const firstTipsMm = max(dividersIn(treeOf(array)).filter(feedsTwoRows), depthOf) ?? 0;
  let row = 0;
  function placed(divider: Divider | null): Inlet {
    if (!divider) return { asideMm: shiftsMm[row++], outMm: 0 };
    const branches = divider.branches.map(placed);
    const [first, second] = branches;
    const isFirst = feedsTwoRows(divider);
    const { septumMm, turn } = isFirst
      ? { septumMm: walls.betweenMm, turn: 0 }
      : bendsBetween(walls, second.asideMm - first.asideMm, array.tree !== undefined);
    const bendAtMm = isFirst ? 0 : Math.max(first.outMm, second.outMm) + leadMm;
    const bowAtMm = bendAtMm + 2 * RADIUS * walls.widthMm * Math.sin(turn);
    const tipMm = isFirst ? firstTipsMm : bowAtMm + depthOf(divider);
    const portMm = tipMm - slantMm(walls, divider.lean);
    return {
      asideMm: (first.asideMm + second.asideMm) / 2,
      outMm: tipMm + DIVIDER.tip * walls.widthMm,
      divider: { ...divider, branches, septumMm, turn, bendAtMm, bowAtMm, portMm, tipMm },
    };
  }
  return { root: placed(treeOf(array)), firstTipsMm };
}

/** From the rows' end to the tree's common port. */
export const treeDepthMm = (array: RowArray): number => placeDividers(array).root.outMm + LEAD * array.walls.widthMm;

/** Of its largest offset, at a share of the bow's length. */
export const bowShape = (along: number): number => Math.sin(Math.PI * along) ** 2;
