import type { NamedMetric } from '../../study/goals.js';
import type { Plan } from './Plan.js';

/** One mode says nothing true about these. */
export const LEFT_TO_THE_SLOT: ReadonlySet<string> = new Set(['sideLobeLevel', 'reflection']);
/** These integrate over the solved field. */
const OF_THE_BUDGET: ReadonlySet<string> = new Set([
  'directivity',
  'radiatedPower',
  'surfaceWavePower',
  'dielectricHeat',
  'wallHeat',
]);
/** These need radiation, which one mode gives well enough to choose a cross-section. */
const RADIATIVE: ReadonlySet<string> = new Set(['peakOffset', 'beamwidth', 'gain', 'loadPower', ...OF_THE_BUDGET]);

export const isBuiltIn = ({ name, isOwn }: NamedMetric, names: ReadonlySet<string>): boolean =>
  !isOwn && names.has(name);
/** Whether the metric may read the far field or the power budget. */
export const restsOnRadiation = (metric: NamedMetric): boolean =>
  metric.isOwn || isBuiltIn(metric, RADIATIVE) || isBuiltIn(metric, LEFT_TO_THE_SLOT);

export const namedMetrics = ({ limits, objectives }: Plan): NamedMetric[] =>
  [...limits, ...objectives].map(({ metric }) => metric);

export const hasFreeProfiles = ({ space }: Plan): boolean => space.variables.some((variable) => variable.knot);

/** Whether the study plainly needs the finite slot. One whose own metrics read the radiation shows that only when they run. */
export function needsSlot(plan: Plan): boolean {
  if (plan.model === 'uniform') return false;
  const named = namedMetrics(plan);
  return (
    plan.study.antenna.slots !== undefined ||
    plan.scan?.of === 'pattern' ||
    hasFreeProfiles(plan) ||
    named.some((metric) => isBuiltIn(metric, RADIATIVE) || isBuiltIn(metric, LEFT_TO_THE_SLOT))
  );
}

/** Whether the study needs the finite slot, and reads no more of it than the ports and the lobes that a helper sends back. */
export const readsPatternsAlone = (plan: Plan): boolean =>
  needsSlot(plan) &&
  !plan.metrics.some(({ isOwn }) => isOwn) &&
  !namedMetrics(plan).some((metric) => isBuiltIn(metric, OF_THE_BUDGET));
