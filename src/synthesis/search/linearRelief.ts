import type { Antenna } from '../../analysis/Antenna.js';
import type { Dimension } from '../../analysis/Dimension.js';
import { within } from '../../analysis/span.js';
import { loadNlopt } from '../../optimize/nlopt/adapter.js';
import { dampedStep, type LinearModel, slackOf, valuesAt } from '../../optimize/nlopt/dampedStep.js';
import { continuousIndices } from '../../optimize/variables.js';
import { assessAt } from '../assess/assessOver.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import type { Plan } from '../plan/Plan.js';
import { WATCHED_LEVEL } from './fullWaveProblem.js';
import type { Verified } from './Run.js';
import { withTightest } from './tightest.js';

const DIFFERENCE_STEP = 5e-4;
/** A fixed value is tried over this share of itself to each side. */
const REACH = 0.25;
/** So light that the move is limited by that reach. */
const DAMPING = 0.01;

/** Each fixed value in turn joins the free ones in a linear model of the constraints. This is the miss that it removes. */
export async function reliefsOf(
  plan: Plan,
  { x, assessment }: Verified,
  fixed: readonly Dimension[],
): Promise<number[]> {
  const design = plan.space.at(x);
  const free = continuousIndices(plan.space.variables.map(({ levels }) => levels));
  const frequenciesGHz = withTightest(plan, assessment, within(assessment.span, plan.band.search));
  const whole = wholeAntennaOf(plan, design.antenna, 'search', 'gradients');
  const constraintsOf = (antenna: Antenna): readonly number[] =>
    assessAt(plan, { ...design, antenna }, frequenciesGHz, WATCHED_LEVEL, whole?.perturbed(antenna)).evaluation
      .constraints;
  const values = constraintsOf(design.antenna);
  if (values.length === 0) return fixed.map(() => 0);
  const gradientsTo = (antenna: Antenna, step: number): number[] => {
    const moved = constraintsOf(antenna);
    return values.map((value, row) => (moved.length === values.length ? (moved[row] - value) / step : 0));
  };
  const columns = free.map((index) => {
    const step = x[index] > 0.5 ? -DIFFERENCE_STEP : DIFFERENCE_STEP;
    return gradientsTo(plan.space.at(x.with(index, x[index] + step)).antenna, step);
  });
  const minimize = await loadNlopt();
  return fixed.map(({ value, set }) => {
    const column = gradientsTo(
      set(design.antenna, value + 2 * REACH * DIFFERENCE_STEP * Math.abs(value)),
      DIFFERENCE_STEP,
    );
    const model: LinearModel = {
      point: [...free.map((index) => x[index]), 0.5],
      values,
      gradients: values.map((_, row) => [...columns.map((gradients) => gradients[row]), column[row]]),
      termCount: 0,
    };
    const point = dampedStep(minimize, model, { weight: 1, damping: DAMPING / Math.max(1, slackOf(values, 0)) });
    return slackOf(values, 0) - slackOf(valuesAt(model, point), 0);
  });
}
