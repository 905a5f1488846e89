import { simd } from './simd.js';

/** A smaller matrix is not worth copying to WebAssembly. */
const LEAST_FOR_SIMD = 12;

/** A general complex matrix as P·L·U, with partial pivoting. */
export class ComplexFactors {
  private readonly pivots: number[] = [];

  /** Overwrites `entries`, which holds the matrix row by row as (re, im) pairs. The diagonal then holds 1/Uᵢᵢ. */
  constructor(
    private readonly entries: Float64Array,
    private readonly size: number,
  ) {
    if (!this.factorWithSimd()) this.factor();
  }

  private factorWithSimd(): boolean {
    const { entries, size } = this;
    if (!simd || size < LEAST_FOR_SIMD || entries.length + size > simd.scratch.length) return false;
    const { scratch, scratchAt } = simd;
    scratch.set(entries);
    simd.factorWithPivots(scratchAt(0), size, scratchAt(entries.length));
    entries.set(scratch.subarray(0, entries.length));
    for (let k = 0; k < size; k++) this.pivots.push(scratch[entries.length + k] | 0);
    return true;
  }

  private factor(): void {
    const { entries, size } = this;
    const stride = 2 * size;
    for (let k = 0; k < size; k++) {
      this.swapInPivot(k);
      const top = k * stride;
      const norm = entries[top + 2 * k] * entries[top + 2 * k] + entries[top + 2 * k + 1] * entries[top + 2 * k + 1];
      const overRe = entries[top + 2 * k] / norm;
      const overIm = -entries[top + 2 * k + 1] / norm;
      entries[top + 2 * k] = overRe;
      entries[top + 2 * k + 1] = overIm;
      for (let row = top + stride; row < entries.length; row += stride) {
        const re = entries[row + 2 * k] * overRe - entries[row + 2 * k + 1] * overIm;
        const im = entries[row + 2 * k] * overIm + entries[row + 2 * k + 1] * overRe;
        entries[row + 2 * k] = re;
        entries[row + 2 * k + 1] = im;
        for (let at = 2 * k + 2; at < stride; at += 2) {
          entries[row + at] -= re * entries[top + at] - im * entries[top + at + 1];
          entries[row + at + 1] -= re * entries[top + at + 1] + im * entries[top + at];
        }
      }
    }
  }

  solve(right: Float64Array): Float64Array {
    const x = right.slice();
    this.solveInPlace(x, 0);
    return x;
  }

  /** The right-hand side lies in `x` from `start` on. */
  solveInPlace(x: Float64Array, start: number): void {
    const { entries, size, pivots } = this;
    for (let at = 0; at < 2 * size; at++) {
      const other = start + 2 * pivots[at >> 1] + (at & 1);
      const held = x[start + at];
      x[start + at] = x[other];
      x[other] = held;
    }
    for (let i = 1; i < size; i++) this.subtractKnown(x, start, i, 0, i);
    for (let i = size - 1; i >= 0; i--) {
      this.subtractKnown(x, start, i, i + 1, size);
      const at = 2 * (i * size + i);
      const re = x[start + 2 * i];
      const im = x[start + 2 * i + 1];
      x[start + 2 * i] = re * entries[at] - im * entries[at + 1];
      x[start + 2 * i + 1] = re * entries[at + 1] + im * entries[at];
    }
  }

  private swapInPivot(k: number): void {
    const { entries, size } = this;
    const sizeAt = (row: number): number =>
      Math.abs(entries[2 * (row * size + k)]) + Math.abs(entries[2 * (row * size + k) + 1]);
    let pivot = k;
    for (let row = k + 1; row < size; row++) if (sizeAt(row) > sizeAt(pivot)) pivot = row;
    this.pivots.push(pivot);
    if (pivot === k) return;
    const held = entries.slice(2 * k * size, 2 * (k + 1) * size);
    entries.copyWithin(2 * k * size, 2 * pivot * size, 2 * (pivot + 1) * size);
    entries.set(held, 2 * pivot * size);
  }

  private subtractKnown(x: Float64Array, start: number, i: number, from: number, to: number): void {
    const { entries } = this;
    let re = x[start + 2 * i];
    let im = x[start + 2 * i + 1];
    for (let known = start + 2 * from, at = 2 * (i * this.size + from); known < start + 2 * to; known += 2, at += 2) {
      re -= entries[at] * x[known] - entries[at + 1] * x[known + 1];
      im -= entries[at] * x[known + 1] + entries[at + 1] * x[known];
    }
    x[start + 2 * i] = re;
    x[start + 2 * i + 1] = im;
  }
}
