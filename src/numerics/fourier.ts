/** Complex sequences here are (re, im) pairs in one array. */

import { memoize } from './memoize.js';
import { ShelfCopy } from './shelf.js';
import { simd } from './simd.js';

interface Plan {
  /** For each power of two h below the size, exp(−πj·k/h) at h + k. */
  readonly turns: Float64Array;
  readonly copy: ShelfCopy;
  /** Where each term of a scrambled transform lies: at its index with the bits reversed. */
  readonly places: Int32Array;
}

const plans = memoize<Plan>(16);

export const planOf = (size: number): Plan =>
  plans(size, () => {
    const turns = new Float64Array(2 * size);
    const places = new Int32Array(size);
    for (let half = 1; half < size; half *= 2)
      for (let k = 0; k < half; k++) {
        turns[2 * (half + k)] = Math.cos((Math.PI * k) / half);
        turns[2 * (half + k) + 1] = -Math.sin((Math.PI * k) / half);
        places[half + k] = places[k] + size / (2 * half);
      }
    return { turns, places, copy: new ShelfCopy(() => [turns]) };
  });

/**
 * The transform in place, left in the order of `places`, which a convolution need not undo. It is Cooley and Tukey's, written out
 * here since a library's would not give the same bits as its twin in WebAssembly.
 */
export function scramble(values: Float64Array): void {
  const { turns, copy } = planOf(values.length / 2);
  const address = simd && values.length <= simd.scratch.length ? copy.addressIn(simd) : undefined;
  if (simd && address !== undefined) {
    simd.scratch.set(values);
    simd.scramble(simd.scratchAt(0), values.length / 2, address);
    values.set(simd.scratch.subarray(0, values.length));
    return;
  }
  for (let half = values.length / 2; half >= 2; half /= 2)
    for (let start = 0; start < values.length; start += 2 * half)
      for (let low = start, turn = half; low < start + half; low += 2, turn += 2) {
        const re = values[low] - values[low + half];
        const im = values[low + 1] - values[low + half + 1];
        values[low] += values[low + half];
        values[low + 1] += values[low + half + 1];
        values[low + half] = turns[turn] * re - turns[turn + 1] * im;
        values[low + half + 1] = turns[turn] * im + turns[turn + 1] * re;
      }
}

/** Its inverse, times the size. */
export function unscramble(values: Float64Array): void {
  const { turns } = planOf(values.length / 2);
  for (let half = 2; half < values.length; half *= 2)
    for (let start = 0; start < values.length; start += 2 * half)
      for (let low = start, turn = half; low < start + half; low += 2, turn += 2) {
        const re = turns[turn] * values[low + half] + turns[turn + 1] * values[low + half + 1];
        const im = turns[turn] * values[low + half + 1] - turns[turn + 1] * values[low + half];
        values[low + half] = values[low] - re;
        values[low + half + 1] = values[low + 1] - im;
        values[low] += re;
        values[low + 1] += im;
      }
}

export const powerOfTwoAbove = (count: number): number => 2 ** Math.max(2, Math.ceil(Math.log2(count)));

/** Σ xₙ·exp(−2πj·kn/size) of a sequence that is padded with zeros to `size`, a power of two. */
export function fourier(values: Float64Array, size: number): Float64Array {
  const [padded, transform] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const { places } = planOf(size);
  padded.set(values);
  scramble(padded);
  for (let k = 0; k < size; k++) {
    transform[2 * k] = padded[2 * places[k]];
    transform[2 * k + 1] = padded[2 * places[k] + 1];
  }
  return transform;
}
