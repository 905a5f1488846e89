/** A row fed at its first port with unit power. A wave of amplitude A drives a slot by −√2·c·A, and its field v launches c·v/√2. */

import { range, sum } from 'd3-array';
import { abs2, add, addScaled, type Complex, complex, scale } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import { closedDominantMode } from '../modes/closedGuide.js';
import { betweenFeeds, cascade } from '../network/connect.js';
import type { Matrix, Network } from '../network/Network.js';
import { line, radiatingNetwork, twoPort } from '../network/Network.js';
import { pairAt } from '../spectral/guideTerm.js';
import { dot } from './Coupling.js';
import type { RowEquation } from './RowEquation.js';
import { guideImpedance, transitionOf } from './transition.js';

/** The row's answer to a wave from one end of its own guide. */
interface Answer {
  readonly fields: Float64Array;
  readonly reflection: Complex;
  readonly transmission: Complex;
}

/** By reciprocity, the wave that the fields send back the way that the drive came. */
const launched = (drive: Float64Array, fields: Float64Array): Complex => scale(dot(drive, fields), -0.5);

/** What lies before each of the row's own ports, with its port 0 outward. */
function feedsOf({ row, rows, k0, decay }: RowEquation, impedance: number): [Network, Network] {
  const outer =
    row.feed?.(k0, impedance) ?? (row.transition ? transitionOf(row, row.transition, k0) : line(impedance, complex(1)));
  const feed = rows ? cascade([outer, { ...rows.network, impedances: [impedance, impedance] }]) : outer;
  return [feed, row.load?.(feed, decay) ?? feed];
}

export class RowSolution {
  readonly isFed: boolean;
  readonly fields: Float64Array;
  readonly s11: Complex;
  readonly s21: Complex;
  /** From port to port. It may need a solve of its own, from the load's end. */
  readonly network: () => Network;
  private readonly drives: readonly Float64Array[];
  private readonly feeds: readonly [Network, Network] | undefined;
  private readonly answers: readonly (() => Answer)[];

  /** `near` is the solution of a nearly equal row. */
  constructor(
    readonly equation: RowEquation,
    near?: RowSolution,
  ) {
    const { row, k0 } = equation;
    this.isFed = [row.section, ...(row.transition?.sections ?? [])].every(
      (section) => closedDominantMode(section, k0) > 0,
    );
    const hasFeeds = Boolean(row.feed ?? row.transition ?? row.load ?? row.copies);
    this.drives = this.drivesOf(0);
    const impedance = guideImpedance(row, k0);
    this.feeds = hasFeeds && this.isFed ? feedsOf(equation, impedance) : undefined;
    const guesses = [near?.answers[0]().fields, hasFeeds ? near?.answers[1]().fields : undefined];
    this.answers = [0, 1].map((end) => once(() => this.answerTo(end, guesses[end])));
    this.network = once(() => {
      const [forward, backward] = this.answers.map((answer) => answer());
      const slots = radiatingNetwork(
        twoPort(forward.reflection, forward.transmission, backward.reflection),
        [impedance, impedance],
        [forward.fields, backward.fields],
      );
      return this.feeds ? betweenFeeds(slots, ...this.feeds) : slots;
    });
    if (this.feeds) {
      const { s, fields = [] } = this.network();
      [this.fields, this.s11, this.s21] = [fields[0], s[0][0], s[1][0]];
    } else {
      ({ fields: this.fields, reflection: this.s11, transmission: this.s21 } = this.answers[0]());
    }
  }

  /** Each slot's half-wave voltage on its outer face, up to a common factor. */
  get voltages(): Complex[] {
    const { slots, stride, outerOffset } = this.equation;
    return slots.map(({ length }, i) => scale(pairAt(this.fields, i * stride + outerOffset), length));
  }

  /** The share of the power that would reach the load if there were no slots, and no reflections. */
  get unslottedShare(): number {
    const [feed = 1] = this.feeds?.map(({ s }) => abs2(s[1][0])) ?? [];
    const { circuit, transmission } = this.equation;
    return feed * feed * abs2(circuit?.direct[1][0] ?? transmission);
  }

  private get direct(): Matrix {
    const { circuit, posts, transmission } = this.equation;
    const plain = circuit?.direct ?? twoPort(complex(0), transmission, complex(0));
    return posts?.scattering.map((row, to) => row.map((entry, from) => add(entry, plain[to][from]))) ?? plain;
  }

  /** The share of the incident power that leaves by either end in the other propagating modes. */
  get inOtherModes(): number {
    const { modes } = this.equation.guide;
    const others = range(1, modes.length).filter((mode) => modes[mode].decay.im > modes[mode].decay.re);
    return sum(others, (mode) => sum(this.drivesOf(mode), (drive) => abs2(launched(drive, this.fields))));
  }

  /** By a unit wave of one mode into each port. */
  private drivesOf(mode: number): Float64Array[] {
    const { stride, circuit, runOf } = this.equation;
    const ofEnds = this.equation.endDrives(mode);
    return [0, 1].map((port) => {
      const drive = new Float64Array(stride * ofEnds.length);
      ofEnds.forEach((ways, i) => {
        if (!circuit) drive.set(ways[port], i * stride);
        else
          for (const way of [0, 1]) addScaled(drive, i * stride, circuit.incident(2 * runOf[i] + way, port), ways[way]);
      });
      return drive;
    });
  }

  private answerTo(port: number, guess: Float64Array | undefined): Answer {
    const fields = this.equation.solve(this.drives[port], guess);
    const { direct } = this;
    const [reflection, transmission] = [port, 1 - port].map((to) =>
      add(direct[to][port], launched(this.drives[to], fields)),
    );
    return { fields, reflection, transmission };
  }
}
