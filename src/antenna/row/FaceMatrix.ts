/** A symmetric matrix of reactions on one face of the wall, with a block for each two slots. */
import type { Complex } from '../../numerics/complex.js';
import { ShelfCopy } from '../../numerics/shelf.js';
import { simd } from '../../numerics/simd.js';
import { addBlockWithSimd } from './blockWithSimd.js';
import type { PlacedPoints } from './PlacedSlot.js';
import type { PointKernel } from './pointKernels.js';

let kernels = new Float64Array(0);
let fields = new Float64Array(0);

/** Of the block at `start`, between two real mixes of its `size` functions, which start at `offset` in each. */
export function reactionOf(
  entries: Float64Array,
  start: number,
  size: number,
  test: Float64Array,
  source: Float64Array,
  offset: number,
): Complex {
  let re = 0;
  let im = 0;
  for (let row = 0, at = start; row < size; row++)
    for (let column = 0; column < size; column++, at += 2) {
      re += test[offset + row] * source[offset + column] * entries[at];
      im += test[offset + row] * source[offset + column] * entries[at + 1];
    }
  return { re, im };
}

export class FaceMatrix {
  /** The blocks of the lower triangle, each row by row as (re, im) pairs. */
  private readonly entries: Float64Array;
  private readonly copy = new ShelfCopy(() => [this.entries]);

  /** `size` is the functions of one slot. */
  constructor(
    private readonly slotCount: number,
    private readonly size: number,
  ) {
    this.entries = new Float64Array(slotCount * (slotCount + 1) * size * size);
  }

  /** Of slot `i` with slot `j`, which is no later. */
  startOf(i: number, j: number): number {
    return (i * (i + 1) + 2 * j) * this.size * this.size;
  }

  block(i: number, j: number): Float64Array {
    return this.entries.subarray(this.startOf(i, j), this.startOf(i, j + 1));
  }

  addByPoints(i: number, j: number, test: PlacedPoints, source: PlacedPoints, kernel: PointKernel): void {
    const { entries, size } = this;
    const start = this.startOf(i, j);
    if (addBlockWithSimd(entries, start, size, test, source, kernel)) return;
    const rows = test.x.length;
    const columns = source.x.length;
    if (kernels.length < 6 * rows * columns) kernels = new Float64Array(6 * rows * columns);
    if (fields.length < 2 * rows) fields = new Float64Array(2 * rows);
    const values = kernels;
    const field = fields;
    kernel.write(test, source, values);
    for (let part = 0; part < 3; part++) {
      const factor = test.sizes[part] * source.sizes[part];
      for (const { index: column, weights: sources } of source.parts[part]) {
        for (let row = 0, at = 2 * part; row < rows; row++) {
          let re = 0;
          let im = 0;
          for (let point = 0; point < columns; point++, at += 6) {
            re += values[at] * sources[point];
            im += values[at + 1] * sources[point];
          }
          field[2 * row] = re;
          field[2 * row + 1] = im;
        }
        for (const { index, weights } of test.parts[part]) {
          let re = 0;
          let im = 0;
          for (let point = 0; point < rows; point++) {
            re += weights[point] * field[2 * point];
            im += weights[point] * field[2 * point + 1];
          }
          entries[start + 2 * (index * size + column)] += factor * re;
          entries[start + 2 * (index * size + column) + 1] += factor * im;
        }
      }
    }
  }

  addProduct(i: number, j: number, factor: Complex, test: Float64Array, source: Float64Array): void {
    const { entries } = this;
    for (let row = 0, at = this.startOf(i, j); row < test.length; row += 2) {
      const re = factor.re * test[row] - factor.im * test[row + 1];
      const im = factor.re * test[row + 1] + factor.im * test[row];
      for (let column = 0; column < source.length; column += 2) {
        entries[at++] += re * source[column] - im * source[column + 1];
        entries[at++] += re * source[column + 1] + im * source[column];
      }
    }
  }

  /**
   * Adds the reactions between different slots on `x` to `out`. Slot i's numbers start at `offset` + i·`stride`. The matrix
   * must be complete.
   */
  addMutual(x: Float64Array, out: Float64Array, offset: number, stride: number): void {
    if (this.addMutualWithSimd(x, out, offset, stride)) return;
    const { entries, slotCount } = this;
    const width = 2 * this.size;
    for (let i = 1; i < slotCount; i++)
      for (let j = 0, at = this.startOf(i, 0); j < i; j++) {
        const first = offset + j * stride;
        for (let row = offset + i * stride, end = row + width; row < end; row += 2) {
          const xRe = x[row];
          const xIm = x[row + 1];
          let re = 0;
          let im = 0;
          for (let column = first; column < first + width; column += 2, at += 2) {
            const yRe = entries[at];
            const yIm = entries[at + 1];
            re += yRe * x[column] - yIm * x[column + 1];
            im += yRe * x[column + 1] + yIm * x[column];
            out[column] += yRe * xRe - yIm * xIm;
            out[column + 1] += yRe * xIm + yIm * xRe;
          }
          out[row] += re;
          out[row + 1] += im;
        }
      }
  }

  /** Between real mixes of two slots' functions, which start at `offset` in each. */
  reaction(i: number, j: number, test: Float64Array, source: Float64Array, offset: number): Complex {
    return reactionOf(this.entries, this.startOf(i, j), this.size, test, source, offset);
  }

  private addMutualWithSimd(x: Float64Array, out: Float64Array, offset: number, stride: number): boolean {
    const entries = simd && this.copy.addressIn(simd);
    if (!simd || entries === undefined) return false;
    const { scratch, scratchAt } = simd;
    scratch.set(x);
    scratch.set(out, x.length);
    simd.addMutual(entries, this.slotCount, this.size, scratchAt(offset), scratchAt(x.length + offset), stride);
    out.set(scratch.subarray(x.length, 2 * x.length));
    return true;
  }
}
