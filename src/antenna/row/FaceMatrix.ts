/**
 * A symmetric matrix of reactions on one face of the wall, with a block for each two slots. Slots that lie far apart couple by
 * fewer of their functions, so their blocks are smaller, or absent.
 */
import type { Complex } from '../../numerics/complex.js';
import { ShelfCopy } from '../../numerics/shelf.js';
import { simd } from '../../numerics/simd.js';
import { addBlocks, type BlockAdder } from './addBlocks.js';
import type { Coupling, FacePlaces } from './Coupling.js';
import type { PlacedPoints } from './PlacedSlot.js';
import type { PointKernel } from './pointKernels.js';

/** Of slot `i` with slot `j`, which is no later. */
const pairOf = (i: number, j: number): number => (i * (i + 1)) / 2 + j;

export type PairAdder = (i: number, j: number, test: PlacedPoints, source: PlacedPoints, kernel: PointKernel) => void;

/** As a `Coupling` it leaves out each slot's block with itself, and it must be complete. */
export class FaceMatrix implements Coupling {
  /** The blocks of the lower triangle, each row by row as (re, im) pairs. */
  private readonly entries: Float64Array;
  private readonly sizes: Uint8Array;
  private readonly starts: Int32Array;
  private readonly copy = new ShelfCopy(() => [this.entries, this.sizes]);

  /** `sizeOf` says how many of the first functions of two slots couple. */
  constructor(
    private readonly slotCount: number,
    sizeOf: (i: number, j: number) => number,
    private readonly places: FacePlaces,
  ) {
    const sizes = new Uint8Array(pairOf(slotCount, 0));
    const starts = new Int32Array(sizes.length + 1);
    for (let i = 0, pair = 0; i < slotCount; i++)
      for (let j = 0; j <= i; j++, pair++) {
        sizes[pair] = sizeOf(i, j);
        starts[pair + 1] = starts[pair] + 2 * sizes[pair] * sizes[pair];
      }
    this.sizes = sizes;
    this.starts = starts;
    this.entries = new Float64Array(starts[sizes.length]);
  }

  sizeOf(i: number, j: number): number {
    return this.sizes[pairOf(i, j)];
  }

  block(i: number, j: number): Float64Array {
    return this.entries.subarray(this.starts[pairOf(i, j)], this.starts[pairOf(i, j) + 1]);
  }

  /** `visit` adds reactions by quadrature, and may do nothing else to the matrix meanwhile. */
  addByPoints(visit: (add: PairAdder) => void): void {
    const { sizes, starts } = this;
    addBlocks(this.entries, (add: BlockAdder) =>
      visit((i, j, test, source, kernel) => add(starts[pairOf(i, j)], sizes[pairOf(i, j)], test, source, kernel)),
    );
  }

  /** The block must be a full one. */
  addProduct(i: number, j: number, factor: Complex, test: Float64Array, source: Float64Array): void {
    const { entries } = this;
    for (let row = 0, at = this.starts[pairOf(i, j)]; row < test.length; row += 2) {
      const re = factor.re * test[row] - factor.im * test[row + 1];
      const im = factor.re * test[row + 1] + factor.im * test[row];
      for (let column = 0; column < source.length; column += 2) {
        entries[at++] += re * source[column] - im * source[column + 1];
        entries[at++] += re * source[column + 1] + im * source[column];
      }
    }
  }

  /** Adds each slot's block with itself to `blocks`, which have a row and a column for each of its unknowns on both faces. */
  addOwnTo(blocks: Float64Array): void {
    const { entries, places } = this;
    const { offset, stride } = places;
    for (let i = 0; i < this.slotCount; i++) {
      const size = this.sizeOf(i, i);
      const corner = (i * stride * stride + offset * stride) / 2 + offset;
      for (let row = 0, at = this.starts[pairOf(i, i)]; row < size; row++)
        for (let column = 0; column < 2 * size; column++) blocks[corner + row * stride + column] += entries[at++];
    }
  }

  addTimes(x: Float64Array, out: Float64Array): void {
    if (this.addTimesWithSimd(x, out)) return;
    const { entries, slotCount, sizes, starts } = this;
    const { offset, stride } = this.places;
    for (let i = 1; i < slotCount; i++)
      for (let j = 0, at = starts[pairOf(i, 0)]; j < i; j++) {
        const width = 2 * sizes[pairOf(i, j)];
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

  addReactions(shapes: Float64Array, packed: Float64Array): void {
    const { entries, slotCount, sizes, starts } = this;
    const { offset, stride } = this.places;
    for (let i = 1; i < slotCount; i++)
      for (let j = 0, pair = pairOf(i, 0), at = starts[pair]; j < i; j++, pair++) {
        const size = sizes[pair];
        const test = (offset + i * stride) >> 1;
        const source = (offset + j * stride) >> 1;
        let re = 0;
        let im = 0;
        for (let row = test; row < test + size; row++)
          for (let column = source; column < source + size; column++, at += 2) {
            const weight = shapes[row] * shapes[column];
            re += weight * entries[at];
            im += weight * entries[at + 1];
          }
        packed[2 * pair] += re;
        packed[2 * pair + 1] += im;
      }
  }

  private addTimesWithSimd(x: Float64Array, out: Float64Array): boolean {
    const entries = simd && this.copy.addressIn(simd);
    if (!simd || entries === undefined) return false;
    const { scratch, scratchAt } = simd;
    const { offset, stride } = this.places;
    scratch.set(x);
    scratch.set(out, x.length);
    simd.addMutual(
      entries,
      this.entries.length,
      this.slotCount,
      scratchAt(offset),
      scratchAt(x.length + offset),
      stride,
    );
    out.set(scratch.subarray(x.length, 2 * x.length));
    return true;
  }
}
