import { quantile, rollup } from 'd3-array';
import { isLongSlot } from '../../analysis/Antenna.js';
import type { Constraint } from '../assess/Assessment.js';
import { assessAt } from '../assess/assessOver.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import type { Candidate } from '../plan/candidate.js';
import type { Plan } from '../plan/Plan.js';
import { roundedDesign } from '../plan/rounding.js';
import { type Centring, centringOf } from '../yield/centring.js';
import { LinearSamples } from '../yield/LinearSamples.js';
import { asBuilt, type SampleStage, spreadDirections } from '../yield/samples.js';
import { WATCHED_LEVEL } from './fullWaveProblem.js';
import type { Run } from './Run.js';

/** The band's ripples shift as the design moves, so the polish keeps 0.1 dB, or 0.05°, inside each target. */
const LEAST_MARGIN = 0.05;
/** Room that is worth having if it comes cheap: this share of the way to a window's middle, or about 0.4 dB. */
const COMFORT = { ofWindow: 0.6, otherwise: 0.2 };
/** Where the tolerances move a target little, a yield above its limit is nearly free: it gets so many deviations, within so many least margins. */
const CHEAP = { deviations: 3, margins: 2.5 };
/** In least margins: what a long slot's polish and its rounding may leave of a margin unmet. */
const UNSETTLED = 0.7;
/** A margin above the least, which is 0.9 dB, is a jump's if it is so many times its target's usual one. */
const JUMP = { least: 0.4, factor: 2, quantile: 0.9 };

export const leastMargin = ({ scan }: Plan): number => Math.min(LEAST_MARGIN, (scan?.toleranceDeg ?? 1) / 5);

function constraintsAt(plan: Plan, design: Candidate, frequenciesGHz: readonly number[]): readonly Constraint[] {
  const whole = wholeAntennaOf(plan, design.antenna, 'search', 'gradients');
  return assessAt(plan, design, frequenciesGHz, WATCHED_LEVEL, whole).constraints;
}

/** The first for every target, and the second for the windows alone. */
export function comfortableMargins(plan: Plan, x: readonly number[], frequenciesGHz: readonly number[]): number[][] {
  const constraints = constraintsAt(plan, plan.space.at(x), frequenciesGHz);
  return [COMFORT.otherwise, leastMargin(plan)].map((otherwise) =>
    constraints.map(({ halfWindow }) => (halfWindow === undefined ? otherwise : COMFORT.ofWindow * halfWindow)),
  );
}

/**
 * A shoulder counts as a side lobe once it has a minimum, so its level jumps. A gradient across that jump asks for a margin
 * that no design can keep, and the polish would give up every other for it. A row's sharp ripples do have such outliers.
 */
export function withoutJumps(constraints: readonly Constraint[], margins: readonly number[]): number[] {
  const usual = rollup(
    margins.keys(),
    (rows) => quantile(rows, JUMP.quantile, (row) => margins[row]) as number,
    (row) => constraints[row].target,
  );
  return margins.map((margin, row) =>
    Math.min(margin, Math.max(JUMP.least, JUMP.factor * (usual.get(constraints[row].target) as number))),
  );
}

/** For the study's yield, from the spread of each constraint of a design. */
export async function yieldMargins(
  run: Run,
  design: SampleStage['design'],
  frequenciesGHz: readonly number[],
  leastRoom: number,
): Promise<Centring> {
  const { plan } = run;
  const rounded = roundedDesign(plan, design.x, design.rounding);
  const { antenna } = rounded;
  const constraints = constraintsAt(plan, rounded, frequenciesGHz);
  const ofSamples = new Set(asBuilt(plan).limits.map(({ metric }) => metric.name));
  const isOfSamples = ({ target }: Constraint): boolean =>
    ofSamples.has(target) || plan.limits.every(({ metric }) => metric.name !== target);
  const samples = run.problemOf({ design, frequenciesGHz });
  const model = await LinearSamples.of(samples, constraints.filter(isOfSamples), spreadDirections(plan, antenna));
  const { margins: needed, ...centring } = centringOf(plan, model, leastRoom);
  const sound = isLongSlot(antenna) ? withoutJumps(model.constraints, needed) : needed;
  const allowance = isLongSlot(antenna) ? UNSETTLED * leastMargin(plan) : 0;
  const margins = sound.map((margin, row) =>
    Math.max(margin, allowance + Math.min(CHEAP.deviations * model.spreads[row], CHEAP.margins * leastMargin(plan))),
  );
  let next = 0;
  return {
    ...centring,
    margins: constraints.map((constraint) =>
      Math.max(leastMargin(plan), isOfSamples(constraint) ? margins[next++] : 0),
    ),
  };
}
