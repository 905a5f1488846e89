/** Rows side by side: for the solver, and as a plan. */

import { range } from 'd3-array';
import { distinct, guidePitchMm, postsAlong } from '../../antenna/junction/Walls.js';
import type { Row } from '../../antenna/row/Row.js';
import type { Corner } from '../../numerics/polygons.js';
import type { Antenna, RowArray, SlotRow } from '../Antenna.js';
import { treeInStep, treeNetwork } from './dividerTree.js';
import type { GuidePlan, PlanSetting } from './GuidePlan.js';
import { rowShiftsMm, treeDepthMm } from './placeDividers.js';
import { treeWalls } from './treeWalls.js';

/** With one field for all rows, each in its own share, which makes it hardly slower than one row. */
export const asCopies = (row: Row, array: RowArray): Row => ({
  ...row,
  copies: { count: array.count, pitchMm: guidePitchMm(array.walls), divider: (decay) => treeInStep(array, decay) },
});

/** With a field of its own in each slot. */
export function asRuns(row: Row, array: RowArray): Row {
  const { count } = array;
  return {
    ...row,
    slots: rowShiftsMm(array).flatMap((shiftMm) => row.slots.map((slot) => ({ ...slot, x: slot.x + shiftMm }))),
    runs: {
      count,
      isLengthwise: row.isLengthwise,
      slots: range(count).flatMap((run) => row.slots.map((slot) => ({ ...slot, run }))),
      joints(decay) {
        const network = treeNetwork(array, decay);
        return [0, 1].map((end) => ({ network, ends: [2 * count + end, ...range(count).map((run) => 2 * run + end)] }));
      },
    },
  };
}

export function arrayPlan(
  { guide, lengthMm = 0, radiator }: Antenna<SlotRow>,
  array: RowArray,
  { centreMm, ringMm }: PlanSetting,
): GuidePlan {
  const { walls } = array;
  const { lines, rowWalls, root } = treeWalls(array);
  const mouthMm = treeDepthMm(array) + guide.widthMm / 2;
  const ends = [0, 1].map(
    (atLoad) =>
      ([outMm, asideMm]: Corner): Corner => [
        atLoad ? lengthMm + radiator.runOutMm + outMm : -radiator.runOutMm - outMm,
        centreMm + asideMm,
      ],
  );
  const common = [-0.5, 0.5].map((side) =>
    [root.outMm, mouthMm - ringMm].map((outMm): Corner => [outMm, root.asideMm + side * walls.widthMm]),
  );
  const all = [
    ...ends.flatMap((place) => [...lines, ...common].map((wall) => wall.map(place))),
    ...rowWalls.map((end) => [...end.toReversed().map(ends[0]), ...end.map(ends[1])]),
  ];
  return {
    ports: ends.map((place, atLoad) => ({
      at: place([mouthMm, root.asideMm]),
      outward: [atLoad ? 1 : -1, 0],
      setbackMm: ringMm,
    })),
    faces: walls.vias ? [] : all,
    vias: walls.vias ? distinct(all.flatMap((wall) => postsAlong(walls, wall))) : [],
  };
}
