/** Complex sequences here are (re, im) pairs in one array. */
import Fft from 'fft.js';
import { type Complex, complex } from './complex.js';
import { memoize } from './memoize.js';

const plans = memoize<Fft>(16);

export const powerOfTwoAbove = (count: number): number => 2 ** Math.max(2, Math.ceil(Math.log2(count)));

/** Σ xₙ·exp(−2πj·kn/size) of a sequence that is padded with zeros to `size`, a power of two. `transform` is overwritten. */
export function fourier(values: Float64Array, size: number, transform = new Float64Array(2 * size)): Float64Array {
  let padded = values;
  if (values.length < 2 * size) {
    padded = new Float64Array(2 * size);
    padded.set(values);
  }
  plans(size, () => new Fft(size)).transform(transform, padded);
  return transform;
}

export function inverseFourier(transform: Float64Array, values = new Float64Array(transform.length)): Float64Array {
  const size = transform.length / 2;
  plans(size, () => new Fft(size)).inverseTransform(values, transform);
  return values;
}

/** With this many samples to a lobe, six-point interpolation is good to 1e-6 of the peak. */
const OVERSAMPLING = 6;
/** Lagrange's denominators for the points −2 … 3. */
const DENOMINATORS = [-120, 24, -12, 12, -24, 120];

/** Σ xₙ·exp(j·phase·(n − middle)) as a function of the phase step, where `middle` is half the length, rounded down. */
export function spectrumOf(values: Float64Array): (phase: number) => Complex {
  const count = values.length / 2;
  const size = powerOfTwoAbove(OVERSAMPLING * count);
  const middle = count >> 1;
  const centred = new Float64Array(2 * size);
  centred.set(values.subarray(2 * middle));
  centred.set(values.subarray(0, 2 * middle), 2 * (size - middle));
  const samples = fourier(centred, size);
  return (phase) => {
    const position = (-phase * size) / (2 * Math.PI);
    const below = Math.floor(position);
    // Just off a sample, where the weights would be 0/0.
    const t = Math.min(1 - 1e-12, Math.max(1e-12, position - below));

    const product = (t + 2) * (t + 1) * t * (t - 1) * (t - 2) * (t - 3);
    let re = 0;
    let im = 0;
    for (let i = 0; i < 6; i++) {
      const weight = product / ((t + 2 - i) * DENOMINATORS[i]);
      const at = 2 * ((below + i - 2) & (size - 1));
      re += weight * samples[at];
      im += weight * samples[at + 1];
    }
    return complex(re, im);
  };
}
