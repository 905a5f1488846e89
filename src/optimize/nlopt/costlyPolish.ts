/**
 * Local refinement where evaluations are costly. NLopt solves a damped model for each step. What a trial shows corrects
 * the model, so several steps share one set of gradients, and a curved valley can be followed.
 */
import { least } from 'd3-array';
import { Matrix } from 'ml-matrix';
import { clamp } from '../../numerics/clamp.js';
import type { Ledger } from '../Ledger.js';
import { onLattice } from '../onLattice.js';
import type { Evaluation, Trial } from '../types.js';
import { continuousIndices } from '../variables.js';
import { loadNlopt, type Minimize } from './adapter.js';
import { dampedStep, type LinearModel, meritOf, metricOf, slackOf, valuesAt } from './dampedStep.js';
import { CurvedModel, SecantModel, type Surrogate } from './surrogates.js';

export interface CostlyPolishOptions {
  /** The values whose largest is minimised, scaled so that a change of 1 is worth about as much as one in a constraint. */
  readonly terms: (evaluation: Evaluation) => readonly number[];
  /** How many times the gradients may be measured. */
  readonly rounds: number;
  /** Whether the rows are smooth enough over a step for the trials to show their curvature. */
  readonly isSmooth?: boolean;
  /** A round that gains less merit than this is the last. */
  readonly tolerance: number;
  /** Ends as soon as every constraint is within this of zero. */
  readonly enough?: number;
  /** A round that ends with every constraint within this of zero is the last. */
  readonly settled?: number;
}

const DIFFERENCE_STEP = 1e-4;
const ON_BOUND = 1e-6;
const STEPS_A_ROUND = 6;
/** A step on a curved model is sought on so many tangents in turn, each at these shares of the way to its answer. */
const TANGENTS = 2;
const SHARES = [1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1];
/** Of NLopt, on each tangent. The next tangent makes up for what they leave. */
const CALLS_A_TANGENT = 4;
/** On smooth rows, a round that gains so many tolerances is not the last, up to twice the rounds. */
const BRISK = 5;
const FIRST_DAMPING = 1;
/** What a unit of violation costs: little at first, so that a step may cut a corner, and more while one is left over. */
const FIRST_WEIGHT = 1;
const NO_VIOLATION = 1e-6;
const MOST_WEIGHT = 1e3;
/** A step that gains the first share of what the model promised lengthens the next; below the second it shortens it. */
const GOOD_RATIO = 0.6;
const POOR_RATIO = 0.2;

/** The damping and the weight are learnt, and carry over from one call of `run` to the next. */
export class CostlyPolish {
  private damping = FIRST_DAMPING;
  private weight = FIRST_WEIGHT;
  private latest: { readonly model: LinearModel; readonly free: readonly number[] } | undefined;

  /** The best point of the latest run, moved to one of each variable's `choices`, which start with the nearest. */
  rounded(best: Trial, choices: readonly (readonly number[])[]): readonly number[] {
    if (!this.latest) return best.x;
    const { model, free } = this.latest;
    const around = {
      point: free.map((index) => best.x[index]),
      values: best.constraints,
      gradients: model.gradients.slice(model.termCount),
      termCount: 0,
    };
    const point = onLattice(
      around,
      free.map((index) => choices[index]),
    );
    return best.x.map((value, index) => point[free.indexOf(index)] ?? value);
  }

