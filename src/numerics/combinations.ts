/** Weighted sums of a few complex sequences. Sequences and weights are (re, im) pairs. */
import { simd } from './simd.js';

export interface Combination {
  /** One for each source. */
  readonly weights: ArrayLike<number>;
  /** Overwritten with the sum, as far as it goes. */
  readonly out: Float64Array;
}

/** The WebAssembly twin may read and write this many numbers past a sequence's end. */
const OVERRUN = 6;

function combineWithSimd(sources: readonly Float64Array[], combinations: readonly Combination[]): boolean {
  const { length } = sources[0];
  const weightsAt = sources.length * length;
  const outAt = weightsAt + 2 * sources.length + OVERRUN;
  if (!simd || outAt + length + OVERRUN > simd.scratch.length) return false;
  const { scratch, scratchAt } = simd;
  for (let m = 0; m < sources.length; m++) scratch.set(sources[m], m * length);
  for (const { weights, out } of combinations) {
    scratch.set(weights, weightsAt);
    simd.combine(scratchAt(outAt), out.length / 2, scratchAt(0), length / 2, scratchAt(weightsAt), sources.length);
    out.set(scratch.subarray(outAt, outAt + out.length));
  }
  return true;
}

/** The sources have one length. */
export function combine(sources: readonly Float64Array[], combinations: readonly Combination[]): void {
  if (combineWithSimd(sources, combinations)) return;
  for (const { weights, out } of combinations) {
    out.fill(0);
    for (let m = 0; m < sources.length; m++) {
      const re = weights[2 * m];
      const im = weights[2 * m + 1];
      const source = sources[m];
      if (re === 0 && im === 0) continue;
      for (let at = 0; at < out.length; at += 2) {
        out[at] += re * source[at] - im * source[at + 1];
        out[at + 1] += re * source[at + 1] + im * source[at];
      }
    }
  }
}

/** One sum with real weights. A single row is returned as it is, since its weight as a polynomial's only node is 1. */
export function weightedRows(weights: ArrayLike<number>, rows: readonly Float64Array[]): Float64Array {
  if (rows.length === 1) return rows[0];
  const sums = new Float64Array(rows[0].length);
  // Two rows a pass, which halves the traffic to the sums. An odd last one has a partner of no weight.
  for (let row = 0; row < rows.length; row += 2) {
    const next = Math.min(row + 1, rows.length - 1);
    const one = rows[row];
    const other = rows[next];
    const oneWeight = weights[row];
    const otherWeight = next > row ? weights[next] : 0;
    for (let at = 0; at < sums.length; at++) sums[at] = sums[at] + oneWeight * one[at] + otherWeight * other[at];
  }
  return sums;
}
