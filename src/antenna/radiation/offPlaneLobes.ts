/** Lobes anywhere in the front half space. Slots that alternate about the centre line have some that the scan plane never shows. */

import { maxIndex, range } from 'd3-array';
import { linspace } from '../../numerics/linspace.js';
import { maximumBetween } from '../../numerics/maxima.js';
import type { Lobes } from './lobes.js';
import type { SolvedField } from './SolvedField.js';

/** About the axis. A guide is under a wavelength wide, so its pattern changes slowly this way. */
const ROLLS = linspace(-Math.PI / 2, Math.PI / 2, 13);
/** Samples to the narrowest lobe along the axis. The nearest to its top then has over the second share of its height. */
const SAMPLES_A_LOBE = 3;
const SAMPLED_SHARE = 0.6;
const MOST_REFINED = 3;
const ITERATIONS = 8;

/** The highest level between two cosines from the axis, as a gain. */
function highestBetween(field: SolvedField, from: number, to: number): number {
  if (!(to > from)) return 0;
  const cosines = linspace(from, to, 2 + Math.ceil((SAMPLES_A_LOBE * field.length * (to - from)) / (2 * Math.PI)));
  const cones = cosines.map((cosine) => ROLLS.map(field.gainOnCone(Math.acos(cosine))));
  const tops = cones.map((gains) => Math.max(...gains));
  const highest = Math.max(...tops);
  const around = (values: readonly number[], i: number): [number, number] => [
    values[i - 1] ?? values[i],
    values[i + 1] ?? values[i],
  ];
  const refined = range(tops.length)
    .filter((i) => tops[i] > SAMPLED_SHARE * highest && around(tops, i).every((top) => top <= tops[i]))
    .sort((a, b) => tops[b] - tops[a])
    .slice(0, MOST_REFINED)
    .map((i) => {
      const roll = maxIndex(cones[i]);
      const along = (cosine: number): number => field.gainOffPlane(Math.acos(cosine), ROLLS[roll]);
      const cone = field.gainOnCone(Math.acos(maximumBetween(along, ...around(cosines, i), ITERATIONS)));
      return cone(maximumBetween(cone, ...around(ROLLS, roll), ITERATIONS));
    });
  return Math.max(highest, ...refined);
}

/** The highest level outside the main beam's cone, over the peak: toward the axis, and away from it. Zero where there is no room. */
export const offPlaneLobes = (field: SolvedField, { beamEdges: [near, far], peak }: Lobes): number[] => [
  highestBetween(field, near, 1) / peak,
  highestBetween(field, -1, far) / peak,
];
