/**
 * A complex symmetric matrix as L·Lᵀ, without pivoting. That is sound for a passive structure: its imaginary part is
 * definite, and so is that of every pivot.
 */
import { complex, sqrt } from './complex.js';
import type { Skyline } from './Skyline.js';
import { ShelfCopy } from './shelf.js';
import { simd } from './simd.js';

/** For each row: its two numbers of the skyline, its pivot, and the workspace of the WebAssembly twin. */
const SCRATCH_A_ROW = 2 + 2 + 8;

export class SymmetricFactors {
  /** The phase of the determinant, without jumps of 2π. It passes through π at each resonance. */
  readonly phase: number;
  private readonly copy = new ShelfCopy(() => [this.skyline.rows, this.packed]);

  /** Overwrites `packed`, the lower triangle as `skyline` lays it out. The diagonal then holds 1/Lᵢᵢ. */
  constructor(
    private readonly packed: Float64Array,
    private readonly skyline: Skyline,
  ) {
    const pivots = this.factorWithSimd() ?? this.factor();
    let phase = 0;
    for (let at = 0; at < pivots.length; at += 2) phase += Math.atan2(Math.abs(pivots[at + 1]), pivots[at]);
    this.phase = phase;
  }

  solve(right: Float64Array): Float64Array {
    return this.solveWithSimd(right) ?? this.solvePlainly(right);
  }

  private solveWithSimd(right: Float64Array): Float64Array | undefined {
    const address = simd && this.copy.addressIn(simd);
    if (!simd || address === undefined) return undefined;
    simd.scratch.set(right);
    simd.solve(address, this.skyline.size, simd.scratchAt(0));
    return simd.scratch.slice(0, right.length);
  }

  private solvePlainly(right: Float64Array): Float64Array {
    const { packed } = this;
    const { size, rows } = this.skyline;
    const x = right.slice();
    for (let i = 0; i < size; i++) {
      const row = rows[2 * i + 1];
      // Four sums, so that the twin's additions do not wait for one another.
      let [reRe, imIm, reIm, imRe] = [0, 0, 0, 0];
      for (let k = 2 * rows[2 * i]; k < 2 * i; k += 2) {
        reRe += x[k] * packed[row + k];
        imIm += x[k + 1] * packed[row + k + 1];
        reIm += x[k] * packed[row + k + 1];
        imRe += x[k + 1] * packed[row + k];
      }
      this.divide(x, 2 * i, x[2 * i] - (reRe - imIm), x[2 * i + 1] - (reIm + imRe), i);
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = rows[2 * i + 1];
      this.divide(x, 2 * i, x[2 * i], x[2 * i + 1], i);
      const re = x[2 * i];
      const im = x[2 * i + 1];
      for (let k = 2 * rows[2 * i]; k < 2 * i; k += 2) {
        x[k] -= re * packed[row + k] - im * packed[row + k + 1];
        x[k + 1] -= re * packed[row + k + 1] + im * packed[row + k];
      }
    }
    return x;
  }

  /** Gives the pivots, as (re, im) pairs. */
  private factor(): Float64Array {
    const { packed } = this;
    const { size, rows } = this.skyline;
    const pivots = new Float64Array(2 * size);
    for (let i = 0; i < size; i++) {
      const first = rows[2 * i];
      const row = rows[2 * i + 1];
      for (let j = first; j < i; j++) this.substitute(row, Math.max(first, rows[2 * j]), j);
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
    const { packed } = this;
    const { size, rows } = this.skyline;
    if (!simd || packed.length + SCRATCH_A_ROW * size > simd.scratch.length) return undefined;
    const { scratch, scratchAt } = simd;
    const pivots = rows.length + packed.length;
    scratch.set(rows);
    scratch.set(packed, rows.length);
    simd.factor(scratchAt(0), size, scratchAt(pivots), scratchAt(pivots + 2 * size));
    packed.set(scratch.subarray(rows.length, pivots));
    return scratch.subarray(pivots, pivots + 2 * size);
  }

  /** Solves column j of the row that starts at `row`, from its columns `first` up to j and from L's row j. */
  private substitute(row: number, first: number, j: number): void {
    const { packed } = this;
    const last = row + 2 * j;
    let re = packed[last];
    let im = packed[last + 1];
    for (let k = row + 2 * first, at = this.skyline.placeOf(j, first); k < last; k += 2, at += 2) {
      re -= packed[k] * packed[at] - packed[k + 1] * packed[at + 1];
      im -= packed[k] * packed[at + 1] + packed[k + 1] * packed[at];
    }
    this.divide(packed, last, re, im, j);
  }

  /** Puts (re + j·im)/Lᵢᵢ at `at`. */
  private divide(out: Float64Array, at: number, re: number, im: number, i: number): void {
    const { packed } = this;
    const diagonal = this.skyline.placeOf(i, i);
    out[at] = re * packed[diagonal] - im * packed[diagonal + 1];
    out[at + 1] = re * packed[diagonal + 1] + im * packed[diagonal];
  }
}
