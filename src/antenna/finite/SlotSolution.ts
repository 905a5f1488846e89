/** The finite slot at one frequency, fed with a unit wave of the dominant mode. */

import { cumsum, pairs, sum } from 'd3-array';
import { abs2, type Complex, complex, div, mul, sqrt, sub } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import type { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { FREE_SPACE_OHMS } from '../crossSection.js';
import { betweenFeeds } from '../network/connect.js';
import type { Feed, Network } from '../network/Network.js';
import { radiatingNetwork, twoPort } from '../network/Network.js';
import { pairAt } from '../spectral/guideTerm.js';
import { denseSolver } from './denseSolver.js';
import type { Waves } from './GuideLine.js';
import { iterativeSolver } from './iterativeSolver.js';
import { kernelsOf } from './kernels.js';
import type { Layout } from './Layout.js';
import { SlotEquation } from './SlotEquation.js';

type Solver = Pick<SymmetricFactors, 'solve' | 'phase'>;

const solverOf = (equation: SlotEquation): Solver =>
  equation.size <= equation.layout.resolution.mostDense ? denseSolver(equation) : iterativeSolver(equation);

const amplitudesOf = (waves: readonly Waves[]): Float64Array[] =>
  waves.map(({ fromFeed, fromLoad }) => fromFeed.map((value, at) => value + fromLoad[at]));

/** The field for a wave of unit amplitude into one port. */
interface Answer {
  readonly voltages: Float64Array;
  /** Of each line, at the pieces' ends. */
  readonly amplitudes: readonly Float64Array[];
}

/** The voltages and then each line's amplitudes, times `factor`. */
function packed({ voltages, amplitudes }: Answer, factor: number): Float64Array {
  const parts = [voltages, ...amplitudes];
  const all = new Float64Array(sum(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) for (let i = 0; i < part.length; i++) all[at++] = factor * part[i];
  return all;
}

function unpacked(field: Float64Array, like: Answer): Answer {
  const ends = [0, ...cumsum([like.voltages, ...like.amplitudes], (part) => part.length)];
  const [voltages, ...amplitudes] = pairs(ends, (from, to) => field.slice(from, to));
  return { voltages, amplitudes };
}

export class SlotSolution {
  readonly equation: SlotEquation;
  readonly voltages: Float64Array;
  readonly amplitudes: readonly Float64Array[];
  /** Turns through π at each resonance of the slot; NaN for one too long for the dense solver. */
  readonly phase: number;
  /** Of the dominant mode, at the ports. */
  readonly s11: Complex;
  readonly s21: Complex;
  /** The share of the incident power that the feeds take. */
  readonly inFeeds: number = 0;
  private readonly feed: Feed | undefined;
  /** Without the feeds. */
  private readonly fromFeed: Answer;
  private readonly fromLoad: () => Answer;
  private factors: Solver | undefined;

  /**
   * k0 is in rad/mm. With `near`, the solution of a slightly different antenna that has kept its factors, this is the
   * first-order change from it: one factorisation serves the derivative of every output by every variable.
   */
  constructor(
    layout: Layout,
    k0: number,
    options: { near?: SlotSolution; keepFactors?: boolean; isTwoPort?: boolean; feed?: Feed } = {},
  ) {
    const { near, keepFactors } = options;
    const equation = new SlotEquation(layout, kernelsOf(layout, k0, near?.equation.kernels));
    const known = near?.equation.size === equation.size ? near.factors : undefined;
    const factors = known ?? solverOf(equation);
    this.equation = equation;
    this.factors = factors;
    this.feed = options.feed;
    this.fromFeed = this.answerTo(0, known && near?.fromFeed.voltages);
    this.fromLoad = once(() =>
      this.answerTo(1, this.factors && this.factors === near?.factors ? near?.fromLoad().voltages : undefined),
    );
    if (this.feed && this.isFed) {
      const { s, heat, fields = [] } = this.network();
      ({ voltages: this.voltages, amplitudes: this.amplitudes } = unpacked(fields[0], this.fromFeed));
      [this.s11, this.s21, this.inFeeds] = [s[0][0], s[1][0], heat[0][0].re];
    } else {
      ({ voltages: this.voltages, amplitudes: this.amplitudes } = this.fromFeed);
      [this.s11, this.s21] = this.ownScattering();
    }
    // The dominant line runs out through its ports, but another may be trapped between the transitions.
    this.phase = equation.lines.slice(1).reduce((phase, line) => phase + line.phase, factors.phase);
    if (keepFactors || known) return;
    // A band holds hundreds of solutions, which is too many for their factors.
    if (options.isTwoPort) this.fromLoad();
    this.factors = undefined;
  }

  network(): Network {
    const [feed, load] = this.equation.lines[0].ports;
    const backward = this.fromLoad();
    const [dominant] = backward.amplitudes;
    const slot = radiatingNetwork(
      twoPort(...this.ownScattering(), sub(pairAt(dominant, dominant.length - 2), complex(1))),
      [FREE_SPACE_OHMS / feed.re, FREE_SPACE_OHMS / load.re],
      [packed(this.fromFeed, 1), packed(backward, Math.sqrt(feed.re / load.re))],
    );
    return this.feed ? betweenFeeds(slot, this.feed(this.equation.kernels.k0, slot.impedances[0])) : slot;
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

  /** The share of the incident power that leaves by either port in the other modes. */
  get inOtherModes(): number {
    const powers = this.equation.lines.slice(1).map(({ ports }, other) => {
      const amplitudes = this.amplitudes[other + 1];
      return sum([0, 1], (port) => ports[port].re * abs2(pairAt(amplitudes, port * (amplitudes.length - 2))));
    });
    return sum(powers) / this.incident;
  }

  private ownScattering(): [s11: Complex, s21: Complex] {
    const [feed, load] = this.equation.lines[0].ports;
    const [dominant] = this.fromFeed.amplitudes;
    return [sub(pairAt(dominant, 0), complex(1)), mul(pairAt(dominant, dominant.length - 2), sqrt(div(load, feed)))];
  }

  /** With `start`, a nearly equal antenna's voltages, it is one step from those. */
  private answerTo(port: 0 | 1, start: Float64Array = new Float64Array(2 * this.equation.size)): Answer {
    const { equation } = this;
    const voltages = (this.factors ?? solverOf(equation))
      .solve(equation.residual(start, port))
      .map((change, at) => start[at] + change);
    return { voltages, amplitudes: amplitudesOf(equation.waves(voltages, port)) };
  }
}
