/** How the beam at the band's two ends answers to small changes of the antenna. */

import { ModeSolver } from '../antenna/modes/ModeSolver.js';
import { type Antenna, crossSectionOf, fits } from './Antenna.js';
import type { Conditions } from './Conditions.js';
import { type Dimension, dimensionsOf, moved } from './dimensions.js';

export type EndValues = readonly [low: number, high: number];

/** Degrees from the axis; NaN where there is no beam. */
function endAngles(conditions: Conditions, antenna: Antenna, level: number): EndValues {
  const { points } = conditions.band;
  const ends = [...new Set([points[0], points[points.length - 1]])];
  const angles = new ModeSolver(crossSectionOf(antenna), conditions.model, ends)
    .quick(level)
    .map(({ point }) => point.angleFromAxisDeg ?? Number.NaN);
  return [angles[0], angles[angles.length - 1]];
}

/** Degrees per unit of the dimension, over ±`step`. A side on which the design would not fit is left out. */
export function endAngleSlopes(
  conditions: Conditions,
  antenna: Antenna,
  dimension: Dimension,
  step: number,
  level: number,
): EndValues {
  const sides = [moved(dimension, -step), moved(dimension, step)];
  const fitting = sides.map((value) => (fits(dimension.set(antenna, value)) ? value : dimension.value));
  const [from, to] = fitting[0] === fitting[1] ? sides : fitting;
  const [before, after] = [from, to].map((value) => endAngles(conditions, dimension.set(antenna, value), level));
  return [(after[0] - before[0]) / (to - from), (after[1] - before[1]) / (to - from)];
}

/** Three standard deviations of each end angle, to first order, the tolerances being independent. */
export function endAngleSpread(conditions: Conditions, antenna: Antenna, level: number): EndValues {
  const shifts = dimensionsOf(antenna, conditions.tolerances)
    .filter(({ tolerance }) => tolerance > 0)
    .map((dimension) =>
      endAngleSlopes(conditions, antenna, dimension, dimension.tolerance, level).map(
        (slope) => slope * dimension.tolerance,
      ),
    );
  return [Math.hypot(...shifts.map(([low]) => low)), Math.hypot(...shifts.map(([, high]) => high))];
}
