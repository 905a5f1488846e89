import { type Antenna, isLongSlot } from '../../analysis/Antenna.js';
import type { Accuracy } from '../../analysis/Solver.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { SAFETY_MARGIN } from '../../optimize/ranking.js';
import type { Evaluation, Problem } from '../../optimize/types.js';
import { assessAt, withEnds } from '../assess/assessOver.js';
import { reachConstraints } from '../assess/constraints.js';
import { neighboursOf } from '../assess/neighboursOf.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import type { Plan } from '../plan/Plan.js';
import { crossStepMm } from '../plan/rounding.js';
import { shoulderConstraints } from './shoulderConstraints.js';

export interface FullWaveStage {
  readonly frequenciesGHz: readonly number[];
  /** Of the values. Gradients are always those of the quicker resolution. */
  readonly accuracy: Accuracy;
  /** How far inside each target its constraint lies; 1 is a degree, or 2 dB. */
  readonly margin: number;
  /** In its place, a margin for each constraint. */
  readonly margins?: readonly number[];
  /** Whether each constraint counts in shares of its margin. If not all can be kept, each then gives up the same share, and none its target. */
  readonly isProportional?: boolean;
  /** Whether the beam's shoulders count as side lobes too. */
  readonly holdsShoulders?: boolean;
}

/** The mode is only watched here, to see that it stays leaky; the full-wave solution gives the numbers that count. */
export const WATCHED_LEVEL = 1;

/** 0.6 dB, which is about two deviations of a board's side lobes. */
const SHOULDER_MARGIN = 0.3;
/** What a whole margin counts, where constraints are proportional. */
const WHOLE_MARGIN = 0.5;
/** A span may outgrow the frequencies of a stage by this much of the beam. The next stage takes it in. */
const SPAN_SLACK_DEG = 0.3;

/** The study on the full-wave solution. A point's neighbours share its factorisations. */
export function fullWaveProblem(plan: Plan, stage: FullWaveStage): Problem {
  const { frequenciesGHz, accuracy, margin, margins, holdsShoulders, isProportional } = stage;
  const inside = (value: number, by: number): number =>
    (value + by) * (isProportional ? WHOLE_MARGIN / Math.max(by, margin) : 1);
  const quickWholeOf = (antenna: Antenna): WholeAntenna | undefined =>
    wholeAntennaOf(plan, antenna, 'search', 'gradients');
  const evaluate = (
    x: readonly number[],
    wholeOf: (antenna: Antenna) => WholeAntenna | undefined,
    judging = plan,
  ): Evaluation => {
    const design = plan.space.at(x);
    const whole = wholeOf(design.antenna);
    const { evaluation, analysis } = assessAt(judging, design, frequenciesGHz, WATCHED_LEVEL, whole);
    const targetCount = evaluation.constraints.length - plan.fitRules.length;
    // A fit is in mm. Times the frequency in GHz, a three-hundredth of a wavelength counts 1. It leaves a step for the rounding.
    const constraints = evaluation.constraints.map((value, i) =>
      i < targetCount
        ? inside(value, margins?.[i] ?? margin)
        : inside((value + SAFETY_MARGIN) * frequenciesGHz[0], crossStepMm(plan) * frequenciesGHz[0]),
    );
    if (holdsShoulders && evaluation.outcome === 'valid')
      constraints.push(
        ...shoulderConstraints(plan, whole, frequenciesGHz).map((value) => inside(value, SHOULDER_MARGIN)),
      );
    if (plan.scan?.law !== 'span' || !analysis || evaluation.outcome !== 'valid') return { ...evaluation, constraints };
    // The span must stay among the stage's frequencies, or the polish would gain by moving it out of sight.
    const { samples } = analysis;
    const cover = reachConstraints(plan.scan, analysis, [samples[0], samples[samples.length - 1]]);
    return { ...evaluation, constraints: [...constraints, ...cover.map((value) => value - SPAN_SLACK_DEG)] };
  };
  return {
    levels: plan.space.variables.map((variable) => variable.levels),
    objectiveCount: plan.objectives.length,
    // A row's trial keeps its factors, in case gradients follow. A long slot's are quicker to make again than to hold.
    evaluate: (x) =>
      evaluate(x, (antenna) =>
        accuracy === 'search' && !isLongSlot(antenna)
          ? quickWholeOf(antenna)
          : wholeAntennaOf(plan, antenna, accuracy, 'verdict'),
      ),
    evaluateNear(centre, xs) {
      const design = plan.space.at(centre);
      const whole = quickWholeOf(design.antenna);
      const near = neighboursOf(
        plan,
        whole,
        () => assessAt(plan, design, frequenciesGHz, WATCHED_LEVEL, whole),
        xs.map((x) => (x.every((value, i) => value === centre[i]) && whole?.antenna) || plan.space.at(x).antenna),
        withEnds(plan, frequenciesGHz),
      );
      return xs.map((x, i) => evaluate(x, () => near.wholes?.[i], near.plan));
    },
  };
}
