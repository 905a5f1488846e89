/**
 * The best move on a linear model of a worst-case problem. With a ceiling t over the terms and a slack e:
 *
 *     minimise t + weight·e + ½·damping·dᵀ·M·d   with   termᵢ + slopeᵢ·d ≤ t,   constraintⱼ + slopeⱼ·d ≤ e,   e ≥ 0
 *
 * M measures a move by how much it changes the rows, so that the move may be long where its effects cancel.
 */
import { range, sort } from 'd3-array';
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { clamp } from '../../numerics/clamp.js';
import type { Minimize } from './adapter.js';

export interface LinearModel {
  /** In the unit box. */
  readonly point: readonly number[];
  /** The terms, and then the constraints. */
  readonly values: readonly number[];
  /** For each row, its gradient along each variable. */
  readonly gradients: readonly (readonly number[])[];
  readonly termCount: number;
}

export interface StepOptions {
  readonly weight: number;
  readonly damping: number;
  /** Of NLopt. The first few come near the answer. */
  readonly mostCalls?: number;
}

/** Crossing the whole box counts as much as changing every row by this much. */
const BOX_LENGTH = 3;
/** Far outside anything that the damping lets a move reach. */
const FAR = 1e3;
const MOST_CALLS = 40;
/** A step that breaks a row by less than this keeps it. */
const KEPT = 1e-6;
/** How many rows join at a time. At most one for each variable binds the answer. */
const ROWS_A_VARIABLE = 3;

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const valuesAt = ({ point, values, gradients }: LinearModel, to: readonly number[]): number[] => {
  const move = to.map((value, i) => value - point[i]);
  return values.map((value, row) => value + dot(gradients[row], move));
};

export const slackOf = (values: readonly number[], termCount: number): number =>
  Math.max(0, ...values.slice(termCount));

export const meritOf = (values: readonly number[], termCount: number, weight: number): number =>
  (termCount > 0 ? Math.max(...values.slice(0, termCount)) : 0) + weight * slackOf(values, termCount);

export function metricOf({ gradients, point }: LinearModel): Matrix {
  const rows = new Matrix(gradients as number[][]);
  return rows
    .transpose()
    .mmul(rows)
    .div(gradients.length)
    .add(Matrix.eye(point.length).mul(BOX_LENGTH ** 2));
}

/** A constraint in the variables w, then t and weight·e. It holds where this is zero or less. */
interface Row {
  readonly value: number;
  readonly gradients: readonly number[];
}

/** Calls `visit` with each point that SLSQP tries, and returns the last. */
function descend(
  minimize: Minimize,
  rows: readonly Row[],
  start: readonly number[],
  hasTerms: boolean,
  mostCalls: number,
  visit: (w: readonly number[]) => void,
): readonly number[] {
  const n = start.length - 2;
  const jacobian = new Float64Array(rows.length * (n + 2));
  for (const [i, { gradients }] of rows.entries()) jacobian.set(gradients, i * (n + 2));
  let last = start;
  minimize({
    algorithm: 'LD_SLSQP',
    lower: [...range(n).map(() => -FAR), hasTerms ? start[n] - FAR : 0, 0],
    upper: [...range(n).map(() => FAR), start[n] + FAR, FAR * FAR],
    start,
    xTolerance: 1e-6,
    mostCalls,
    objective(variables, gradient) {
      const w = variables.slice(0, n);
      last = variables;
      visit(w);
      gradient?.set([...w, 1, 1]);
      return variables[n] + variables[n + 1] + dot(w, w) / 2;
    },
    constraintCount: rows.length,
    constraints(variables, out, gradients) {
      for (let i = 0; i < rows.length; i++) out[i] = rows[i].value + dot(rows[i].gradients, variables);
      gradients?.set(jacobian);
    },
  });
  return last;
}

/** The point that the model recommends. */
export function dampedStep(
  minimize: Minimize,
  model: LinearModel,
  { weight, damping, mostCalls = MOST_CALLS }: StepOptions,
): number[] {
  const { point, values, termCount } = model;
  // SLSQP starts from a unit Hessian, so in the variables w, with d = axes·w, its first step is already the answer.
  const axes = inverse(new CholeskyDecomposition(metricOf(model).mul(damping)).lowerTriangularMatrix);
  const [columns, moves] = [axes.to2DArray(), axes.transpose().to2DArray()];
  const rows: Row[] = [
    ...model.gradients.map((gradients, row) => ({
      value: values[row],
      gradients: columns.map((column) => dot(gradients, column)).concat(row < termCount ? [-1, 0] : [0, -1 / weight]),
    })),
    ...moves.map((gradients, i) => ({ value: point[i] - 1, gradients: [...gradients, 0, 0] })),
    ...moves.map((gradients, i) => ({
      value: -point[i],
      gradients: [...gradients.map((gradient) => -gradient), 0, 0],
    })),
  ];
  const ceiling = termCount > 0 ? Math.max(...values.slice(0, termCount)) : 0;
  const start = [...point.map(() => 0), ceiling, weight * slackOf(values, termCount)];

  let best = { point: [...point], merit: meritOf(values, termCount, weight) };
  const visit = (w: readonly number[]): void => {
    const to = moves.map((row, i) => clamp(point[i] + dot(row, w), 0, 1));
    const merit = meritOf(valuesAt(model, to), termCount, weight) + dot(w, w) / 2;
    if (merit < best.merit) best = { point: to, merit };
  };
  // Hundreds of lobes are far from their limit. The step is found on the nearest rows, and again with any that it breaks.
  const valueAt =
    (variables: readonly number[]): ((row: Row) => number) =>
    (row) =>
      row.value + dot(row.gradients, variables);
  const held = new Set(rows.slice(0, termCount));
  for (let added = sort(rows, valueAt(start)); added.length > 0; ) {
    for (const row of added.slice(-ROWS_A_VARIABLE * start.length)) held.add(row);
    const excess = valueAt(descend(minimize, [...held], start, termCount > 0, mostCalls, visit));
    added = sort(
      rows.filter((row) => !held.has(row) && excess(row) > KEPT),
      excess,
    );
  }
  return best.point;
}