  /** `onBest` hears of each better point, since the ledger may end the polish at any time. */
  async run(ledger: Ledger, start: Trial, options: CostlyPolishOptions, onBest: (trial: Trial) => void): Promise<void> {
    this.latest = undefined;
    const free = continuousIndices(ledger.levels);
    const rowsOf = (evaluation: Evaluation): number[] => [...options.terms(evaluation), ...evaluation.constraints];
    const rowCount = rowsOf(start).length;
    if (free.length === 0 || start.outcome !== 'valid' || rowCount === 0) return;
    const termCount = options.terms(start).length;
    const isUsable = (evaluation: Evaluation): boolean =>
      evaluation.outcome === 'valid' && rowsOf(evaluation).length === rowCount;
    const minimize = await loadNlopt();
    let best = start;
    let last: { readonly start: readonly number[]; readonly gradients: LinearModel['gradients'] } | undefined;
    const isEnough = (): boolean => slackOf(best.constraints, 0) <= (options.enough ?? (termCount > 0 ? -1 : 0));

    let { rounds } = options;
    for (let round = 0; round < rounds && !isEnough(); round++) {
      const steps = free.map((index) => (best.x[index] > 0.5 ? -DIFFERENCE_STEP : DIFFERENCE_STEP));
      // A variable that has rested on its bound for a whole round keeps its gradients.
      const rests = free.map(
        (index, i) =>
          Math.abs(best.x[index] - 0.5) > 0.5 - ON_BOUND &&
          Math.abs(best.x[index] - (last?.start[i] ?? 0.5)) < ON_BOUND,
      );
      const measured = free.flatMap((_, i) => (rests[i] ? [] : [i]));
      const neighbours = measured.map((i) => best.x.with(free[i], best.x[free[i]] + steps[i]));
      const [centre, ...estimates] = (await ledger.evaluateNear(best.x, [best.x, ...neighbours])).map((estimate) =>
        isUsable(estimate) ? rowsOf(estimate) : undefined,
      );
      if (!centre) return;
      const moved = free.map((_, i) => estimates[measured.indexOf(i)]);
      const kept = last?.gradients ?? [];
      const linear: LinearModel = {
        point: free.map((index) => best.x[index]),
        values: rowsOf(best),
        gradients: centre.map((value, row) =>
          moved.map((rows, i) => (rests[i] ? kept[row][i] : rows ? (rows[row] - value) / steps[i] : 0)),
        ),
        termCount,
      };
      last = { start: linear.point, gradients: linear.gradients };
      this.latest = { model: linear, free };
      const model = options.isSmooth ? new CurvedModel(linear) : new SecantModel(linear);
      let wasRefused = false;
      for (let step = 0; step < STEPS_A_ROUND && !isEnough(); step++) {
        const point = this.nextPoint(minimize, model, step > 0);
        const merit = (values: readonly number[]): number => meritOf(values, termCount, this.weight);
        const promised = merit(model.here.values) - merit(model.valuesAt(point));
        // A curved model's promise can be trusted, so it need not chase the last of a violation or a gain.
        const [leastSlack, leastGain] = model.isLinear
          ? [NO_VIOLATION, options.tolerance / STEPS_A_ROUND]
          : [options.tolerance / 2, options.tolerance / 2];
        if (promised < (slackOf(model.here.values, termCount) <= leastSlack ? leastGain : NO_VIOLATION)) break;
        const [trial] = await ledger.evaluateAll([best.x.map((value, index) => point[free.indexOf(index)] ?? value)]);
        const ratio = isUsable(trial) ? (merit(model.here.values) - merit(rowsOf(trial))) / promised : -1;
        if (isUsable(trial)) model.learn(point, rowsOf(trial), ratio > 0);
        // After one refusal the corrected model gets its chance before the step is shortened.
        if (ratio > GOOD_RATIO) this.damping /= model.easing;
        else if (ratio < POOR_RATIO && (wasRefused || ratio > 0 || !isUsable(trial))) this.damping *= 3;
        wasRefused = ratio <= 0;
        if (wasRefused) continue;
        best = trial;
        onBest(trial);
      }
      const gain = meritOf(linear.values, termCount, this.weight) - meritOf(model.here.values, termCount, this.weight);
      if (gain < options.tolerance && !wasRefused) return;
      if (options.isSmooth && gain > BRISK * options.tolerance) rounds = clamp(round + 2, rounds, 2 * options.rounds);
      if (slackOf(best.constraints, 0) <= (options.settled ?? -1)) return;
    }
  }

  private nextPoint(minimize: Minimize, model: Surrogate, hasLearnt: boolean): readonly number[] {
    const tangent = model.tangentAt(model.here.point);
    const first = this.weighedStep(minimize, tangent, model.isLinear ? undefined : CALLS_A_TANGENT);
    if (model.isLinear || !hasLearnt) return first;
    const { weight, damping } = this;
    const metric = metricOf(tangent);
    const costOf = (point: readonly number[]): number => {
      const move = Matrix.columnVector(point.map((value, i) => value - tangent.point[i]));
      return meritOf(model.valuesAt(point), tangent.termCount, weight) + (damping / 2) * metric.mmul(move).dot(move);
    };
    const between = (from: readonly number[], to: readonly number[]): number[][] =>
      SHARES.map((share) => from.map((value, i) => value + share * (to[i] - value)));
    let point = least(between(tangent.point, first), costOf) as readonly number[];
    for (let turn = 1; turn < TANGENTS; turn++) {
      const to = dampedStep(minimize, model.tangentAt(point), { weight, damping, mostCalls: CALLS_A_TANGENT });
      const next = least([point, ...between(point, to)], costOf) as readonly number[];
      if (next === point) break;
      point = next;
    }
    return point;
  }

  /** Raises the weight until the step removes most of the violation that it could (Byrd, Nocedal and Waltz 2008). */
  private weighedStep(minimize: Minimize, model: LinearModel, mostCalls?: number): number[] {
    const { termCount } = model;
    const { damping } = this;
    const slackAt = (point: readonly number[]): number => slackOf(valuesAt(model, point), termCount);
    let point = dampedStep(minimize, model, { weight: this.weight, damping, mostCalls });
    if (termCount === 0 || slackAt(point) < NO_VIOLATION) return point;
    const alone = {
      ...model,
      values: model.values.slice(termCount),
      gradients: model.gradients.slice(termCount),
      termCount: 0,
    };
    const now = slackAt(model.point);
    while (this.weight < MOST_WEIGHT) {
      const least = slackAt(dampedStep(minimize, alone, { weight: this.weight, damping, mostCalls }));
      if (slackAt(point) <= (now + least) / 2 + NO_VIOLATION) break;
      this.weight *= 2;
      point = dampedStep(minimize, model, { weight: this.weight, damping, mostCalls });
    }
    return point;
  }
}
