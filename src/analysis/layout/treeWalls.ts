/** The walls of an array's corporate feed. A corner is (outward from the rows' end, from the array's middle), in mm. */

import type { Walls } from '../../antenna/junction/Walls.js';
import { DIVIDER } from '../../antenna/junction/yDivider.js';
import { linspace } from '../../numerics/linspace.js';
import type { Corner } from '../../numerics/polygons.js';
import { lengthOf } from '../../numerics/polygons.js';
import type { RowArray } from '../Antenna.js';
import type { Inlet, PlacedDivider } from './placeDividers.js';
import { bowShape, placeDividers, RADIUS, rowShiftsMm } from './placeDividers.js';

const CHORDS = 12;
/** In via pitches. A lone row's wall resumes so far past a neighbour's shoulder, and its vias then clear the neighbour's by a pitch. */
const PAST_SHOULDER = 1.6;
const SIDES = [-1, 1];

/** One wall of the S-bend toward a divider's `side`, as (outward, from the septum's middle toward that side). */
function bendWall(
  { widthMm }: Walls,
  { turn, bendAtMm, bowAtMm }: PlacedDivider,
  asideMm: number,
  offsetMm: number,
): Corner[] {
  const radiusMm = RADIUS * widthMm;
  const angles = turn > 1e-6 ? linspace(0, turn, CHORDS + 1) : [];
  const nearMm = asideMm - 2 * radiusMm * (1 - Math.cos(turn));
  return [
    ...angles.map(
      (angle): Corner => [
        bendAtMm + (radiusMm + offsetMm) * Math.sin(angle),
        asideMm - radiusMm + (radiusMm + offsetMm) * Math.cos(angle),
      ],
    ),
    ...angles
      .slice(0, -1)
      .reverse()
      .map(
        (angle): Corner => [
          bowAtMm - (radiusMm - offsetMm) * Math.sin(angle),
          nearMm + radiusMm - (radiusMm - offsetMm) * Math.cos(angle),
        ],
      ),
  ];
}

/** The septum's middle line, from its bow to its tip. */
function septumLine({ widthMm }: Walls, { lean, bowMm, bowLengthMm, bowAtMm, portMm, tipMm }: PlacedDivider): Corner[] {
  const bow = bowLengthMm > 0 ? linspace(0, 1, CHORDS + 1) : [];
  return [
    ...bow.map((along): Corner => [bowAtMm + along * bowLengthMm, bowMm * bowShape(along)]),
    ...(lean ? [[portMm, 0] as const] : []),
    [tipMm, lean * widthMm],
  ];
}

/** An arc's last corner may be a bow's first. */
const withoutRepeats = (wall: readonly Corner[]): Corner[] =>
  wall.filter((corner, i) => i === 0 || lengthOf([wall[i - 1], corner]) > 1e-9);

/** One tree. Each of `rowWalls` is how one wall of a row ends, and `root` is where the common guide begins. */
export function treeWalls(array: RowArray): { lines: Corner[][]; rowWalls: Corner[][]; root: Inlet } {
  const { walls } = array;
  const { widthMm } = walls;
  const { root, firstTipsMm } = placeDividers(array);
  const shoulderOf = (tipMm: number): number => tipMm + (DIVIDER.tip - DIVIDER.taper) * widthMm;
  const [edgeMm] = rowShiftsMm(array);
  const lines: Corner[][] = [];
  const rowWalls: Corner[][] = [];

  /** Where a branch's wall begins. A lone row keeps its own walls as far as its neighbours do. */
  function startOf({ divider, outMm }: Inlet, wallMm: number): Corner {
    if (divider) return [outMm, wallMm];
    rowWalls.push([[shoulderOf(firstTipsMm), wallMm]]);
    const gapMm = (walls.vias?.pitchMm ?? 0) * (Math.abs(wallMm) < -edgeMm ? PAST_SHOULDER : 0);
    return [shoulderOf(firstTipsMm) + gapMm, wallMm];
  }

  function addWalls({ divider, asideMm: middleMm, outMm: neckMm }: Inlet): void {
    if (!divider) return;
    const { branches, septumMm, tipMm } = divider;
    const isFirst = branches.every((branch) => !branch.divider);
    const faces = SIDES.map((side) =>
      septumLine(walls, divider).map(([outMm, asideMm]): Corner => [outMm, middleMm + asideMm + (side * septumMm) / 2]),
    );
    if (septumMm > 0) lines.push(faces.map((face) => face[face.length - 1]));
    SIDES.forEach((side, i) => {
      const shoulder: Corner = [shoulderOf(tipMm), middleMm + side * (widthMm + septumMm / 2)];
      lines.push([[neckMm, middleMm + (side * widthMm) / 2], shoulder]);
      const branch = branches[i];
      [faces[i], [shoulder]].forEach((end, isOuter) => {
        const offsetMm = (isOuter - 0.5) * widthMm;
        if (isFirst) rowWalls.push(end);
        else {
          const bend = bendWall(walls, divider, Math.abs(branch.asideMm - middleMm), offsetMm);
          const start = startOf(branch, branch.asideMm + side * offsetMm);
          lines.push(
            withoutRepeats([
              start,
              ...bend.map(([outMm, asideMm]): Corner => [outMm, middleMm + side * asideMm]),
              ...end,
            ]),
          );
        }
      });
      addWalls(branch);
    });
  }
  addWalls(root);
  return { lines, rowWalls, root };
}
