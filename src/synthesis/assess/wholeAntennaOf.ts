import type { Antenna } from '../../analysis/Antenna.js';
import { centreOf } from '../../analysis/centreOf.js';
import { openSpans } from '../../analysis/profiles.js';
import type { Accuracy } from '../../analysis/Solver.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { extrasRead } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';

/**
 * The full-wave solution of an antenna that has a length. The paper's `uniform` model has none. For a 'verdict' nothing is read but
 * what the study's targets do.
 */
export function wholeAntennaOf(
  plan: Plan,
  antenna: Antenna,
  accuracy: Accuracy,
  purpose: 'result' | 'values' | 'verdict' | 'gradients' = 'values',
): WholeAntenna | undefined {
  if (antenna.lengthMm === undefined || plan.model === 'uniform' || openSpans(antenna).length === 0) return undefined;
  if (purpose === 'gradients') return centreOf(plan, antenna, accuracy, extrasRead(plan));
  return plan.newWhole(antenna, {
    lowestGHz: plan.band.points[0],
    highestGHz: plan.band.points[plan.band.points.length - 1],
    accuracy,
    extras: [...extrasRead(plan), ...(purpose === 'result' ? (['network', 'mapRow'] as const) : [])],
    isFleeting: purpose === 'verdict' && !plan.metrics.some(({ isOwn }) => isOwn),
  });
}
