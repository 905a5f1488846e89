/** The slot's equation solved for a wave into one port: in full, or as a first-order change from a nearly equal antenna's answer. */

import { once } from '../../numerics/memoize.js';
import { denseSolver } from './denseSolver.js';
import { iterativeSolver } from './iterativeSolver.js';
import type { SlotEquation, Solver } from './SlotEquation.js';

/** The field for a wave of unit amplitude into one port. */
export interface Answer {
  readonly voltages: Float64Array;
  /** Of each line, at the pieces' ends. */
  readonly amplitudes: readonly Float64Array[];
}

/** An answer, and what its own equation leaves unbalanced. An iteration leaves as much as a small change of the antenna would. */
interface Start {
  readonly voltages: Float64Array;
  readonly residual: Float64Array;
}

/** What nearly equal antennas need. */
export interface Kept {
  readonly solver: Solver;
  /** For each port. Each is worked out when the first of them asks. */
  readonly starts: readonly (() => Start)[];
}

/** Of an iteration, as a share of a neighbour's change, and so of a gradient. */
const CHANGE_TOLERANCE = 2e-3;

/** One that `isFleeting` is good until the next is made. */
export const solverOf = (equation: SlotEquation, isFleeting = false): Solver =>
  equation.size <= equation.layout.resolution.mostDense
    ? denseSolver(equation, isFleeting)
    : iterativeSolver(equation, isFleeting);

export const keptOf = (equation: SlotEquation, solver: Solver, answers: readonly (() => Answer)[]): Kept => ({
  solver,
  starts: answers.map((answer, port) =>
    once(() => {
      const { voltages } = answer();
      return { voltages, residual: equation.residual(voltages, port as 0 | 1) };
    }),
  ),
});

function stepFrom(start: Start, equation: SlotEquation, solver: Solver, port: 0 | 1): Float64Array {
  const residual = equation.residual(start.voltages, port);
  for (let at = 0; at < residual.length; at++) residual[at] -= start.residual[at];
  const voltages = solver.solve(residual, CHANGE_TOLERANCE);
  for (let at = 0; at < voltages.length; at++) voltages[at] += start.voltages[at];
  return voltages;
}

export function answerOf(equation: SlotEquation, solver: Solver, port: 0 | 1, start?: Start): Answer {
  const voltages = start ? stepFrom(start, equation, solver, port) : solver.solve(equation.drive(port));
  const amplitudes = equation.waves(voltages, port).map(({ fromFeed, fromLoad }) => {
    for (let at = 0; at < fromFeed.length; at++) fromFeed[at] += fromLoad[at];
    return fromFeed;
  });
  return { voltages, amplitudes };
}
