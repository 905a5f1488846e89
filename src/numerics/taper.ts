/** A smooth step from 1 down to 0 between `from` and `to`. */
export interface Taper {
  readonly from: number;
  readonly to: number;
  readonly sigma: number;
}

/**
 * An erfc step slow enough that cutting off exp(j·frequency·x) with it leaves a remainder of about
 * exp(−sharpness²). A sum or integral can then drop its oscillating part past the taper.
 */
export function taperFor(from: number, frequency: number, sharpness: number): Taper {
  const sigma = (2 * sharpness) / frequency;
  return { from, to: from + 2 * sharpness * sigma, sigma };
}

/** erfc by Abramowitz and Stegun 7.1.26. Its 1.5e-7 error is harmless: any smooth step serves. */
export function taperAt({ from, to, sigma }: Taper, x: number): number {
  if (x <= from) return 1;
  if (x >= to) return 0;
  const z = (x - (from + to) / 2) / sigma;
  const t = 1 / (1 + 0.3275911 * Math.abs(z));
  const series = t * (0.254829592 + t * (-0.284496736 + t * (1.421413741 + t * (-1.453152027 + t * 1.061405429))));
  const tail = 0.5 * series * Math.exp(-z * z);
  return z > 0 ? tail : 1 - tail;
}
