/**
 * The matrix of a kernel that changes along its sequence (see BlendedConvolution.ts), between the rises of a function over
 * its cells. With S(c, e) = Σ (w(c) + w(e))·K(c − e) over the blend, the points that start cells c and e have the entry
 *
 *     ½·(S(c − 1, e − 1) + S(c, e) − S(c − 1, e) − S(c, e − 1))
 */
import { simd } from './simd.js';

/** Point c has its entries with the points 0, 1, … before it, as far as point 1 or `reach` points back. This is where they start, in pairs. */
export function differencesStart(point: number, reach: number): number {
  const growing = Math.min(point - 1, reach + 1);
  return (growing * (growing + 1)) / 2 + (point - 1 - growing) * (reach + 1);
}

function withSimd(
  kernels: readonly Float64Array[],
  weights: readonly Float64Array[],
  reach: number,
): Float64Array | undefined {
  const [{ length }, count] = [kernels[0], weights[0].length];
  const kernelsAt = 2 * differencesStart(count, reach);
  const rowsAt = kernelsAt + kernels.length * length;
  const weightsAt = rowsAt + 2 * length;
  if (!simd || weightsAt + weights.length * count > simd.scratch.length) return undefined;
  const { scratch, scratchAt } = simd;
  for (let m = 0; m < kernels.length; m++) {
    scratch.set(kernels[m], kernelsAt + m * length);
    scratch.set(weights[m], weightsAt + m * count);
  }
  simd.blendedDifferences(
    scratchAt(0),
    scratchAt(kernelsAt),
    scratchAt(rowsAt),
    scratchAt(weightsAt),
    kernels.length,
    count,
    reach,
  );
  return scratch.subarray(0, kernelsAt);
}

function plainly(kernels: readonly Float64Array[], weights: readonly Float64Array[], reach: number): Float64Array {
  const count = weights[0].length;
  const entries = new Float64Array(2 * differencesStart(count, reach));
  let [row, before] = [0, 1].map(() => new Float64Array(2 * (reach + 2)));
  for (let cell = 0, to = 0; cell < count; cell++) {
    const end = 2 * Math.min(cell, reach + 1);
    row.fill(0);
    kernels.forEach((kernel, m) => {
      for (let at = 0; at < end + 2; at++) row[at] += (weights[m][cell] + weights[m][cell - (at >> 1)]) * kernel[at];
    });
    for (let at = 0; at < end; at++)
      entries[to++] = 0.5 * (before[at] + row[at] - (at < 2 ? row[at + 2] : before[at - 2]) - row[at + 2]);
    [row, before] = [before, row];
  }
  return entries;
}

/**
 * For each of the blend: its kernel as (re, im) pairs, up to a distance of `reach` + 1, and its weight in each cell. The entries
 * are good until WebAssembly's next call.
 */
export const blendedDifferences = (
  kernels: readonly Float64Array[],
  weights: readonly Float64Array[],
  reach: number,
): Float64Array => withSimd(kernels, weights, reach) ?? plainly(kernels, weights, reach);
