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

/** The spline's pieces, at a place `t` of the way from one sample to the next. The first four are the last four at 1 − t. */
function weigh(t: number): void {
  for (let side = 0; side < 2; side++) {
    const x = side ? 1 - t : t;
    const x2 = x * x;
    weights[side ? 0 : 7] = x2 * x2 * x2 * x;
    weights[side ? 1 : 6] = 1 + x * (7 + x * (21 + x * (35 + x * (35 + x * (21 + x * (7 - 7 * x))))));
    weights[side ? 2 : 5] = 120 + x * (392 + x * (504 + x * (280 + x2 * (-84 + x * (-42 + 21 * x)))));
    weights[side ? 3 : 4] = 1191 + x * (1715 + x * (315 + x * (-665 + x * (-315 + x * (105 + x * (105 - 35 * x))))));
  }
  weights[POINTS] = t;
}

/** For a sequence on its way through the transform. */
let workspace = new Float64Array(0);

/** The spline's samples in order, from POINTS/2 − 1 before the first to as many after the last as a phase can read. */
function samplesOf(values: Float64Array, size: number): Float64Array {
  const count = values.length / 2;
  const factors = correctionsFor(size);
  workspace = workspace.length === 2 * size ? workspace.fill(0) : new Float64Array(2 * size);
  const transform = workspace;
  for (let i = 0, n = -(count >> 1); i < count; i++, n++) {
    const at = 2 * (n & (size - 1));
    transform[at] = factors[Math.abs(n)] * values[2 * i];
    transform[at + 1] = factors[Math.abs(n)] * values[2 * i + 1];
  }
  scramble(transform);
  const { places } = planOf(size);
  const samples = new Float64Array(2 * (size + POINTS));
  for (let i = 0; i < size + POINTS; i++) {
    const at = 2 * places[(i + 1 - POINTS / 2) & (size - 1)];
    samples[2 * i] = transform[at];
    samples[2 * i + 1] = transform[at + 1];
  }
  return samples;
}

/** Σ xₙ·exp(j·phase·(n − middle)) as a function of the phase step, where `middle` is half the length, rounded down. `values` are (re, im) pairs. */
export function spectrumOf(values: Float64Array): (phase: number) => Complex {
  const size = powerOfTwoAbove((OVERSAMPLING * values.length) / 2);
  const samples = samplesOf(values, size);
  return (phase) => {
    const position = (-phase * size) / (2 * Math.PI);
    const below = Math.floor(position);
    if (weights[POINTS] !== position - below) weigh(position - below);
    let re = 0;
    let im = 0;
    for (let i = 0, at = 2 * (below & (size - 1)); i < POINTS; i++, at += 2) {
      re += weights[i] * samples[at];
      im += weights[i] * samples[at + 1];
    }
    return complex(re, im);
  };
}
