import { type Antenna, isLongSlot } from '../../analysis/Antenna.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import type { Limit } from '../../study/goals.js';
import { extraOf, extrasRead } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';
import type { Assessment } from './Assessment.js';
import { AMPLE_ROOM } from './constraints.js';

/** The limits that integrate over the field and have ample room, each fixed at the design's own values. */
function heldLimits({ limits }: Plan, { constraints, measurements }: Assessment): Map<Limit, Limit> {
  const isAmple = (name: string): boolean =>
    constraints.every(({ target, value }) => target !== name || value < -AMPLE_ROOM);
  const held = new Map<Limit, Limit>();
  for (const limit of limits) {
    const values = measurements.get(limit.metric)?.values;
    if (values && extraOf(limit.metric) && isAmple(limit.metric.name))
      held.set(limit, { ...limit, metric: { ...limit.metric, values: () => values } });
  }
  return held;
}

/**
 * The neighbours of a design that keeps its factors, and the plan to judge them by. A long slot's integrals cost more than a
 * neighbour's solve, so a limit on one that has ample room gets no gradient.
 */
export function neighboursOf(
  plan: Plan,
  centre: WholeAntenna | undefined,
  assessCentre: () => Assessment,
  antennas: readonly Antenna[],
  frequenciesGHz: readonly number[],
): { plan: Plan; wholes: WholeAntenna[] | undefined } {
  const mayHold = centre && isLongSlot(centre.antenna) && plan.limits.some(({ metric }) => extraOf(metric));
  const held = mayHold ? heldLimits(plan, assessCentre()) : new Map<Limit, Limit>();
  const extras = extrasRead({ ...plan, limits: plan.limits.filter((limit) => !held.has(limit)) });
  return {
    plan: { ...plan, limits: plan.limits.map((limit) => held.get(limit) ?? limit) },
    wholes: centre?.neighbours(antennas, frequenciesGHz, extras),
  };
}
