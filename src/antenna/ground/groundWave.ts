import { type Complex, complex } from '../../numerics/complex.js';

/** Past this |w| the series loses its digits, and the cover is too thick for the estimate anyway. */
const MOST_W = 3;
const TERMS = 80;

/**
 * How much a cover strengthens the wave that runs along the plane to an edge: Norton's attenuation function,
 *
 *     A = 1 + √π·w·exp(w²)·erfc(−w) = 1 + √π·Σ wⁿ⁺¹/Γ(n/2 + 1)        w² = −j·κ²·d/(2·kt)
 *
 * κ is the decay rate of the cover's surface wave, and kt the wavenumber across the axis, both in rad/mm. Within a
 * radian of the edge no such wave has formed, and A fades to 1.
 */
export function groundWave(decay: number, kt: number, distanceMm: number): Complex {
  const size = Math.min(MOST_W, decay * Math.sqrt(distanceMm / (2 * Math.sqrt(kt * kt + decay * decay + 1e-18))));
  // Terms of even and of odd n. Each is the one two before it, times w²/(n/2).
  let evenRe = size * Math.sqrt(Math.PI / 2);
  let evenIm = -evenRe;
  let oddRe = 0;
  let oddIm = -2 * size * size;
  let re = 0;
  let im = 0;
  for (let n = 2; n < TERMS && Math.abs(evenRe) + Math.abs(evenIm) > 1e-7; n += 2) {
    re += evenRe + oddRe;
    im += evenIm + oddIm;
    const even = (2 * size * size) / n;
    const odd = (2 * size * size) / (n + 1);
    const nextEvenRe = even * evenIm;
    const nextOddRe = odd * oddIm;
    evenIm = -even * evenRe;
    oddIm = -odd * oddRe;
    evenRe = nextEvenRe;
    oddRe = nextOddRe;
  }
  const formed = (kt * distanceMm) ** 2 / (1 + (kt * distanceMm) ** 2);
  return complex(1 + formed * re, formed * im);
}
