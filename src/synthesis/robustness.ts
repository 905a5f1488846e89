/** What the workshop's errors do to a finished design. */

import { dimensionsOf, moved } from '../analysis/dimensions.js';
import { endAngleSlopes, endAnglesNear } from '../analysis/endAngles.js';
import { openSpans } from '../analysis/profiles.js';
import { SLOT_RESOLUTIONS } from '../antenna/finite/resolution.js';
import { normal, seededRandom } from '../numerics/random.js';
import { isFeasible } from '../optimize/ranking.js';
import { type Assessment, assess, wholeAntennaOf } from './assess.js';
import type { Plan } from './Plan.js';
import type { Sensitivity, Yield } from './Result.js';
import { withTightest } from './tightest.js';

const DEFAULT_SAMPLES = 1000;
/** A copy takes a hundred times as long on the finite slot. */
const DEFAULT_SLOT_SAMPLES = 100;
/** Small enough for a derivative, large enough to stand clear of the solver's error. */
const RELATIVE_STEP = 2e-3;
const SLOPE_LEVEL = 2;
const SAMPLE_LEVEL = 2;

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function sensitivitiesOf(plan: Plan, { antenna, whole }: Assessment): Sensitivity[] {
  if (openSpans(antenna).length === 0) return [];
  const endAngles = endAnglesNear(plan, antenna, SLOPE_LEVEL, whole?.resolution);
  return dimensionsOf(antenna, plan.tolerances)
    .filter(({ path }) => path !== 'length')
    .map((dimension) => {
      const { path, unit, value, tolerance } = dimension;
      const [low, high] = endAngleSlopes(endAngles, antenna, dimension, RELATIVE_STEP * Math.abs(value)).map(
        finiteOrNull,
      );
      return { path, unit, value, lowEndDegPerUnit: low, highEndDegPerUnit: high, tolerance: tolerance || undefined };
    });
}

/** Wilson's score interval at 95 %. */
export function wilsonInterval(passed: number, samples: number): [number, number] {
  const z2 = 1.959964 ** 2;
  const centre = (passed + z2 / 2) / (samples + z2);
  const half = Math.sqrt(z2 * ((passed * (samples - passed)) / samples + z2 / 4)) / (samples + z2);
  return [passed === 0 ? 0 : centre - half, passed === samples ? 1 : centre + half];
}

/** The share of built antennas that meet the scan and the limits, each value being normal with σ = tolerance/3. */
export function yieldOf(plan: Plan, assessment: Assessment): Yield | undefined {
  const { design, antenna, needsSlot } = assessment;
  if (!plan.tolerances) return undefined;
  const samples = plan.tolerances.samples ?? (needsSlot ? DEFAULT_SLOT_SAMPLES : DEFAULT_SAMPLES);
  const frequenciesGHz = needsSlot ? withTightest(plan, assessment, plan.band.search) : plan.band.search;
  const dimensions = dimensionsOf(antenna, plan.tolerances).filter(({ tolerance }) => tolerance > 0);
  // A built antenna has used up its tolerances, and a part that is too large is trimmed to fit.
  const limits = plan.limits.filter(({ metric }) => !metric.needs?.includes('tolerances'));
  const asBuilt: Plan = { ...plan, limits, objectives: [], fitRules: [] };
  const random = seededRandom(plan.seed, 'yield');
  let passed = 0;
  for (let sample = 0; sample < samples; sample++) {
    const built = dimensions.reduce(
      (next, dimension) => dimension.set(next, moved(dimension, (normal(random) * dimension.tolerance) / 3)),
      antenna,
    );
    const whole = wholeAntennaOf(plan, built, SLOT_RESOLUTIONS.standard);
    if (isFeasible(assess(asBuilt, { ...design, antenna: built }, frequenciesGHz, SAMPLE_LEVEL, whole).evaluation))
      passed++;
  }
  return { samples, passed, share: passed / samples, interval: wilsonInterval(passed, samples) };
}
