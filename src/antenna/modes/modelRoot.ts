/**
 * The local model of F(s) = V·G + opening·I, where I/V is the guide's dominant term and `opening` is 1 for the
 * antenna and 0 with the slot shorted. It takes the costly G as a straight line, and I and V to second order.
 */
import { type Complex, complex, sqrt } from '../../numerics/complex.js';
import type { DispersionEquation } from '../spectral/DispersionEquation.js';
import { CURRENT, CURVATURE, SLOPE, VOLTAGE } from '../spectral/guideTerm.js';

/** G near a point, as a straight line. */
export interface SlotLine {
  readonly s: Complex;
  readonly admittance: Complex;
  readonly slope: Complex;
  /** How far the root and the frequency have moved since the slope was measured; past 1 it is measured again. */
  readonly age: number;
}

export interface Root extends SlotLine {
  readonly k0: number;
  /** Estimated distance in s to the next root. */
  readonly separation: number;
  /** 0 for a pure guide mode, 1 for a pure slot mode: G's share of dF/ds. */
  readonly slotShare: number;
}

/** V⁽ⁿ⁾·G + opening·I⁽ⁿ⁾ for n = 0, 1, 2, then V·G′ and V′·G′, as (re, im) pairs. */
const parts = new Float64Array(10);

/**
 * The model's root nearest to `from`, where G follows `line`:
 *
 *     F = V·G + I      F′ = (V′G + I′) + V·G′      F″ = (V″G + I″) + 2V′G′      step = −2F/(F′ ± sqrt(F′² − 2F·F″))
 */
export function modelRoot(
  equation: DispersionEquation,
  k0: number,
  opening: number,
  line: SlotLine,
  from: Complex,
): Root {
  const term = equation.guideTerm(k0, from);
  const { re: slopeRe, im: slopeIm } = line.slope;
  const gRe = line.admittance.re + slopeRe * (from.re - line.s.re) - slopeIm * (from.im - line.s.im);
  const gIm = line.admittance.im + slopeRe * (from.im - line.s.im) + slopeIm * (from.re - line.s.re);
  for (let n = 0; n <= CURVATURE; n += SLOPE) {
    const vRe = term[VOLTAGE + n];
    const vIm = term[VOLTAGE + n + 1];
    parts[n] = vRe * gRe - vIm * gIm + opening * term[CURRENT + n];
    parts[n + 1] = vRe * gIm + vIm * gRe + opening * term[CURRENT + n + 1];
    if (n === CURVATURE) break;
    parts[6 + n] = vRe * slopeRe - vIm * slopeIm;
    parts[7 + n] = vRe * slopeIm + vIm * slopeRe;
  }
  const f1Re = parts[2] + parts[6];
  const f1Im = parts[3] + parts[7];
  const f2Re = parts[4] + 2 * parts[8];
  const f2Im = parts[5] + 2 * parts[9];
  const root = sqrt({
    re: f1Re * f1Re - f1Im * f1Im - 2 * (parts[0] * f2Re - parts[1] * f2Im),
    im: 2 * (f1Re * f1Im - parts[0] * f2Im - parts[1] * f2Re),
  });
  const sign = root.re * f1Re + root.im * f1Im >= 0 ? 1 : -1;
  const belowRe = f1Re + sign * root.re;
  const belowIm = f1Im + sign * root.im;
  const factor = -2 / (belowRe * belowRe + belowIm * belowIm);
  const stepRe = (parts[0] * belowRe + parts[1] * belowIm) * factor;
  const stepIm = (parts[1] * belowRe - parts[0] * belowIm) * factor;

  // Each of the two parts of F″ stands for another root; their cancelling must not hide both.
  const bend = Math.max(parts[4] ** 2 + parts[5] ** 2, 4 * (parts[8] ** 2 + parts[9] ** 2), f2Re * f2Re + f2Im * f2Im);
  const slotPart = Math.sqrt(parts[6] ** 2 + parts[7] ** 2);
  return {
    s: complex(from.re + stepRe, from.im + stepIm),
    admittance: complex(gRe + slopeRe * stepRe - slopeIm * stepIm, gIm + slopeRe * stepIm + slopeIm * stepRe),
    slope: line.slope,
    age: line.age,
    k0,
    separation: Math.min(2 * Math.sqrt((root.re * root.re + root.im * root.im) / bend), 1 + Math.abs(from.re)),
    slotShare: slotPart / (slotPart + Math.sqrt(parts[2] ** 2 + parts[3] ** 2)),
  };
}
