/** A sample's constraints as linear in its errors. Ten gradients then stand for thousands of solves. */

import { range, sort } from 'd3-array';
import type { Problem } from '../../optimize/types.js';
import type { Constraint } from '../assess/Assessment.js';
import type { Errors } from './samples.js';

/** In standard deviations. The full-wave solution's neighbours are first-order changes, and the mode's error is far below this. */
const GRADIENT_STEP = 0.1;

export const targetsAmong = (constraints: readonly Constraint[]): string[] => [
  ...new Set(constraints.map(({ target }) => target)),
];

export class LinearSamples {
  /** The targets' names, in the order of `worstOf`. */
  readonly targets: readonly string[];
  /** Each constraint's standard deviation. */
  readonly spreads: readonly number[];
  /** For each target, its constraints from the highest down: the value, the spread and the gradients of each. */
  private readonly tables: readonly Float64Array[];

  /** `gradients` has, for each constraint, its change for one standard deviation of each dimension. */
  constructor(
    readonly constraints: readonly Constraint[],
    readonly gradients: readonly (readonly number[])[],
  ) {
    this.targets = targetsAmong(constraints);
    this.spreads = gradients.map((row) => Math.hypot(...row));
    const rows = sort(constraints.keys(), (row) => -constraints[row].value);
    this.tables = this.targets.map((target) => {
      const own = rows.filter((row) => constraints[row].target === target);
      const width = 2 + gradients[own[0]].length;
      const table = new Float64Array(width * own.length);
      for (const [i, row] of own.entries())
        table.set([constraints[row].value, this.spreads[row], ...gradients[row]], width * i);
      return table;
    });
  }

  /** `constraints` are the design's own, at the frequencies of `samples`. The gradients are along `directions`, or each dimension. */
  static async of(
    samples: Problem,
    constraints: readonly Constraint[],
    directions?: readonly Errors[],
  ): Promise<LinearSamples> {
    const none = samples.levels.map(() => 0);
    const steps = (directions ?? none.map((_, dimension) => none.with(dimension, 1))).map((direction) =>
      direction.map((error) => GRADIENT_STEP * error),
    );
    const [centre, ...moved] = (await samples.evaluateNear?.(none, [none, ...steps])) ?? [];
    const gradientOf = (row: number, dimension: number): number =>
      (moved[dimension].constraints[row] - centre.constraints[row]) / GRADIENT_STEP || 0;
    return new LinearSamples(
      constraints,
      constraints.map((_, row) => range(steps.length).map((dimension) => gradientOf(row, dimension))),
    );
  }

  worstOf(errors: Errors): number[] {
    let squared = 0;
    for (let i = 0; i < errors.length; i++) squared += errors[i] * errors[i];
    return this.tables.map((table) => worstIn(table, errors, Math.sqrt(squared)));
  }
}

/** `size` is the errors' length. */
function worstIn(table: Float64Array, errors: Errors, size: number): number {
  let worst = -Infinity;
  for (let at = 0; at < table.length; at += 2 + errors.length) {
    // By Cauchy and Schwarz, most rows cannot reach the worst so far.
    if (table[at] + table[at + 1] * size < worst) continue;
    let value = table[at];
    for (let i = 0; i < errors.length; i++) value += table[at + 2 + i] * errors[i];
    worst = Math.max(worst, value);
  }
  return worst;
}

export const passes = (worst: readonly number[]): boolean => worst.every((value) => value <= 0);

export const shareMeeting = (samples: readonly (readonly number[])[]): number =>
  samples.filter(passes).length / samples.length;
