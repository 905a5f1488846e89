/**
 * A complex symmetric matrix as L·Lᵀ, without pivoting. That is sound for a passive structure: its imaginary part is
 * definite, and so is that of every pivot.
 */
import { complex, sqrt } from './complex.js';
import { ShelfCopy } from './shelf.js';
import { simd } from './simd.js';

/** Where row i of a packed lower triangle starts, in numbers. */
export const rowStart = (row: number): number => row * (row + 1);

/** The same for a band whose rows reach `reach` columns back. Column j of a row lies 2·j past its start, as in a triangle. */
export const bandRowStart = (row: number, reach: number): number => 2 * reach * (row + 1);

/** For each row: its pivot, and the workspace of the WebAssembly twin. */
const SCRATCH_A_ROW = 2 + 8;

export class SymmetricFactors {
  /** The phase of the determinant, without jumps of 2π. It passes through π at each resonance. */
  readonly phase: number;
  private readonly copy = new ShelfCopy(() => [this.packed]);

  /**
   * Overwrites `packed`, the lower triangle row by row as (re, im) pairs, or with `reach` only that band of it. The
   * diagonal then holds 1/Lᵢᵢ.
   */
  constructor(
    private readonly packed: Float64Array,
    readonly size: number,
    private readonly reach = size,
  ) {
    const pivots = this.factorWithSimd() ?? this.factor();
    let phase = 0;
    for (let at = 0; at < 2 * size; at += 2) phase += Math.atan2(Math.abs(pivots[at + 1]), pivots[at]);
    this.phase = phase;
  }

  solve(right: Float64Array): Float64Array {
    return this.solveWithSimd(right) ?? this.solvePlainly(right);
  }

  private solveWithSimd(right: Float64Array): Float64Array | undefined {
    const { size, reach } = this;
    const address = simd && this.copy.addressIn(simd);
    if (!simd || address === undefined) return undefined;
    simd.scratch.set(right);
    simd.solve(address, size, reach, simd.scratchAt(0));
    return simd.scratch.slice(0, right.length);
  }

  private solvePlainly(right: Float64Array): Float64Array {
    const { packed, size, reach } = this;
    const x = right.slice();
    this.substitute(x, 0, 0, size);
    for (let i = size - 1; i >= 0; i--) {
      const row = this.startOf(i);
      const re = x[2 * i] * packed[row + 2 * i] - x[2 * i + 1] * packed[row + 2 * i + 1];
      const im = x[2 * i] * packed[row + 2 * i + 1] + x[2 * i + 1] * packed[row + 2 * i];
      x[2 * i] = re;
      x[2 * i + 1] = im;
      for (let k = 2 * Math.max(0, i - reach); k < 2 * i; k += 2) {
        x[k] -= re * packed[row + k] - im * packed[row + k + 1];
        x[k + 1] -= re * packed[row + k + 1] + im * packed[row + k];
      }
    }
    return x;
  }

  /** Gives the pivots, as (re, im) pairs. */
  private factor(): Float64Array {
    const { packed, size, reach } = this;
    const pivots = new Float64Array(2 * size);
    for (let i = 0; i < size; i++) {
      const row = this.startOf(i);
      const first = Math.max(0, i - reach);
      this.substitute(packed, row, first, i);
      let re = packed[row + 2 * i];
      let im = packed[row + 2 * i + 1];
      for (let at = row + 2 * first; at < row + 2 * i; at += 2) {
        re -= packed[at] * packed[at] - packed[at + 1] * packed[at + 1];
        im -= 2 * packed[at] * packed[at + 1];
      }
      pivots[2 * i] = re;
      pivots[2 * i + 1] = im;
      const inverse = sqrt(complex(re / (re * re + im * im), -im / (re * re + im * im)));
      packed[row + 2 * i] = inverse.re;
      packed[row + 2 * i + 1] = inverse.im;
    }
    return pivots;
  }

  private factorWithSimd(): Float64Array | undefined {
    const { packed, size, reach } = this;
    if (!simd || packed.length + SCRATCH_A_ROW * size > simd.scratch.length) return undefined;
    const { scratch, scratchAt } = simd;
    const [pivots, columns] = [packed.length, packed.length + 2 * size];
    scratch.set(packed);
    simd.factor(scratchAt(0), size, reach, scratchAt(pivots), scratchAt(columns));
    packed.set(scratch.subarray(0, packed.length));
    return scratch.subarray(pivots, columns);
  }

  private startOf(row: number): number {
    return this.reach === this.size ? rowStart(row) : bandRowStart(row, this.reach);
  }

  /** Solves rows `first` up to `end` of L·y = x in place. x starts at `start`, and is zero before `first`. */
  private substitute(x: Float64Array, start: number, first: number, end: number): void {
    const { packed, reach } = this;
    for (let j = first; j < end; j++) {
      const row = this.startOf(j);
      let re = x[start + 2 * j];
      let im = x[start + 2 * j + 1];
      const last = start + 2 * j;
      for (let k = start + 2 * Math.max(first, j - reach), at = row + k - start; k < last; k += 2, at += 2) {
        const xRe = x[k];
        const xIm = x[k + 1];
        const lRe = packed[at];
        const lIm = packed[at + 1];
        re -= xRe * lRe - xIm * lIm;
        im -= xRe * lIm + xIm * lRe;
      }
      x[last] = re * packed[row + 2 * j] - im * packed[row + 2 * j + 1];
      x[last + 1] = re * packed[row + 2 * j + 1] + im * packed[row + 2 * j];
    }
  }
}
