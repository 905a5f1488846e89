import type { Extra } from '../antenna/radiation/Response.js';
import type { Antenna } from './Antenna.js';
import type { Conditions } from './Conditions.js';
import type { Accuracy } from './Solver.js';
import type { WholeAntenna } from './WholeAntenna.js';

/** For each run, the latest. The polish, the yield's model, its margins and the sensitivities all start from one design. */
const centres = new WeakMap<Conditions['newWhole'], { readonly key: string; readonly whole: WholeAntenna }>();

/** The antenna over the study's band, keeping its factors for its neighbours. `extras` change only the time. */
export function centreOf(
  { band: { points }, newWhole }: Conditions,
  antenna: Antenna,
  accuracy: Accuracy,
  extras?: readonly Extra[],
): WholeAntenna {
  const setting = { lowestGHz: points[0], highestGHz: points[points.length - 1], accuracy, keepsFactors: true };
  const key = JSON.stringify([antenna, setting]);
  const latest = centres.get(newWhole);
  if (latest?.key === key) return latest.whole;
  const whole = newWhole(antenna, { ...setting, extras });
  centres.set(newWhole, { key, whole });
  return whole;
}
