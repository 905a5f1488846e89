/** The sizes that give an array's dividers their ratios, and feed all rows in phase in the middle of the band. Lengths are in mm. */

import { mean } from 'd3-array';
import type { Divider, RowArray } from '../../analysis/Antenna.js';
import { bowDecays } from '../../analysis/layout/dividerTree.js';
import { bendsBetween, rowShiftsMm } from '../../analysis/layout/placeDividers.js';
import { PHASE_RANGE } from '../../antenna/junction/tabulated.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { clamp } from '../../numerics/clamp.js';
import { complex } from '../../numerics/complex.js';
import { monotoneCubic } from '../../numerics/monotoneCubic.js';
import type { Split } from './dividerPlan.js';
import { dividerPlan } from './dividerPlan.js';

/**
 * From `solveJunction`, on a milled divider with a septum of 0.08 widths, at leans from 0 to `lean` in equal steps. They only size
 * a divider, which is then solved as it is. A delay is in radians over a straight guide's, for β·a of 3, 3.5 and 4.
 */
const LEANING = {
  lean: 0.3,
  ratioDb: [0, 0.6, 1.3, 2.3, 3.8, 6.1],
  phases: [3, 4],
  strongDelay: [
    [1.05, 1.11, 1.15, 1.18, 1.18, 1.17],
    [1.02, 1.07, 1.12, 1.16, 1.2, 1.23],
    [1.04, 1.06, 1.08, 1.1, 1.13, 1.17],
  ],
  weakDelay: [
    [1.05, 0.97, 0.88, 0.76, 0.61, 0.45],
    [1.02, 0.95, 0.85, 0.73, 0.56, 0.31],
    [1.04, 1.01, 0.97, 0.93, 0.88, 0.79],
  ],
};
/** There a divider reflects −13 dB already. */
export const MOST_RATIO_DB = LEANING.ratioDb[LEANING.ratioDb.length - 1];
/** A smaller ratio is left equal, and leans are rounded to this step, so that dividers share their tables. */
const LEAST_RATIO_DB = 0.25;
const LEAN_STEP = 0.01;
/** In guide widths. Near cut-off the offset is less, in proportion to (β·a)², so that the narrow side still passes its wave. */
const BOW = { mostOffset: 0.12, offsetPerPhase: 0.015, leastLength: 1.5 };

function leanFor(ratioDb: number): number {
  if (Math.abs(ratioDb) < LEAST_RATIO_DB) return 0;
  const curve = monotoneCubic(LEANING.ratioDb);
  const share = bracketedRoot((along) => curve(along) - Math.min(Math.abs(ratioDb), MOST_RATIO_DB), 0, 1, 1e-6);
  return Math.sign(ratioDb) * LEAN_STEP * Math.round((share * LEANING.lean) / LEAN_STEP);
}

/** Of the first branch and of the second. `phase` is β·a. */
function delaysOf(lean: number, phase: number): number[] {
  const [from, to] = LEANING.phases;
  const delays = [LEANING.strongDelay, LEANING.weakDelay].map((table) =>
    monotoneCubic(table.map((row) => monotoneCubic(row)(Math.abs(lean) / LEANING.lean)))(
      clamp((phase - from) / (to - from), 0, 1),
    ),
  );
  return lean < 0 ? delays.reverse() : delays;
}

/** The bow that delays the first branch by `lag` more than the second, and what it adds to the first. */
function bowFor(walls: Walls, beta: number, lag: number): { bowMm: number; bowLengthMm: number; delay: number } {
  if (Math.abs(lag) < 1e-9) return { bowMm: 0, bowLengthMm: 0, delay: 0 };
  const gain = (widerMm: number): number =>
    (mean(bowDecays(walls, widerMm, complex(0, beta)), ({ im }) => im) ?? beta) - beta;
  const lagPerMm = (bowMm: number): number => gain(bowMm) - gain(-bowMm);
  const mostMm = walls.solidMm * Math.min(BOW.mostOffset, BOW.offsetPerPhase * (beta * walls.solidMm) ** 2);
  const bowLengthMm = Math.max(BOW.leastLength * walls.widthMm, Math.abs(lag) / lagPerMm(mostMm));
  const bowMm = bracketedRoot(
    (offsetMm) => lagPerMm(offsetMm) * bowLengthMm - lag,
    -1.01 * mostMm,
    1.01 * mostMm,
    1e-9,
  );
  return { bowMm, bowLengthMm, delay: gain(bowMm) * bowLengthMm };
}

/** `k` is the wavenumber in the guide's fill, in rad/mm. */
export function arrayOf(walls: Walls, count: number, taperDb: number | undefined, k: number): RowArray {
  const plan = dividerPlan(count, taperDb);
  if (Number.isInteger(Math.log2(count)) && (plan?.worstDb ?? 0) < LEAST_RATIO_DB)
    return { kind: 'array', walls, count };
  const phase = Math.sqrt(Math.max(PHASE_RANGE[0] ** 2, (k * walls.solidMm) ** 2 - Math.PI ** 2));
  const beta = phase / walls.solidMm;
  const shiftsMm = rowShiftsMm({ walls, count });
  let row = 0;
  /** `delay` is from its inlet to its rows, over that of a straight guide. */
  function sized(split: Split | null): { divider: Divider | null; asideMm: number; delay: number } {
    if (!split) return { divider: null, asideMm: shiftsMm[row++], delay: 0 };
    const [first, second] = split.branches.map(sized);
    const lean = leanFor(split.ratioDb);
    const [early, late] = delaysOf(lean, phase).map((delay, i) => delay + [first, second][i].delay);
    const { delay, ...bow } = bowFor(walls, beta, late - early);
    const detourMm =
      first.divider || second.divider ? bendsBetween(walls, second.asideMm - first.asideMm, true).detourMm : 0;
    return {
      divider: { branches: [first.divider, second.divider], lean, ...bow },
      asideMm: (first.asideMm + second.asideMm) / 2,
      delay: early + delay + beta * detourMm,
    };
  }
  return { kind: 'array', walls, count, tree: sized(plan).divider ?? undefined };
}
