/** Models of a problem's rows. Each starts from their gradients, and learns from the trials that follow. */
import { Matrix, solve } from 'ml-matrix';
import { dot, type LinearModel, metricOf, valuesAt } from './dampedStep.js';

type Point = readonly number[];

export interface Surrogate {
  /** The best point so far, and the rows' true values there. */
  readonly here: Pick<LinearModel, 'point' | 'values'>;
  readonly isLinear: boolean;
  /** A step that goes as promised divides the damping by this. */
  readonly easing: number;
  valuesAt(point: Point): number[];
  /** The tangent at `point`, as seen from here. */
  tangentAt(point: Point): LinearModel;
  /** With what a trial has shown. It becomes the best point if it `isBetter`. */
  learn(point: Point, values: readonly number[], isBetter: boolean): void;
}

const moveBetween = (from: Point, to: Point): number[] => to.map((value, i) => value - from[i]);

/** Its product with another move is that one's share along this one, by the metric. */
function sharesAlong(move: number[], metric: Matrix): number[] {
  const direction = metric.mmul(Matrix.columnVector(move)).to1DArray();
  const length = dot(direction, move);
  return direction.map((part) => part / length);
}

/** A trial makes the least change of the gradients that explains it (Broyden). */
export class SecantModel implements Surrogate {
  readonly isLinear = true;
  readonly easing = 2.5;

  constructor(public here: LinearModel) {}

  valuesAt(point: Point): number[] {
    return valuesAt(this.here, point);
  }

  tangentAt(): LinearModel {
    return this.here;
  }

  learn(point: Point, values: readonly number[], isBetter: boolean): void {
    const { here } = this;
    const shares = sharesAlong(moveBetween(here.point, point), metricOf(here));
    const expected = valuesAt(here, point);
    const gradients = here.gradients.map((own, row) =>
      own.map((gradient, i) => gradient + (values[row] - expected[row]) * shares[i]),
    );
    this.here = isBetter ? { ...here, gradients, point, values } : { ...here, gradients };
  }
}

/** Trials in nearly one direction may disagree by a ripple. This much slack keeps that from becoming a wild curvature. */
const SLACK = 0.03;

/**
 * The gradients stay, and the trials give the least curvature that explains them (Powell 2004). Each adds a term in the square of a
 * move's share along its own.
 */
export class CurvedModel implements Surrogate {
  here: Surrogate['here'];
  readonly isLinear = false;
  readonly easing = 1.5;
  private readonly metric: Matrix;
  private readonly trials: { move: number[]; shares: number[]; misses: number[] }[] = [];
  /** For each trial, the weight of its term in each row. */
  private weights: number[][] = [];
  /** Of each row, which makes the model exact here. */
  private offsets: number[];

  constructor(private readonly base: LinearModel) {
    this.here = base;
    this.metric = metricOf(base);
    this.offsets = base.values.map(() => 0);
  }

  valuesAt(point: Point): number[] {
    const values = valuesAt(this.base, point).map((value, row) => value + this.offsets[row]);
    this.sharesOf(point).forEach((share, trial) => {
      for (let row = 0; row < values.length; row++) values[row] += this.weights[trial][row] * share * share;
    });
    return values;
  }

  tangentAt(point: Point): LinearModel {
    const gradients = this.base.gradients.map((own) => own.slice());
    this.sharesOf(point).forEach((share, trial) => {
      const { shares } = this.trials[trial];
      for (let row = 0; row < gradients.length; row++)
        for (let i = 0; i < shares.length; i++) gradients[row][i] += 2 * this.weights[trial][row] * share * shares[i];
    });
    const tangent = { ...this.base, point, values: this.valuesAt(point), gradients };
    return { ...tangent, point: this.here.point, values: valuesAt(tangent, this.here.point) };
  }

  learn(point: Point, values: readonly number[], isBetter: boolean): void {
    const { base, trials } = this;
    const move = moveBetween(base.point, point);
    const misses = valuesAt(base, point).map((linear, row) => values[row] - linear);
    trials.push({ move, shares: sharesAlong(move, this.metric), misses });
    const overlaps = trials.map((one) =>
      trials.map((other) => dot(other.shares, one.move) ** 2 + (one === other ? SLACK : 0)),
    );
    this.weights = solve(new Matrix(overlaps), new Matrix(trials.map((trial) => trial.misses))).to2DArray();
    if (isBetter) this.here = { point, values };
    const modelled = this.valuesAt(this.here.point);
    this.offsets = this.offsets.map((offset, row) => offset + this.here.values[row] - modelled[row]);
  }

  private sharesOf(point: Point): number[] {
    const move = moveBetween(this.base.point, point);
    return this.trials.map(({ shares }) => dot(shares, move));
  }
}
