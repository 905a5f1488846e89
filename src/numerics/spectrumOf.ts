/**
 * A sequence's spectrum at any phase, as a B-spline through a short transform. The sequence is first divided by the spline's own
 * spectrum, so that only its aliases are left as an error (Beylkin 1995).
 */

import { type Complex, complex } from './complex.js';
import { planOf, powerOfTwoAbove, scramble } from './fourier.js';
import { memoize } from './memoize.js';

/** With this many samples to a lobe, a spline over eight of them is good to 1e-6 of the peak. */
const OVERSAMPLING = 2.7;
const POINTS = 8;
/** 7!, which the weights are left too large by. */
const WEIGHTS_SUM = 5040;

const corrections = memoize<Float64Array>(16);

/** For each distance from the sequence's middle. */
const correctionsFor = (size: number): Float64Array =>
  corrections(size, () =>
    Float64Array.from({ length: size / 2 }, (_, n) => {
      const angle = (Math.PI * n) / size;
      return (n === 0 ? 1 : angle / Math.sin(angle)) ** POINTS / WEIGHTS_SUM;
    }),
  );

/** An antenna's spectra are read at one phase, one after another, so the last weights are kept. The last number is their place. */
const weights = new Float64Array(POINTS + 1).fill(Number.NaN);

/** By Cox and de Boor's recurrence, for a place `t` of the way from one sample to the next. */
function weigh(t: number): void {
  weights[0] = 1;
  for (let degree = 1; degree < POINTS; degree++) {
    weights[degree] = t * weights[degree - 1];
    for (let i = degree - 1; i > 0; i--) weights[i] = (t + degree - i) * weights[i - 1] + (i + 1 - t) * weights[i];
    weights[0] *= 1 - t;
  }
  weights[POINTS] = t;
}

/** Σ xₙ·exp(j·phase·(n − middle)) as a function of the phase step, where `middle` is half the length, rounded down. `values` are (re, im) pairs. */
export function spectrumOf(values: Float64Array): (phase: number) => Complex {
  const count = values.length / 2;
  const size = powerOfTwoAbove(OVERSAMPLING * count);
  const factors = correctionsFor(size);
  const samples = new Float64Array(2 * size);
  for (let i = 0, n = -(count >> 1); i < count; i++, n++) {
    const at = 2 * (n & (size - 1));
    samples[at] = factors[Math.abs(n)] * values[2 * i];
    samples[at + 1] = factors[Math.abs(n)] * values[2 * i + 1];
  }
  scramble(samples);
  const { places } = planOf(size);
  return (phase) => {
    const position = (-phase * size) / (2 * Math.PI);
    const below = Math.floor(position);
    if (weights[POINTS] !== position - below) weigh(position - below);
    let re = 0;
    let im = 0;
    for (let i = 0; i < POINTS; i++) {
      const at = 2 * places[(below + i + 1 - POINTS / 2) & (size - 1)];
      re += weights[i] * samples[at];
      im += weights[i] * samples[at + 1];
    }
    return complex(re, im);
  };
}
