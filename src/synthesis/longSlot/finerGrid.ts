import { ascending } from '../../numerics/ascending.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { linspace } from '../../numerics/linspace.js';
import type { Assessment, Breach } from '../assess/Assessment.js';
import { assess } from '../assess/assess.js';
import { extrasRead, restsOnRadiation } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';

const FREQUENCIES = 3;
/** In a constraint's units: a quarter of a degree, half a dB in a level, or a 40th of another limit. */
const MOST_MISS = 0.25;
const MODE_LEVEL = 1;

export function finerGridBreaches(plan: Plan, { design, whole, needsFullWave, span }: Assessment): Breach[] {
  const limits = plan.limits.filter(({ metric }) => !metric.isOwn && restsOnRadiation(metric));
  const scan = plan.scan?.of === 'pattern' && !span ? plan.scan : undefined;
  if (!needsFullWave || !whole?.solver || (limits.length === 0 && !scan)) return [];
  // So few frequencies need no table over the band.
  const { highestGHz } = whole.setting;
  const finer = plan.newWhole(whole.antenna, { highestGHz, accuracy: 'fine', extras: extrasRead(plan) });
  const frequenciesGHz = span
    ? linspace(span.fromGHz, span.toGHz, FREQUENCIES)
    : ascending(evenlyPicked(plan.band.tabulated, FREQUENCIES));
  finer.expect(frequenciesGHz);
  if (frequenciesGHz.some((frequencyGHz) => !finer.responseAt(frequencyGHz))) return [];
  // The worst of a few frequencies says nothing of a bound on the metric's better side.
  const worstCases = limits.map(({ metric, min, max }) =>
    metric.take === 'least' ? { metric, min } : { metric, max },
  );
  const { constraints } = assess(
    { ...plan, scan, limits: worstCases, objectives: [] },
    design,
    frequenciesGHz,
    MODE_LEVEL,
    finer,
  );
  const miss = Math.max(0, ...constraints.map(({ value }) => value));
  return miss > MOST_MISS ? [{ name: 'targets that a finer grid misses', unit: '', amount: 1, most: 0 }] : [];
}
