import { range } from 'd3-array';
import { ascending } from '../../numerics/ascending.js';
import type { Limit, NamedMetric } from '../../study/goals.js';
import type { Assessment } from '../assess/Assessment.js';
import { AMPLE_ROOM } from '../assess/constraints.js';
import type { Measurement } from '../assess/measure.js';
import type { Plan } from '../plan/Plan.js';
import type { LinearSamples } from '../yield/LinearSamples.js';

/** How many frequencies a metric or the yield usually adds. */
const MOST_ADDED = 3;
/** A peak counts if it lies within this share of the band's whole spread of values from the worst. */
const CLOSE = 0.3;
/** In standard deviations. One sample in 160 goes this far. */
const SAFE_ROOM = 2.5;

/** The metric's worst value at each sample, the worse for being higher; empty if its values are not sample by sample. */
function bySample({ values }: Measurement, metric: NamedMetric, count: number): number[] {
  const each = values.length / count;
  if (!Number.isInteger(each)) return [];
  const sign = metric.take === 'least' ? -1 : 1;
  return range(count).map((i) => Math.max(...values.slice(i * each, (i + 1) * each).map((value) => sign * value)));
}

/** The frequencies, and with them those at which a checked design does worst. A limit with ample room adds none. Ascending. */
export function withTightest(
  plan: Plan,
  { analysis, measurements, constraints }: Assessment,
  frequenciesGHz: readonly number[],
  mostForLimit: number = MOST_ADDED,
): number[] {
  const all = analysis?.samples.map(({ frequencyGHz }) => frequencyGHz) ?? [];
  const isTight = ({ metric }: Limit): boolean =>
    constraints.some(({ target, value }) => target === metric.name && value > -AMPLE_ROOM);
  const watched = [
    ...plan.limits.filter(isTight).map(({ metric }) => ({ metric, most: mostForLimit })),
    ...plan.objectives.map(({ metric }) => ({ metric, most: MOST_ADDED })),
  ];
  const added = watched.flatMap(({ metric, most }) => {
    const measurement = measurements.get(metric);
    const levels = measurement ? bySample(measurement, metric, all.length) : [];
    const [best, worst] = [Math.min(...levels), Math.max(...levels)];
    return range(levels.length)
      .filter(
        (i) =>
          !(levels[i - 1] > levels[i] || levels[i + 1] >= levels[i]) && levels[i] >= worst - CLOSE * (worst - best),
      )
      .sort((a, b) => levels[b] - levels[a])
      .slice(0, most)
      .map((i) => all[i]);
  });
  return ascending([...frequenciesGHz, ...added]);
}

/** The frequencies, and with them others at which samples are likeliest to miss a target. Ascending. */
export function withRiskiest(samples: LinearSamples | undefined, heldGHz: readonly number[]): number[] {
  if (!samples) return [...heldGHz];
  const { spreads } = samples;
  const ranked = samples.constraints
    .map(({ value, frequencyGHz }, row) => ({ frequencyGHz, room: -value / spreads[row] }))
    .filter(({ room }) => room < SAFE_ROOM)
    .sort((a, b) => a.room - b.room)
    .flatMap(({ frequencyGHz }) => (frequencyGHz === undefined || heldGHz.includes(frequencyGHz) ? [] : frequencyGHz));
  return ascending([...heldGHz, ...[...new Set(ranked)].slice(0, MOST_ADDED)]);
}
