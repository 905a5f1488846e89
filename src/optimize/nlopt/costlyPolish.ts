/**
 * Local refinement where evaluations are costly. NLopt solves a damped linear model for each step. What a trial shows
 * corrects the model's gradients (Broyden), so several steps share one set of them, and a curved valley can be followed.
 */
import { Matrix } from 'ml-matrix';
import type { Ledger } from '../Ledger.js';
import { onLattice } from '../onLattice.js';
import type { Evaluation, Trial } from '../types.js';
import { continuousIndices } from '../variables.js';
import { loadNlopt, type Minimize } from './adapter.js';
import { dampedStep, type LinearModel, meritOf, metricOf, slackOf, valuesAt } from './dampedStep.js';

export interface CostlyPolishOptions {
  /** The values whose largest is minimised, scaled so that a change of 1 is worth about as much as one in a constraint. */
  readonly terms: (evaluation: Evaluation) => readonly number[];
  /** How many times the gradients may be measured. */
  readonly rounds: number;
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

    for (let round = 0; round < options.rounds && !isEnough(); round++) {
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
      let model: LinearModel = {
        point: free.map((index) => best.x[index]),
        values: rowsOf(best),
        gradients: centre.map((value, row) =>
          moved.map((rows, i) => (rests[i] ? kept[row][i] : rows ? (rows[row] - value) / steps[i] : 0)),
        ),
        termCount,
      };
      last = { start: model.point, gradients: model.gradients };
      this.latest = { model, free };
      const before = model.values;
      let wasRefused = false;
      for (let step = 0; step < STEPS_A_ROUND && !isEnough(); step++) {
        const point = this.nextPoint(minimize, model);
        const merit = (values: readonly number[]): number => meritOf(values, termCount, this.weight);
        const promised = merit(model.values) - merit(valuesAt(model, point));
        const isSettled = slackOf(model.values, termCount) <= NO_VIOLATION;
        if (promised < (isSettled ? options.tolerance / STEPS_A_ROUND : NO_VIOLATION)) break;
        const [trial] = await ledger.evaluateAll([best.x.map((value, index) => point[free.indexOf(index)] ?? value)]);
        const ratio = isUsable(trial) ? (merit(model.values) - merit(rowsOf(trial))) / promised : -1;
        if (isUsable(trial)) model = corrected(model, point, rowsOf(trial));
        // After one refusal the corrected gradients get their chance before the step is shortened.
        if (ratio > GOOD_RATIO) this.damping /= 2.5;
        else if (ratio < POOR_RATIO && (wasRefused || ratio > 0 || !isUsable(trial))) this.damping *= 3;
        wasRefused = ratio <= 0;
        if (wasRefused) continue;
        model = { ...model, point, values: rowsOf(trial) };
        best = trial;
        onBest(trial);
      }
      const gain = meritOf(before, termCount, this.weight) - meritOf(model.values, termCount, this.weight);
      if (gain < options.tolerance && !wasRefused) return;
      if (slackOf(best.constraints, 0) <= (options.settled ?? -1)) return;
    }
  }

  /** Raises the weight until the step removes most of the violation that it could (Byrd, Nocedal and Waltz 2008). */
  private nextPoint(minimize: Minimize, model: LinearModel): number[] {
    const { termCount } = model;
    const { damping } = this;
    const slackAt = (point: readonly number[]): number => slackOf(valuesAt(model, point), termCount);
    let point = dampedStep(minimize, model, { weight: this.weight, damping });
    if (termCount === 0 || slackAt(point) < NO_VIOLATION) return point;
    const alone = {
      ...model,
      values: model.values.slice(termCount),
      gradients: model.gradients.slice(termCount),
      termCount: 0,
    };
    const now = slackAt(model.point);
    while (this.weight < MOST_WEIGHT) {
      const least = slackAt(dampedStep(minimize, alone, { weight: this.weight, damping }));
      if (slackAt(point) <= (now + least) / 2 + NO_VIOLATION) break;
      this.weight *= 2;
      point = dampedStep(minimize, model, { weight: this.weight, damping });
    }
    return point;
  }
}

/** The model with the least change of its gradients that makes it give `values` at `point`. */
function corrected(model: LinearModel, point: readonly number[], values: readonly number[]): LinearModel {
  const move = Matrix.columnVector(point.map((value, i) => value - model.point[i]));
  const direction = metricOf(model).mmul(move);
  const shares = Matrix.div(direction, direction.dot(move)).to1DArray();
  const expected = valuesAt(model, point);
  return {
    ...model,
    gradients: model.gradients.map((gradients, row) =>
      gradients.map((gradient, i) => gradient + (values[row] - expected[row]) * shares[i]),
    ),
  };
}
