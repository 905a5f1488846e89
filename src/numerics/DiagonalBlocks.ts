/** A complex matrix with equal square blocks on its diagonal. Each lies row by row, as (re, im) pairs. */
import { ShelfCopy } from './shelf.js';
import { simd } from './simd.js';

/** Gauss and Jordan's elimination, with partial pivoting. `pivots` is a workspace. */
function invert(a: Float64Array, start: number, size: number, pivots: Int32Array): void {
  const width = 2 * size;
  const end = start + size * width;
  const swap = (one: number, other: number): void => {
    const held = a[one];
    a[one] = a[other];
    a[other] = held;
  };
  for (let k = 0, top = start; k < width; k += 2, top += width) {
    let best = top;
    for (let row = top + width; row < end; row += width)
      if (Math.abs(a[row + k]) + Math.abs(a[row + k + 1]) > Math.abs(a[best + k]) + Math.abs(a[best + k + 1]))
        best = row;
    pivots[k >> 1] = (best - start) / size;
    if (best !== top) for (let at = 0; at < width; at++) swap(top + at, best + at);
    const norm = a[top + k] ** 2 + a[top + k + 1] ** 2;
    const overRe = a[top + k] / norm;
    const overIm = -a[top + k + 1] / norm;
    a[top + k] = 1;
    a[top + k + 1] = 0;
    for (let at = top; at < top + width; at += 2) {
      const re = a[at] * overRe - a[at + 1] * overIm;
      a[at + 1] = a[at] * overIm + a[at + 1] * overRe;
      a[at] = re;
    }
    for (let row = start; row < end; row += width) {
      const re = a[row + k];
      const im = a[row + k + 1];
      if (row === top || (re === 0 && im === 0)) continue;
      a[row + k] = a[row + k + 1] = 0;
      for (let at = 0; at < width; at += 2) {
        a[row + at] -= re * a[top + at] - im * a[top + at + 1];
        a[row + at + 1] -= re * a[top + at + 1] + im * a[top + at];
      }
    }
  }
  for (let at = width - 1; at >= 0; at--) {
    const other = pivots[at >> 1] + (at & 1);
    if (other !== at) for (let row = start; row < end; row += width) swap(row + at, row + other);
  }
}

export class DiagonalBlocks {
  private readonly copy = new ShelfCopy(() => [this.entries]);

  /** The entries must not change once it has multiplied. */
  constructor(
    readonly entries: Float64Array,
    readonly size: number,
  ) {}

  inverse(): DiagonalBlocks {
    const { size } = this;
    const entries = this.entries.slice();
    const pivots = new Int32Array(size);
    for (let start = 0; start < entries.length; start += 2 * size * size) invert(entries, start, size, pivots);
    return new DiagonalBlocks(entries, size);
  }

  times(x: Float64Array): Float64Array {
    const { entries, size } = this;
    const address = simd && this.copy.addressIn(simd);
    if (simd && address !== undefined) {
      simd.scratch.set(x);
      simd.blocksTimes(address, size, x.length, simd.scratchAt(0), simd.scratchAt(x.length));
      return simd.scratch.slice(x.length, 2 * x.length);
    }
    const out = new Float64Array(x.length);
    for (let start = 0, at = 0; start < x.length; start += 2 * size)
      for (let row = start; row < start + 2 * size; row += 2)
        for (let column = start; column < start + 2 * size; column += 2, at += 2) {
          out[row] += entries[at] * x[column] - entries[at + 1] * x[column + 1];
          out[row + 1] += entries[at + 1] * x[column] + entries[at] * x[column + 1];
        }
    return out;
  }
}
