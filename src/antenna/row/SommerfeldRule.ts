/**
 * Sommerfeld's integral at a grid of distances, as one matrix. In units of k0 it depends on no frequency, so it is made once.
 * The path runs above the poles and the branch point, and then along the real axis. There the spectrum is smooth, so a
 * window may end it after a few turns of J₀.
 */
import { pairs, range } from 'd3-array';
import { besselJ } from '../../numerics/bessel.js';
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { add, type Complex, complex, mul, phasor, scale, sub } from '../../numerics/complex.js';
import { forEachGaussNode } from '../../numerics/gaussLegendre.js';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import { linspace } from '../../numerics/linspace.js';
import { memoize } from '../../numerics/memoize.js';

/** Nearer than this, a kernel is its static 1/ρ. */
const LEAST_DISTANCE = 1e-4;
/** The grid's steps: in ln ρ, and in the phase of the beat. */
const STEPS = { log: 0.17, phase: 0.45 };
const STENCIL = 6;
/** In radians of J₀ past the bend. The window leaks about exp(−width²/4). */
const WINDOW = { middle: 24, width: 7, end: 48 };
const TAIL_GROWTH = 1.5;

/** ½·erfc(x), by Page's (1977) logistic form. Its smoothness matters here, and its digits do not. */
const falling = (x: number): number => 1 / (1 + Math.exp(2.2568 * x + 0.2 * x ** 3));

const rules = memoize<SommerfeldRule>(12);

export class SommerfeldRule {
  readonly path: Complex[] = [];
  /** For each distance, the weights of the first nodes as (re, im) pairs. */
  private readonly weights: Float64Array[];

  /** Needs are rounded up, so that a band and a search share a few rules. */
  static covering(reach: number, slowest: number, beat: number): SommerfeldRule {
    const powerOfTwo = (value: number): number => 2 ** Math.ceil(Math.log2(value));
    const needs = [powerOfTwo(reach), Math.ceil(2.3 * slowest + 0.2) / 2, powerOfTwo(Math.max(beat, 1 / reach))];
    return rules(needs.join(), () => new SommerfeldRule(needs[0], needs[1], needs[2]));
  }

  private constructor(
    reach: number,
    bend: number,
    private readonly beat: number,
  ) {
    const lift = Math.min(0.25, 2 / reach);
    const steps: Complex[] = [];
    const follow = (corners: readonly Complex[], count: number): void => {
      for (const [from, to] of pairs(corners))
        forEachGaussNode(0, 1, count, (share, weight) => {
          this.path.push(add(from, scale(sub(to, from), share)));
          steps.push(scale(sub(to, from), weight));
        });
    };
    const above = linspace(lift, bend, 2 + Math.floor(bend / lift / 2.5)).map((re) => complex(re, lift));
    follow([complex(0), ...above, complex(bend + lift)], 8);
    const panels = Math.log(WINDOW.end / LEAST_DISTANCE / lift) / Math.log(TAIL_GROWTH);
    const tail = range(panels + 1).map((i) => complex(bend + lift * TAIL_GROWTH ** i));
    follow(tail, 11);

    const bessel = new Float64Array(2);
    this.weights = range(Math.ceil(this.placeOf(1.02 * reach + 0.2)) + STENCIL / 2 + 1).map((row) => {
      const distance = Math.exp(bracketedRoot((log) => this.placeOf(Math.exp(log)) - row, -10, 12, 1e-13));
      const factor = scale(phasor(distance), distance / (2 * Math.PI));
      const used = this.path.filter((kt) => (kt.re - bend) * distance < WINDOW.end);
      const weights = new Float64Array(2 * used.length);
      used.forEach((kt, node) => {
        besselJ(kt.re * distance, kt.im * distance, 1, bessel);
        const window = falling(((kt.re - bend) * distance - WINDOW.middle) / WINDOW.width);
        const { re, im } = mul(mul(complex(bessel[0], bessel[1]), factor), mul(kt, steps[node]));
        weights.set([window * re, window * im], 2 * node);
      });
      return weights;
    });
  }

  /** From two spectra at each node, what writes ρ·exp(jρ) times their two kernels. All are (re, im) pairs. */
  transform(spectra: Float64Array): (distance: number, out: Float64Array) => void {
    const rows = new Float64Array(4 * this.weights.length);
    this.weights.forEach((weights, row) => {
      for (let kernel = 0; kernel < 4; kernel += 2) {
        let re = 0;
        let im = 0;
        for (let at = 0, node = kernel; at < weights.length; at += 2, node += 4) {
          re += weights[at] * spectra[node] - weights[at + 1] * spectra[node + 1];
          im += weights[at] * spectra[node + 1] + weights[at + 1] * spectra[node];
        }
        rows[4 * row + kernel] = re;
        rows[4 * row + kernel + 1] = im;
      }
    });
    const stencil = new Float64Array(STENCIL);
    return (distance, out) => {
      const place = this.placeOf(Math.max(distance, LEAST_DISTANCE));
      const first = Math.max(0, Math.floor(place) + 1 - STENCIL / 2);
      lagrangeWeights(place - first, stencil);
      out.fill(0);
      for (let i = 0; i < STENCIL; i++)
        for (let at = 0; at < 4; at++) out[at] += stencil[i] * rows[4 * (first + i) + at];
    };
  }

  private placeOf(distance: number): number {
    return Math.log(distance / LEAST_DISTANCE) / STEPS.log + (this.beat * distance) / STEPS.phase;
  }
}
