import { putCosAndSinc } from './pairs.js';

/** Never assign to a part, even of a fresh one: V8 would then throw away all the code that it has compiled for these. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const add = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const sub = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const scale = (a: Complex, factor: number): Complex => ({ re: a.re * factor, im: a.im * factor });
export const conj = (a: Complex): Complex => ({ re: a.re, im: -a.im });
export const abs2 = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => Math.sqrt(abs2(a));
export const distance = (a: Complex, b: Complex): number => Math.sqrt((a.re - b.re) ** 2 + (a.im - b.im) ** 2);

export const mul = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export function div(a: Complex, b: Complex): Complex {
  const inverse = 1 / abs2(b);
  return { re: (a.re * b.re + a.im * b.im) * inverse, im: (a.im * b.re - a.re * b.im) * inverse };
}

export function weightedSum(weights: ArrayLike<number>, values: readonly Complex[]): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < values.length; i++) {
    re += weights[i] * values[i].re;
    im += weights[i] * values[i].im;
  }
  return { re, im };
}

/** The principal root. */
export function sqrt(a: Complex): Complex {
  const large = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  const small = large === 0 ? 0 : a.im / (2 * large);
  // V8 can keep an object in registers only if one expression makes it.
  return { re: a.re >= 0 ? large : Math.abs(small), im: a.re >= 0 ? small : a.im < 0 ? -large : large };
}

/** a·jⁿ for a whole n ≥ 0. */
export function quarterTurns(a: Complex, n: number): Complex {
  const sign = n & 2 ? -1 : 1;
  return { re: sign * (n & 1 ? -a.im : a.re), im: sign * (n & 1 ? a.re : a.im) };
}

/** exp(j·phase) */
export const phasor = (phase: number): Complex => ({ re: Math.cos(phase), im: Math.sin(phase) });

export function exp(a: Complex): Complex {
  const size = Math.exp(a.re);
  return { re: size * Math.cos(a.im), im: size * Math.sin(a.im) };
}

const series = new Float64Array(4);

/** cos x and sin(x)/x, from x², in which both are entire. */
export function cosAndSinc({ re, im }: Complex): [cos: Complex, sinc: Complex] {
  series[0] = re;
  series[1] = im;
  putCosAndSinc(series, 0);
  return [complex(series[0], series[1]), complex(series[2], series[3])];
}

/** As (re, im) pairs. */
export function asPairs(values: readonly Complex[]): Float64Array {
  const pairs = new Float64Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    pairs[2 * i] = values[i].re;
    pairs[2 * i + 1] = values[i].im;
  }
  return pairs;
}

/** Adds `factor` times a vector of (re, im) pairs to `total`, from `start` on. */
export function addScaled(total: Float64Array, start: number, { re, im }: Complex, vector: Float64Array): void {
  for (let at = 0; at < vector.length; at += 2) {
    total[start + at] += re * vector[at] - im * vector[at + 1];
    total[start + at + 1] += re * vector[at + 1] + im * vector[at];
  }
}
