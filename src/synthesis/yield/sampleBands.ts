/** Where in the band a Monte Carlo sample is judged. */

import { rollup } from 'd3-array';
import { isLongSlot } from '../../analysis/Antenna.js';
import { rippleGHz, rippleStepGHz } from '../../analysis/fineBand.js';
import { within } from '../../analysis/span.js';
import { ascending } from '../../numerics/ascending.js';
import { linspace } from '../../numerics/linspace.js';
import type { Assessment } from '../assess/Assessment.js';
import { AMPLE_ROOM } from '../assess/constraints.js';
import type { Plan } from '../plan/Plan.js';

/** A sample is judged where its design comes nearest to each limit: at so many frequencies, within so much of the worst. */
const NEAREST = { count: 12, within: 0.6 };
/** A limit with ample room is watched at so many of its worst frequencies alone. */
const AMPLE_COUNT = 2;
/** Of a long slot's ripple. The final check leaves clusters at each crest, and a frequency this near to a worse one tells nothing more. */
const LEAST_GAP = 0.05;
/** Even steps across the band, for samples that stray too far for those. */
const MOST_EVEN = 25;

/** Every frequency at which a sample may be the first to miss a target. */
export function tellingFrequencies(plan: Plan, { constraints, needsFullWave, span, whole }: Assessment): number[] {
  const search = within(span, plan.band.search);
  const isOwn = plan.limits.some(({ metric }) => metric.isOwn);
  if (constraints.length === 0) return [...search];
  // The mode is quick enough for the final check's own band.
  if (!needsFullWave) return [...within(span, plan.band.polish)];
  const worstAt = rollup(
    // A span's reach is judged at the band's ends in any case.
    span ? constraints.slice(plan.scan?.points.length) : constraints,
    (rows) => Math.max(...rows.map(({ value }) => value)),
    ({ target }) => target,
    ({ frequencyGHz }) => frequencyGHz,
  );
  const leastGapGHz = whole?.solver && isLongSlot(whole.antenna) ? LEAST_GAP * rippleGHz(whole.solver) : 0;
  const nearest = [...worstAt.values()].flatMap((byFrequency) => {
    const ranked = [...byFrequency].sort((a, b) => b[1] - a[1]);
    const [[, worst]] = ranked;
    const near = ranked
      .slice(0, worst < -AMPLE_ROOM ? AMPLE_COUNT : NEAREST.count)
      .filter(([, value]) => value > worst - NEAREST.within)
      .flatMap(([frequencyGHz]) => frequencyGHz ?? search);
    return near.filter((own, i) => near.slice(0, i).every((worse) => Math.abs(own - worse) >= leastGapGHz));
  });
  return ascending([search[0], search[search.length - 1], ...nearest, ...(isOwn ? search : [])]);
}

/** Those, and enough between them to follow every ripple. */
export function thoroughFrequencies(plan: Plan, assessment: Assessment): number[] {
  const telling = tellingFrequencies(plan, assessment);
  const solver = assessment.needsFullWave ? assessment.whole?.solver : undefined;
  if (!solver) return telling;
  const [lowGHz, highGHz] = [telling[0], telling[telling.length - 1]];
  const count = Math.min(MOST_EVEN, Math.ceil((highGHz - lowGHz) / rippleStepGHz(solver)) + 1);
  const halfStepGHz = (highGHz - lowGHz) / count / 2;
  const isNew = (frequencyGHz: number): boolean =>
    telling.every((known) => Math.abs(known - frequencyGHz) > halfStepGHz);
  return ascending([...telling, ...linspace(lowGHz, highGHz, count).filter(isNew)]);
}
