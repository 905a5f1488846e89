/**
 * An anchor's admittance B(ky) loses its guide modes' poles, and the rest is split as
 *
 *     B(ky) = mass + σ(ky)·stiffness(ky)      σ = (2·sin(ky·h/2)/h)²
 *
 * The mass acts on the voltage at a sample, and the stiffness on its differences over cells, as in a mixed-potential
 * equation. On a uniform slot the grid then has the exact admittance for every |ky| < π/h, so its waves have no
 * dispersion error; and where the slot's width steps, the voltage stays continuous.
 */

import { asPairs, type Complex, complex, cosAndSinc, mul, scale, sqrt, sub } from '../../numerics/complex.js';
import { putQuotient } from '../../numerics/pairs.js';
import { addToSeries } from './KyPath.js';
import { type Pole, SectionAdmittance, type Setting } from './SectionAdmittance.js';
import type { Sides } from './sidesOf.js';

export const FACE_PAIRS = [
  [0, 0],
  [1, 0],
  [1, 1],
] as const;
/** The mass is extrapolated from this s and its double, since a mode at cut-off has its pole at zero. */
const NEAR_ZERO = complex(0, 1e-3);

/** Of each order in `fields`: E_x, and E_y over ky, as (re, im) pairs. */
export const FIELD_SIZE = 4;

/** What all anchors need at one ky. */
export interface KySample {
  readonly s: Complex;
  readonly ky: Complex;
  /** cos(ky·h) */
  readonly cos: Complex;
  readonly sigma: Complex;
}

export function sampleAt(s: Complex, step: number): KySample {
  const [cos] = cosAndSinc(scale(s, step * step));
  return { s, ky: sqrt(s), cos, sigma: scale(sub(complex(1), cos), 2 / (step * step)) };
}

/** The remainder at one ky, as an (re, im) pair for each pair of faces. */
const values = new Float64Array(2 * FACE_PAIRS.length);
/** Workspace: a quotient, and its divisor. */
const quotient = new Float64Array(4);
const DIVISOR = 2;

export class Remainder {
  /** One for each of the setting's kinds. */
  readonly poles: Pole[];
  /** For each pair of faces, in the order of `SectionAdmittance.at`, as (re, im) pairs. */
  readonly mass: Float64Array;
  private readonly admittance: SectionAdmittance;
  private readonly poleTerms: { cos: Complex; residues: Float64Array }[];

  /** `near` are the poles of a cross-section close by. */
  constructor(
    sides: Sides,
    private readonly setting: Setting,
    step: number,
    near?: readonly Pole[],
  ) {
    this.admittance = new SectionAdmittance(sides, setting);
    this.poles = setting.kinds.map((kind, line) => this.admittance.pole(kind, near?.[line]));
    // A line that is driven at the samples has c²·h²·sinc(βh)/(2·(cos βh − cos ky·h)) in place of c²/(ky² − β²).
    this.poleTerms = this.poles.map(({ s, coupling }) => {
      const [cos, sinc] = cosAndSinc(scale(s, step * step));
      const pairs = FACE_PAIRS.slice(0, 2 * setting.faces - 1);
      return {
        cos,
        residues: asPairs(pairs.map(([a, b]) => scale(mul(mul(coupling[a], coupling[b]), sinc), (step * step) / 2))),
      };
    });
    this.evaluate(sampleAt(NEAR_ZERO, step));
    this.mass = values.slice(0, 2 * (2 * setting.faces - 1));
    this.evaluate(sampleAt(scale(NEAR_ZERO, 2), step));
    for (let at = 0; at < this.mass.length; at++) this.mass[at] = 2 * this.mass[at] - values[at];
  }

  /** Adds the stiffness's series on the panel whose samples these are: for each pair of faces in turn, (re, im) pairs from `start` on. */
  addSeries(samples: readonly KySample[], series: Float64Array, start: number): void {
    const { mass } = this;
    const count = samples.length;
    for (let i = 0; i < count; i++) {
      this.evaluate(samples[i]);
      quotient[DIVISOR] = samples[i].sigma.re;
      quotient[DIVISOR + 1] = samples[i].sigma.im;
      for (let at = 0; at < mass.length; at += 2) {
        quotient[0] = values[at] - mass[at];
        quotient[1] = values[at + 1] - mass[at + 1];
        putQuotient(quotient, 0, quotient, 0, quotient, DIVISOR);
        addToSeries(series, start + at * count, count, i, quotient);
      }
    }
  }

  /**
   * The outer face's field, order by order, for the dominant line and then for each face's voltage. Its shape changes slowly
   * with ky, so it is taken at the guide's own wave, where the power is. Order 0 is the voltage itself, and is left at zero.
   */
  fields(): Float64Array {
    const [dominant] = this.poles;
    const { orders } = this.setting.resolution;
    const fields = this.admittance.fields(complex(Math.min(0.8, Math.max(0.05, dominant.s.re)), 0.01), dominant);
    const packed = new Float64Array(FIELD_SIZE * orders * fields.length);
    fields.forEach(({ basis, x, y }, source) => {
      basis.orders.forEach((order, p) => {
        if (order > 0 && order < orders)
          packed.set([x[p].re, x[p].im, y[p].re, y[p].im], FIELD_SIZE * (source * orders + order));
      });
    });
    return packed;
  }

  /** Into `values`. */
  private evaluate({ s, ky, cos }: KySample): void {
    this.admittance.putAt(s, ky, values);
    for (const pole of this.poleTerms) {
      quotient[DIVISOR] = pole.cos.re - cos.re;
      quotient[DIVISOR + 1] = pole.cos.im - cos.im;
      for (let at = 0; at < pole.residues.length; at += 2) {
        putQuotient(quotient, 0, pole.residues, at, quotient, DIVISOR);
        values[at] -= quotient[0];
        values[at + 1] -= quotient[1];
      }
    }
  }
}
