import type { Antenna } from '../../analysis/Antenna.js';
import { openSpans } from '../../analysis/profiles.js';
import type { Accuracy } from '../../analysis/Solver.js';
import type { WholeAntenna, WholeAntennaSetting } from '../../analysis/WholeAntenna.js';
import { extrasRead } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';

/** For each run, its latest antenna with gradients. The yield's model, its margins and the polish all start from one design. */
const centres = new WeakMap<Plan['newWhole'], { readonly key: string; readonly whole: WholeAntenna }>();

function centreOf(plan: Plan, antenna: Antenna, setting: WholeAntennaSetting): WholeAntenna {
  const key = JSON.stringify([antenna, setting]);
  const latest = centres.get(plan.newWhole);
  if (latest?.key === key) return latest.whole;
  const whole = plan.newWhole(antenna, setting);
  centres.set(plan.newWhole, { key, whole });
  return whole;
}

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
  const setting = {
    lowestGHz: plan.band.points[0],
    highestGHz: plan.band.points[plan.band.points.length - 1],
    accuracy,
    keepsFactors: purpose === 'gradients',
    extras: [...extrasRead(plan), ...(purpose === 'result' ? (['network', 'mapRow'] as const) : [])],
    isFleeting: purpose === 'verdict' && !plan.metrics.some(({ isOwn }) => isOwn),
  };
  return purpose === 'gradients' ? centreOf(plan, antenna, setting) : plan.newWhole(antenna, setting);
}
