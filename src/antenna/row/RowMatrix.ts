/** A row's matrix at one frequency, and its solution by iteration. */

import type { DiagonalBlocks } from '../../numerics/DiagonalBlocks.js';
import { gmres, type System } from '../../numerics/gmres.js';
import { Unresolvable } from '../Unresolvable.js';
import type { Coupling } from './Coupling.js';
import type { FaceMatrix } from './FaceMatrix.js';
import { Preconditioner } from './Preconditioner.js';

/** The change from a nearly equal equation's solution is a slope, and needs only this share of itself, unless it is large. */
const CHANGE_TOLERANCE = { own: 5e-3, ofDrive: 2e-6 };
const MOST_ITERATIONS = 200;

function normOf(x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < x.length; at++) sum += x[at] * x[at];
  return Math.sqrt(sum);
}

export interface RowParts {
  /** Each slot's reactions with itself. */
  readonly own: DiagonalBlocks;
  readonly outside: FaceMatrix;
  readonly inside: readonly Coupling[];
  /** Where a slot's numbers on its outer face start. */
  readonly outerOffset: number;
}

export class RowMatrix {
  readonly preconditioner: Preconditioner;
  private readonly couplings: readonly Coupling[];

  /** A nearly equal matrix lends its preconditioner. */
  constructor(
    readonly parts: RowParts,
    near?: RowMatrix,
  ) {
    this.couplings = [...parts.inside, parts.outside];
    this.preconditioner =
      near?.parts.own.entries.length === parts.own.entries.length
        ? near.preconditioner
        : new Preconditioner(parts.own, this.couplings, parts.outerOffset);
  }

  /** `guess` is the solution of a nearly equal equation. */
  solve(drive: Float64Array, tolerance: number, guess?: Float64Array): Float64Array {
    if (guess?.length !== drive.length) return this.solveTo(drive, tolerance);
    const residual = this.times(guess);
    for (let at = 0; at < drive.length; at++) residual[at] = drive[at] - residual[at];
    const share = Math.min(CHANGE_TOLERANCE.own, (CHANGE_TOLERANCE.ofDrive * normOf(drive)) / normOf(residual));
    const x = this.solveTo(residual, share);
    for (let at = 0; at < x.length; at++) x[at] += guess[at];
    return x;
  }

  private solveTo(drive: Float64Array, tolerance: number): Float64Array {
    const { preconditioner } = this;
    const system: System = { precondition: (right) => preconditioner.estimate(right), times: (x) => this.times(x) };
    const solution = gmres(system, drive, tolerance, MOST_ITERATIONS);
    if (!solution) throw new Unresolvable("the row's equation does not converge");
    return solution;
  }

  private times(x: Float64Array): Float64Array {
    const out = this.parts.own.times(x);
    for (const coupling of this.couplings) coupling.addTimes(x, out);
    return out;
  }
}
