/** The objective: one design in, its objectives and graded constraints out. */

import { type Antenna, crossSectionOf, FIT_TOLERANCE_MM } from '../analysis/Antenna.js';
import { LazyAnalysis } from '../analysis/LazyAnalysis.js';
import type { Analysis } from '../analysis/Metric.js';
import { wantedAngleDeg } from '../analysis/scanTarget.js';
import { type CrossSection, wavenumber } from '../antenna/crossSection.js';
import { closedDominantMode } from '../antenna/modes/closedGuide.js';
import type { Mode, NoMode } from '../antenna/modes/Mode.js';
import { ModeSolver } from '../antenna/modes/ModeSolver.js';
import { type DispersionPoint, isSolved, isTrusted } from '../antenna/points.js';
import { SAFETY_MARGIN } from '../optimize/ranking.js';
import type { Evaluation, Problem } from '../optimize/types.js';
import type { Limit, NamedMetric } from '../study/goals.js';
import type { Candidate } from './candidate.js';
import { type Measurement, measure } from './measure.js';
import type { Plan } from './Plan.js';

export interface Assessment {
  readonly design: Candidate;
  readonly antenna: Antenna;
  readonly modes: readonly (Mode | NoMode)[];
  /** Absent if some frequency has no answer, or if a quick pass gave up early. */
  readonly analysis: Analysis | undefined;
  readonly measurements: Map<NamedMetric, Measurement>;
  readonly evaluation: Evaluation;
}

/** Violations in tiers: any design with numbers beats one with a NaN metric, which beats one without a beam. */
const FAILED_TIER = 1e4;
const INVALID_TIER = 1e6;
/** A limit missed by a tenth of its value weighs as much as a beam one degree off. */
const LIMIT_WEIGHT = 10;

/** Whether the study can use this point at all. */
export function isUsable(plan: Plan, point: DispersionPoint): boolean {
  if (!plan.hasGoals) return isSolved(point);
  return isTrusted(point) && (plan.needsBeam ? point.regime === 'leaky' : point.regime !== 'cut-off');
}

/** Points the way back from a slow or cut-off wave, by the closed guide, which has an answer everywhere. */
function distanceFromLeaking(section: CrossSection, frequenciesGHz: readonly number[], usableCount: number): number {
  const [low, high] = [frequenciesGHz[0], frequenciesGHz[frequenciesGHz.length - 1]].map((f) =>
    closedDominantMode(section, wavenumber(f)),
  );
  return Math.max(0, high - 0.7) + Math.max(0, 0.3 - low) + 0.1 * (1 - usableCount / frequenciesGHz.length);
}

function addLimit(constraints: number[], { metric, min, max }: Limit, { value, values }: Measurement): void {
  const least = metric.take === 'least';
  const weighed = (excess: number, bound: number): number => (LIMIT_WEIGHT * excess) / (Math.abs(bound) || 1);
  if (min !== undefined) for (const item of least ? values : [value]) constraints.push(weighed(min - item, min));
  if (max !== undefined) for (const item of least ? [value] : values) constraints.push(weighed(item - max, max));
}

function evaluationOf(
  plan: Plan,
  analysis: Analysis,
  measured: (metric: NamedMetric) => Measurement,
  misfit: number,
): Evaluation {
  const constraints: number[] = [];
  const { scan } = plan;
  for (const { frequencyGHz, angleFromAxisDeg } of analysis.samples) {
    const wanted = scan && wantedAngleDeg(scan, frequencyGHz);
    if (!scan || wanted === undefined) continue;
    const error = (angleFromAxisDeg as number) - wanted;
    constraints.push(error - scan.toleranceDeg, -error - scan.toleranceDeg);
  }
  for (const limit of plan.limits) addLimit(constraints, limit, measured(limit.metric));
  const missed = Math.sqrt(constraints.reduce((sum, value) => sum + (value > 0 ? value * value : 0), 0)) + misfit;
  const violation = missed < 1e300 ? missed / (1 + missed / FAILED_TIER) : FAILED_TIER;
  if ([...plan.limits, ...plan.objectives].some(({ metric }) => Number.isNaN(measured(metric).value))) {
    return { objectives: [], terms: [], constraints: [], violation: FAILED_TIER + violation, outcome: 'failed' };
  }
  // Geometry is exact and needs no safety margin, so a slot may end right at its wall's edge.
  for (const rule of plan.fitRules) constraints.push(rule.excess(analysis.antenna) - 0.999 * SAFETY_MARGIN);
  return {
    objectives: plan.objectives.map(({ metric, sign }) => sign * measured(metric).value),
    terms: plan.objectives.map(({ metric, sign }) => {
      const { value, values } = measured(metric);
      return sign > 0 === (metric.take === 'least') ? [sign * value] : values.map((item) => sign * item);
    }),
    constraints,
    violation,
    outcome: 'valid',
  };
}

/** `level` is a resolution for one quick pass, or 'checked' for the full solve. */
export function assess(
  plan: Plan,
  design: Candidate,
  frequenciesGHz: readonly number[],
  level: number | 'checked',
): Assessment {
  const { antenna } = design;
  const section = crossSectionOf(antenna);
  const solver = new ModeSolver(section, plan.model, frequenciesGHz);
  const modes = level === 'checked' ? solver.checked() : solver.quick(level, ({ point }) => isUsable(plan, point));
  const solved = modes.length === frequenciesGHz.length && modes.every(({ point }) => isSolved(point));
  const analysis = solved
    ? new LazyAnalysis(plan, antenna, modes as Mode[], level === 'checked' ? solver.finestLevel : level)
    : undefined;
  const measurements = new Map<NamedMetric, Measurement>();
  const misfit = plan.fitRules.reduce((sum, rule) => {
    const excess = rule.excess(antenna);
    return excess > FIT_TOLERANCE_MM ? sum + excess : sum;
  }, 0);

  const usableCount = modes.filter(({ point }) => isUsable(plan, point)).length;
  let evaluation: Evaluation;
  if (analysis && usableCount === frequenciesGHz.length) {
    const measured = (metric: NamedMetric): Measurement => {
      const measurement = measurements.get(metric) ?? measure(metric, analysis, design);
      measurements.set(metric, measurement);
      return measurement;
    };
    evaluation = evaluationOf(plan, analysis, measured, misfit);
  } else {
    const violation = INVALID_TIER * (1 + distanceFromLeaking(section, frequenciesGHz, usableCount) + misfit);
    const outcome = modes.every(({ point }) => isSolved(point)) ? 'invalid' : 'failed';
    evaluation = {
      objectives: [],
      terms: [],
      constraints: [],
      violation: Number.isFinite(violation) ? violation : 1e300,
      outcome,
    };
  }
  return { design, antenna, modes, analysis, measurements, evaluation };
}

export function searchProblem(plan: Plan, frequenciesGHz = plan.band.search, level: number | 'checked' = 0): Problem {
  return {
    levels: plan.space.variables.map((variable) => variable.levels),
    objectiveCount: plan.objectives.length,
    evaluate: (x) => assess(plan, plan.space.at(x), frequenciesGHz, level).evaluation,
  };
}
