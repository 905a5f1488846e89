/** A long slot, in time and memory that grow about as its length. GMRES applies the exact equation by fast transforms. */
import { gmres } from '../../numerics/gmres.js';
import type { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { Unresolvable } from '../Unresolvable.js';
import { preconditionerOf } from './preconditioner.js';
import type { SlotEquation } from './SlotEquation.js';

const MOST_ITERATIONS = 400;

export function iterativeSolver(equation: SlotEquation): Pick<SymmetricFactors, 'solve' | 'phase'> {
  const { iterationTolerance } = equation.layout.resolution;
  const precondition = preconditionerOf(equation);
  return {
    // No determinant comes of it.
    phase: Number.NaN,
    solve(right) {
      const solution = gmres((x) => equation.residual(precondition(x)), right, iterationTolerance, MOST_ITERATIONS);
      if (!solution) throw new Unresolvable('the slot is long and rings too sharply to be solved');
      return precondition(solution).map((value) => -value);
    },
  };
}
