/** The objective: one design in, its objectives and graded constraints out. */

import type { Antenna } from '../../analysis/Antenna.js';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import { FIT_TOLERANCE_MM } from '../../analysis/FitRule.js';
import { LazyAnalysis } from '../../analysis/LazyAnalysis.js';
import { modelOf } from '../../analysis/modelOf.js';
import { openSpans } from '../../analysis/profiles.js';
import type { SpanBand } from '../../analysis/span.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { type CrossSection, wavenumber } from '../../antenna/crossSection.js';
import { closedDominantMode } from '../../antenna/modes/closedGuide.js';
import type { SolvedWave, Wave } from '../../antenna/modes/Mode.js';
import { noMode } from '../../antenna/modes/Mode.js';
import { type DispersionPoint, isSolved, isTrusted } from '../../antenna/points.js';
import { SAFETY_MARGIN } from '../../optimize/ranking.js';
import type { Evaluation } from '../../optimize/types.js';
import type { NamedMetric } from '../../study/goals.js';
import type { Candidate } from '../plan/candidate.js';
import type { Plan } from '../plan/Plan.js';
import type { Assessment, Breach, Constraint } from './Assessment.js';
import { lackOfFeed, quickBreaches, weightOf } from './breaches.js';
import { constraintsOf } from './constraints.js';
import { type Measurement, measure } from './measure.js';

/** Violations in tiers: any design with numbers beats one with a NaN metric, which beats one without a beam. */
const FAILED_TIER = 1e4;
const INVALID_TIER = 1e6;

const FEEDS_A_BEAM: readonly string[] = ['leaky', 'guided'];

/** Whether the study can use this point at all. */
export function isUsable(plan: Plan, point: DispersionPoint): boolean {
  if (!plan.hasGoals) return isTrusted(point);
  return isTrusted(point) && (plan.needsBeam ? FEEDS_A_BEAM.includes(point.regime) : point.regime !== 'cut-off');
}

/** Points the way back from a slow or cut-off wave, by the closed guide, which has an answer everywhere. */
function distanceFromLeaking(
  section: CrossSection,
  frequenciesGHz: readonly number[],
  usableCount: number,
  isSlowWelcome: boolean,
): number {
  const [low, high] = [frequenciesGHz[0], frequenciesGHz[frequenciesGHz.length - 1]].map((f) =>
    closedDominantMode(section, wavenumber(f)),
  );
  return (
    (isSlowWelcome ? 0 : Math.max(0, high - 0.7)) +
    Math.max(0, 0.3 - low) +
    0.1 * (1 - usableCount / frequenciesGHz.length)
  );
}

function evaluationOf(
  plan: Plan,
  antenna: Antenna,
  measured: (metric: NamedMetric) => Measurement,
  targets: readonly Constraint[],
  misfit: number,
): Evaluation {
  const constraints = targets.map(({ value }) => value);
  const missed = Math.sqrt(constraints.reduce((sum, value) => sum + (value > 0 ? value * value : 0), 0)) + misfit;
  const violation = missed < 1e300 ? missed / (1 + missed / FAILED_TIER) : FAILED_TIER;
  const lacksValue = [...plan.limits, ...plan.objectives].some(({ metric }) => Number.isNaN(measured(metric).value));
  if (lacksValue || constraints.some(Number.isNaN)) {
    return { objectives: [], terms: [], constraints: [], violation: FAILED_TIER + violation, outcome: 'failed' };
  }
  // Geometry is exact and needs no safety margin, so a slot may end right at its wall's edge.
  for (const rule of plan.fitRules) constraints.push(rule.excess(antenna) - 0.999 * SAFETY_MARGIN);
  return {
    objectives: plan.objectives.map(({ metric, sign }) => sign * measured(metric).value),
    terms: plan.objectives.map(({ metric, sign }) => {
      const { value, values } = measured(metric);
      const isWorstCase = metric.take === 'least' ? sign < 0 : sign > 0;
      return isWorstCase ? values.map((item) => sign * item) : [sign * value];
    }),
    constraints,
    violation,
    outcome: 'valid',
  };
}

/** A search may close every section of a slot. */
function withoutSlot(design: Candidate, frequenciesGHz: readonly number[]): Assessment {
  return {
    design,
    antenna: design.antenna,
    modes: frequenciesGHz.map((frequencyGHz) => noMode(frequencyGHz, 'beyond-solver', 'the slot is closed all along')),
    analysis: undefined,
    whole: undefined,
    needsFullWave: false,
    measurements: new Map(),
    breaches: [],
    constraints: [],
    evaluation: { objectives: [], terms: [], constraints: [], violation: 10 * INVALID_TIER, outcome: 'invalid' },
  };
}

/** `level` is a resolution for one quick pass, or 'checked' for the full solve. The limits count within `span`. */
export function assess(
  plan: Plan,
  design: Candidate,
  frequenciesGHz: readonly number[],
  level: number | 'checked',
  whole?: WholeAntenna,
  span?: SpanBand,
): Assessment {
  const { antenna } = design;
  if (openSpans(antenna).length === 0) return withoutSlot(design, frequenciesGHz);
  const section = crossSectionOf(antenna);
  const request = { model: plan.model, frequenciesGHz, level, isUsable: ({ point }: Wave) => isUsable(plan, point) };
  const { waves: modes, level: reached } = modelOf(antenna).waves(antenna, request);
  const solved = modes.length === frequenciesGHz.length && modes.every(({ point }) => isSolved(point));
  const analysis = solved ? new LazyAnalysis(plan, antenna, modes as SolvedWave[], reached, whole, span) : undefined;
  const measurements = new Map<NamedMetric, Measurement>();
  const misfit = plan.fitRules.reduce((sum, rule) => {
    const excess = rule.excess(antenna);
    return excess > FIT_TOLERANCE_MM ? sum + excess : sum;
  }, 0);

  const usableCount = modes.filter(({ point }) => isUsable(plan, point)).length;
  let evaluation: Evaluation;
  let constraints: Constraint[] = [];
  let breaches: Breach[] = [];
  const unfed = lackOfFeed(plan, antenna, frequenciesGHz[0]);
  if (analysis && usableCount === frequenciesGHz.length && unfed === 0) {
    whole?.expect(frequenciesGHz);
    const measured = (metric: NamedMetric): Measurement => {
      const measurement = measurements.get(metric) ?? measure(metric, analysis, design);
      measurements.set(metric, measurement);
      return measurement;
    };
    constraints = constraintsOf(plan, analysis, measured);
    for (const { metric } of plan.objectives) measured(metric);
    breaches = quickBreaches(plan, { antenna, modes, whole, needsFullWave: analysis.hasRadiated });
    evaluation = evaluationOf(plan, antenna, measured, constraints, misfit + weightOf(breaches));
  } else {
    const violation =
      INVALID_TIER *
      (1 +
        distanceFromLeaking(section, frequenciesGHz, usableCount, modelOf(antenna).mostAngleDeg > 90) +
        misfit +
        unfed);
    const outcome = modes.every(({ point }) => isSolved(point)) ? 'invalid' : 'failed';
    evaluation = {
      objectives: [],
      terms: [],
      constraints: [],
      violation: Number.isFinite(violation) ? violation : 1e300,
      outcome,
    };
  }
  return {
    design,
    antenna,
    modes,
    analysis,
    whole,
    span,
    needsFullWave: analysis?.hasRadiated ?? false,
    measurements,
    constraints,
    breaches,
    evaluation,
  };
}
