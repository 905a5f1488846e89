/**
 * A long slot, in time and memory that grow about as its length. Its matrix is a band, which is factored, and the reactions of far
 * cells, which GMRES applies by fast transforms.
 */
import { gmres } from '../../numerics/gmres.js';
import { Unresolvable } from '../Unresolvable.js';
import { farReactionsOf } from './farReactions.js';
import { preconditionerOf, REACH } from './preconditioner.js';
import type { SlotEquation, Solver } from './SlotEquation.js';

const MOST_ITERATIONS = 400;

/** The matrix times the voltages that the band alone gives for `right`. */
function productOf(equation: SlotEquation): (voltages: Float64Array, right: Float64Array) => Float64Array {
  // The band leaves a slant's coupling out too.
  if (equation.slants) return (voltages) => equation.residual(voltages).map((value) => -value);
  const far = farReactionsOf(equation, REACH);
  return (voltages, right) => {
    const product = far(voltages);
    for (let at = 0; at < product.length; at++) product[at] += right[at];
    return product;
  };
}

export function iterativeSolver(equation: SlotEquation, isFleeting = false): Solver {
  const precondition = preconditionerOf(equation, isFleeting);
  const times = productOf(equation);
  return {
    phase: Number.NaN,
    solve(right, tolerance = equation.layout.resolution.iterationTolerance) {
      const solution = gmres({ precondition, times }, right, tolerance, MOST_ITERATIONS);
      if (!solution) throw new Unresolvable('the slot is long and rings too sharply to be solved');
      return solution;
    },
  };
}
