/**
 * A complex symmetric matrix as L·Lᵀ, without pivoting. That is sound for a passive structure: its imaginary part is
 * definite, and so is that of every pivot.
 */
import { complex, sqrt } from './complex.js';

/** Where row i of a packed lower triangle starts, in numbers. */
export const rowStart = (row: number): number => row * (row + 1);

export class SymmetricFactors {
  /** The phase of the determinant, without jumps of 2π. It passes through π at each resonance. */
  readonly phase: number;

  /** Overwrites `packed`, the lower triangle row by row as (re, im) pairs. The diagonal then holds 1/Lᵢᵢ. */
  constructor(
    private readonly packed: Float64Array,
    readonly size: number,
  ) {
    let phase = 0;
    for (let i = 0; i < size; i++) {
      const row = rowStart(i);
      this.substitute(packed, row, i);
      let re = packed[row + 2 * i];
      let im = packed[row + 2 * i + 1];
      for (let at = row; at < row + 2 * i; at += 2) {
        re -= packed[at] * packed[at] - packed[at + 1] * packed[at + 1];
        im -= 2 * packed[at] * packed[at + 1];
      }
      phase += Math.atan2(Math.abs(im), re);
      const inverse = sqrt(complex(re / (re * re + im * im), -im / (re * re + im * im)));
      packed[row + 2 * i] = inverse.re;
      packed[row + 2 * i + 1] = inverse.im;
    }
    this.phase = phase;
  }

  solve(right: Float64Array): Float64Array {
    const { packed, size } = this;
    const x = right.slice();
    this.substitute(x, 0, size);
    for (let i = size - 1; i >= 0; i--) {
      const row = rowStart(i);
      const re = x[2 * i] * packed[row + 2 * i] - x[2 * i + 1] * packed[row + 2 * i + 1];
      const im = x[2 * i] * packed[row + 2 * i + 1] + x[2 * i + 1] * packed[row + 2 * i];
      x[2 * i] = re;
      x[2 * i + 1] = im;
      for (let k = 0; k < 2 * i; k += 2) {
        x[k] -= re * packed[row + k] - im * packed[row + k + 1];
        x[k + 1] -= re * packed[row + k + 1] + im * packed[row + k];
      }
    }
    return x;
  }

  /** Solves the first `count` rows of L·y = x in place, x starting at `start`. */
  private substitute(x: Float64Array, start: number, count: number): void {
    const { packed } = this;
    for (let j = 0; j < count; j++) {
      const row = rowStart(j);
      let re = x[start + 2 * j];
      let im = x[start + 2 * j + 1];
      for (let k = 0; k < 2 * j; k += 2) {
        re -= x[start + k] * packed[row + k] - x[start + k + 1] * packed[row + k + 1];
        im -= x[start + k] * packed[row + k + 1] + x[start + k + 1] * packed[row + k];
      }
      x[start + 2 * j] = re * packed[row + 2 * j] - im * packed[row + 2 * j + 1];
      x[start + 2 * j + 1] = re * packed[row + 2 * j + 1] + im * packed[row + 2 * j];
    }
  }
}
