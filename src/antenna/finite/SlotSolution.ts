/** The finite slot at one frequency, fed with a unit wave of the dominant mode. */

import { cumsum, pairs, sum } from 'd3-array';
import { abs2, type Complex, complex, div, mul, sqrt, sub } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import { FREE_SPACE_OHMS } from '../crossSection.js';
import { betweenFeeds } from '../network/connect.js';
import type { Feed, Network } from '../network/Network.js';
import { radiatingNetwork, twoPort } from '../network/Network.js';
import { pairAt } from '../spectral/guideTerm.js';
import { type Answer, answerOf, type Kept, keptOf, solverOf } from './answers.js';
import { kernelsOf } from './kernels.js';
import type { SectionTables } from './SectionTable.js';
import { SlotEquation, type Solver } from './SlotEquation.js';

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
  private readonly kept: Kept | undefined;

  /**
   * k0 is in rad/mm. With `near`, the solution of a slightly different antenna that has kept its factors, this is the
   * first-order change from it: one factorisation serves the derivative of every output by every variable.
   */
  constructor(
    readonly tables: SectionTables,
    k0: number,
    options: { near?: SlotSolution; keepFactors?: boolean; isTwoPort?: boolean; feed?: Feed } = {},
  ) {
    const equation = new SlotEquation(tables.layout, kernelsOf(tables, k0, options.near?.equation.kernels));
    const near = options.near?.equation.size === equation.size ? options.near.kept : undefined;
    let solver: Solver | undefined = near?.solver ?? solverOf(equation, !options.keepFactors);
    const answerTo = (port: 0 | 1): Answer =>
      answerOf(equation, solver ?? solverOf(equation, true), port, near?.starts[port]());
    this.equation = equation;
    this.feed = options.feed;
    this.fromFeed = answerTo(0);
    this.fromLoad = once(() => answerTo(1));
    if (this.feed && this.isFed) {
      const { s, heat, fields = [] } = this.network();
      ({ voltages: this.voltages, amplitudes: this.amplitudes } = unpacked(fields[0], this.fromFeed));
      [this.s11, this.s21, this.inFeeds] = [s[0][0], s[1][0], heat[0][0].re];
    } else {
      ({ voltages: this.voltages, amplitudes: this.amplitudes } = this.fromFeed);
      [this.s11, this.s21] = this.ownScattering();
    }
    // The dominant line runs out through its ports, but another may be trapped between the transitions.
    this.phase = equation.lines.slice(1).reduce((phase, line) => phase + line.phase, solver.phase);
    this.kept = options.keepFactors ? keptOf(equation, solver, [() => this.fromFeed, this.fromLoad]) : undefined;
    if (this.kept || near) return;
    // A band holds hundreds of solutions, which is too many for their factors.
    if (options.isTwoPort) this.fromLoad();
    solver = undefined;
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
}
