import { fineBand } from '../../analysis/fineBand.js';
import { ascending } from '../../numerics/ascending.js';
import { once } from '../../numerics/memoize.js';
import { isFeasible } from '../../optimize/ranking.js';
import { copperBreaches } from '../board/copperBreaches.js';
import type { Candidate } from '../plan/candidate.js';
import { needsFullWave } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';
import type { Checked } from './Assessment.js';
import { assess } from './assess.js';
import { spanOf } from './assessOver.js';
import { costlyBreaches, weightOf } from './breaches.js';
import { checksOf } from './checksOf.js';
import { wholeAntennaOf } from './wholeAntennaOf.js';

/**
 * The final check: from cold and at full accuracy. Where no target needs the full-wave solution, that waits for the report. A draft judges the
 * targets alone, and can give no result.
 */
export function checked(plan: Plan, design: Candidate, isDraft = false): Checked {
  const { dense, tabulated } = plan.band;
  const whole = wholeAntennaOf(plan, design.antenna, 'standard', isDraft ? 'verdict' : 'result');
  const mayRadiate = needsFullWave(plan) || plan.metrics.some((metric) => metric.isOwn);
  const held = plan.scan?.points.map((point) => point.frequencyGHz) ?? [];

  // Nobody builds a thin wall, so unless a target needs them its resonances are not worth doubling a quick study's time.
  const followsResonances = mayRadiate || Boolean(design.antenna.wall.thicknessMm);
  const span = spanOf(plan, design.antenna, whole, dense);
  const spanEnds = span ? [span.fromGHz, span.toGHz] : [];
  const base = ascending([...dense, ...spanEnds]);
  const own = ascending([...tabulated, ...held, ...spanEnds]);
  const fullWaveBand = once(() => {
    if (!whole) return [];
    return followsResonances ? fineBand(whole, mayRadiate ? base : own) : own;
  });
  const assessment = assess(plan, design, whole && mayRadiate ? fullWaveBand() : base, 'checked', whole, span);
  // A design that misses anyway is not worth the power budget.
  const breaches =
    isFeasible(assessment.evaluation) && !isDraft
      ? [costlyBreaches, copperBreaches, checksOf(design.antenna).violations].flatMap((find) => find(plan, assessment))
      : [];
  const evaluation = { ...assessment.evaluation, violation: assessment.evaluation.violation + weightOf(breaches) };
  return {
    ...assessment,
    breaches: [...assessment.breaches, ...breaches],
    evaluation,
    fullWaveBand,
    followsResonances,
    isDraft,
  };
}
