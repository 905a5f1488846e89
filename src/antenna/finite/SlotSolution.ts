/** The finite slot at one frequency, fed with a unit wave of the dominant mode. */

import { abs2, type Complex, complex, div, mul, sqrt, sub } from '../../numerics/complex.js';
import type { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { pairAt } from '../spectral/guideTerm.js';
import { denseSolver } from './denseSolver.js';
import type { Waves } from './GuideLine.js';
import { iterativeSolver } from './iterativeSolver.js';
import { kernelsOf } from './kernels.js';
import type { Layout } from './Layout.js';
import { SlotEquation } from './SlotEquation.js';

type Solver = Pick<SymmetricFactors, 'solve' | 'phase'>;

const amplitudesOf = (waves: readonly Waves[]): Float64Array[] =>
  waves.map(({ fromFeed, fromLoad }) => fromFeed.map((value, at) => value + fromLoad[at]));

function reflectionAtLoad(equation: SlotEquation, solver: Solver): Complex {
  const voltages = solver.solve(equation.residual(new Float64Array(2 * equation.size), 1));
  const [dominant] = amplitudesOf(equation.waves(voltages, 1));
  return sub(pairAt(dominant, dominant.length - 2), complex(1));
}

export class SlotSolution {
  readonly equation: SlotEquation;
  readonly voltages: Float64Array;
  /** Of each line, at the pieces' ends. */
  readonly amplitudes: readonly Float64Array[];
  /** Turns through π at each resonance of the slot; NaN for one too long for the dense solver. */
  readonly phase: number;
  /** The dominant mode's reflection at the load's port. A first-order change leaves it as it was. NaN if it was skipped. */
  readonly s22: Complex;
  private factors: Solver | undefined;

  /**
   * k0 is in rad/mm. With `near`, the solution of a slightly different antenna that has kept its factors, this is the
   * first-order change from it: one factorisation serves the derivative of every output by every variable.
   */
  constructor(
    layout: Layout,
    k0: number,
    options: { near?: SlotSolution; keepFactors?: boolean; skipS22?: boolean } = {},
  ) {
    const { near, keepFactors, skipS22 } = options;
    const equation = new SlotEquation(layout, kernelsOf(layout, k0, near?.equation.kernels));
    const known = near?.equation.size === equation.size ? near.factors : undefined;
    const isDense = equation.size <= layout.resolution.mostDense;
    const factors = known ?? (isDense ? denseSolver(equation) : iterativeSolver(equation));
    const start = known && near ? near.voltages : new Float64Array(2 * equation.size);
    this.equation = equation;
    this.voltages = factors.solve(equation.residual(start, 0)).map((change, at) => start[at] + change);
    this.amplitudes = amplitudesOf(equation.waves(this.voltages, 0));
    if (known && near) this.s22 = near.s22;
    else this.s22 = skipS22 ? complex(Number.NaN, Number.NaN) : reflectionAtLoad(equation, factors);
    // The dominant line runs out through its ports, but another may be trapped between the lead-ins.
    this.phase = equation.lines.slice(1).reduce((phase, line) => phase + line.phase, factors.phase);
    this.factors = keepFactors ? factors : undefined;
  }

  /** Whether the feed carries the dominant mode at all. */
  get isFed(): boolean {
    const [beta] = this.equation.lines[0].ports;
    return beta.re > -beta.im;
  }

  /** Twice the incident power. */
  get incident(): number {
    return this.equation.lines[0].ports[0].re;
  }

  /** Of the dominant mode, at the ports. */
  get s11(): Complex {
    return sub(pairAt(this.amplitudes[0], 0), complex(1));
  }

  get s21(): Complex {
    const [feed, load] = this.equation.lines[0].ports;
    return mul(pairAt(this.amplitudes[0], this.amplitudes[0].length - 2), sqrt(div(load, feed)));
  }

  /** The share of the incident power that leaves by the feed (0) or by the load (1), in every mode. */
  leaving(port: 0 | 1): number {
    const powers = this.equation.lines.map(({ ports }, line) => {
      const amplitudes = this.amplitudes[line];
      const wave = port === 0 && line === 0 ? this.s11 : pairAt(amplitudes, port * (amplitudes.length - 2));
      return ports[port].re * abs2(wave);
    });
    return powers.reduce((sum, power) => sum + power) / this.incident;
  }
}
