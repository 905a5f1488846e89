/**
 * An anchor's admittance B(ky) loses its guide modes' poles, and the rest is split as
 *
 *     B(ky) = mass + σ(ky)·stiffness(ky)      σ = (2·sin(ky·h/2)/h)²
 *
 * The mass acts on the voltage at a sample, and the stiffness on its differences over cells, as in a mixed-potential
 * equation. On a uniform slot the grid then has the exact admittance for every |ky| < π/h, so its waves have no
 * dispersion error; and where the slot's width steps, the voltage stays continuous.
 */

import { type Complex, complex, cosAndSinc, div, mul, scale, sub } from '../../numerics/complex.js';
import { seriesOf } from './KyPath.js';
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
  /** cos(ky·h) */
  readonly cos: Complex;
  readonly sigma: Complex;
}

export function sampleAt(s: Complex, step: number): KySample {
  const [cos] = cosAndSinc(scale(s, step * step));
  return { s, cos, sigma: scale(sub(complex(1), cos), 2 / (step * step)) };
}

export class Remainder {
  /** One for each of the setting's kinds. */
  readonly poles: Pole[];
  /** For each pair of faces, in the order of `SectionAdmittance.at`. */
  readonly mass: Complex[];
  private readonly admittance: SectionAdmittance;
  private readonly poleTerms: { cos: Complex; residues: Complex[] }[];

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
        residues: pairs.map(([a, b]) => scale(mul(mul(coupling[a], coupling[b]), sinc), (step * step) / 2)),
      };
    });
    const [nearer, farther] = [NEAR_ZERO, scale(NEAR_ZERO, 2)].map((s) => this.at(sampleAt(s, step)));
    this.mass = nearer.map((value, pair) => sub(scale(value, 2), farther[pair]));
  }

  /** For each pair of faces, the stiffness as a series on the panel whose samples these are. */
  series(samples: readonly KySample[]): Complex[][] {
    const { mass } = this;
    const stiffnesses = mass.map((): Complex[] => []);
    for (const sample of samples) {
      const values = this.at(sample);
      for (let pair = 0; pair < mass.length; pair++)
        stiffnesses[pair].push(div(sub(values[pair], mass[pair]), sample.sigma));
    }
    return stiffnesses.map(seriesOf);
  }

  /**
   * The outer face's field, order by order, for the dominant line and then for each face's voltage. Its shape changes slowly
   * with ky, so it is taken at the guide's own wave, where the power is. Order 0 is the voltage itself, and is left at zero.
   */
  fields(): Float64Array {
    const [dominant] = this.poles;
    const { orders } = this.setting.resolution;
    const fields = this.admittance.fields(complex(Math.min(0.8, Math.max(0.05, dominant.s.re)), 0.01), dominant);
    const values = new Float64Array(FIELD_SIZE * orders * fields.length);
    fields.forEach(({ basis, x, y }, source) => {
      basis.orders.forEach((order, p) => {
        if (order > 0 && order < orders)
          values.set([x[p].re, x[p].im, y[p].re, y[p].im], FIELD_SIZE * (source * orders + order));
      });
    });
    return values;
  }

  private at({ s, cos }: KySample): Complex[] {
    const values = this.admittance.at(s);
    for (const pole of this.poleTerms)
      for (let pair = 0; pair < values.length; pair++)
        values[pair] = sub(values[pair], div(pole.residues[pair], sub(pole.cos, cos)));
    return values;
  }
}
