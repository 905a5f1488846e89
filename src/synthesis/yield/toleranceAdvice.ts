/** What each tolerance costs, and what they would have to be. `worstOf` is the model of a sample. */

import { groups, range } from 'd3-array';
import type { Dimension } from '../../analysis/Dimension.js';
import { LOAD_PHASE } from '../../analysis/dimensions.js';
import { clamp } from '../../numerics/clamp.js';
import type { Plan } from '../plan/Plan.js';
import type { Yield } from '../result/Result.js';
import { aimedYield } from './centring.js';
import { passes } from './LinearSamples.js';
import type { Errors } from './samples.js';
import { drawErrors } from './samples.js';

const DRAWS = 2000;
/** Factors by which every tolerance is tried smaller, down to a hundredth. */
const FACTORS = range(1, 41).map((step) => Number((10 ** (-step / 20)).toPrecision(2)));

/** No workshop can hold a load's phase closer. */
const isChosen = ({ path }: Dimension): boolean => path !== LOAD_PHASE;

export function toleranceAdvice(
  { seed, leastYield }: Plan,
  worstOf: (errors: Errors, sample: number) => readonly number[],
  dimensions: readonly Dimension[],
  share: number,
): Pick<Yield, 'tolerances' | 'neededFactor'> {
  const draws = drawErrors(seed, 'advice', DRAWS, dimensions.length);
  const shareWith = (factorOf: (dimension: Dimension) => number): number => {
    const factors = dimensions.map(factorOf);
    const scaled = [...factors];
    let passed = 0;
    for (let sample = 0; sample < DRAWS; sample++) {
      for (let i = 0; i < factors.length; i++) scaled[i] = draws[sample][i] * factors[i];
      if (passes(worstOf(scaled, sample))) passed++;
    }
    return passed / DRAWS;
  };
  const asStated = shareWith(() => 1);
  // The model says which part of the failures a tolerance makes, and `share` how many there are.
  const costOf = (without: number): number => (1 - share) * clamp((without - asStated) / (1 - asStated) || 0, 0, 1);
  const tolerances = groups(dimensions.filter(isChosen), ({ path }) => path)
    .map(([path, [{ unit, tolerance }]]) => ({
      path,
      unit,
      tolerance,
      cost: costOf(shareWith((other) => Number(other.path !== path))),
    }))
    .sort((a, b) => b.cost - a.cost);
  const isShort = leastYield !== undefined && share < leastYield;
  return {
    tolerances,
    neededFactor: isShort
      ? FACTORS.find((factor) => shareWith((dimension) => (isChosen(dimension) ? factor : 1)) >= aimedYield(leastYield))
      : undefined,
  };
}
