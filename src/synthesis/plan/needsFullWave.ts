import type { Extra } from '../../antenna/radiation/Response.js';
import type { NamedMetric } from '../../study/goals.js';
import type { Plan } from './Plan.js';

/** One mode says nothing true about these. */
export const NEED_FULL_WAVE: ReadonlySet<string> = new Set([
  'sideLobeLevel',
  'offPlaneLobeLevel',
  'beamwidthAcross',
  'sideLobeLevelAcross',
  'reflection',
]);
/** The costly figure that each of these reads. */
const EXTRA_OF: Readonly<Record<string, Extra>> = {
  offPlaneLobeLevel: 'offPlaneLobes',
  beamwidthAcross: 'across',
  sideLobeLevelAcross: 'across',
  directivity: 'radiated',
  radiatedPower: 'radiated',
  surfaceWavePower: 'surfaceWave',
  dielectricHeat: 'dielectricHeat',
  wallHeat: 'wallHeat',
};
/** These need radiation, which one mode gives well enough to choose a cross-section. */
const RADIATIVE: ReadonlySet<string> = new Set([
  'peakOffset',
  'beamwidth',
  'gain',
  'loadPower',
  ...Object.keys(EXTRA_OF),
]);

export const isBuiltIn = ({ name, isOwn }: NamedMetric, names: ReadonlySet<string>): boolean =>
  !isOwn && names.has(name);
/** Whether the metric may read the far field or the power budget. */
export const restsOnRadiation = (metric: NamedMetric): boolean =>
  metric.isOwn || isBuiltIn(metric, RADIATIVE) || isBuiltIn(metric, NEED_FULL_WAVE);

export const namedMetrics = ({ limits, objectives }: Plan): NamedMetric[] =>
  [...limits, ...objectives].map(({ metric }) => metric);

export const hasFreeProfiles = ({ space }: Plan): boolean => space.variables.some((variable) => variable.knot);

/** Whether the study plainly needs the full-wave solution. One whose own metrics read the radiation shows that only when they run. */
export function needsFullWave(plan: Plan): boolean {
  if (plan.model === 'uniform') return false;
  const named = namedMetrics(plan);
  return (
    plan.radiator !== 'longSlot' ||
    plan.scan?.of === 'pattern' ||
    hasFreeProfiles(plan) ||
    named.some((metric) => isBuiltIn(metric, RADIATIVE) || isBuiltIn(metric, NEED_FULL_WAVE))
  );
}

export const extraOf = ({ name, isOwn }: NamedMetric): Extra | undefined => (isOwn ? undefined : EXTRA_OF[name]);

export const extrasRead = (plan: Plan): Extra[] => namedMetrics(plan).flatMap((metric) => extraOf(metric) ?? []);
