import { type Complex, complex, div, mul } from './complex.js';
import { simd } from './simd.js';

/** A smaller matrix takes longer to copy than WebAssembly saves. */
const LEAST_SIMD_SIZE = 10;

/**
 * Eliminates unknowns size−1 … kept of a complex symmetric matrix in place, leaving the Schur complement in the first
 * `kept` rows. Only the lower triangle is used: entry (i, j) is the (re, im) pair at 2·(i·size + j). There is no pivoting,
 * so put the best-conditioned unknowns last.
 */
export function eliminateDownTo(matrix: Float64Array, size: number, kept: number): void {
  if (simd && size >= LEAST_SIMD_SIZE) {
    simd.scratch.set(matrix);
    simd.eliminateDownTo(simd.scratchAt(0), size, kept);
    matrix.set(simd.head(matrix.length));
    return;
  }
  for (let k = size - 1; k >= kept; k--) {
    const pivotRow = 2 * k * size;
    const pivotRe = matrix[pivotRow + 2 * k];
    const pivotIm = matrix[pivotRow + 2 * k + 1];
    const inverse = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    for (let i = 0; i < k; i++) {
      const re = matrix[pivotRow + 2 * i];
      const im = matrix[pivotRow + 2 * i + 1];
      const factorRe = (re * pivotRe + im * pivotIm) * inverse;
      const factorIm = (im * pivotRe - re * pivotIm) * inverse;
      const row = 2 * i * size;
      for (let j = 0; j <= 2 * i; j += 2) {
        matrix[row + j] -= factorRe * matrix[pivotRow + j] - factorIm * matrix[pivotRow + j + 1];
        matrix[row + j + 1] -= factorRe * matrix[pivotRow + j + 1] + factorIm * matrix[pivotRow + j];
      }
    }
  }
}

/** After `eliminateDownTo`: all the unknowns, given the kept ones, where nothing else drives the rest. */
export function backSubstitute(matrix: Float64Array, size: number, kept: readonly Complex[]): Complex[] {
  const solution = [...kept];
  for (let k = kept.length; k < size; k++) {
    let re = 0;
    let im = 0;
    for (let j = 0, at = 2 * k * size; j < k; j++, at += 2) {
      const term = mul(complex(matrix[at], matrix[at + 1]), solution[j]);
      re -= term.re;
      im -= term.im;
    }
    const pivot = 2 * (k * size + k);
    solution.push(div(complex(re, im), complex(matrix[pivot], matrix[pivot + 1])));
  }
  return solution;
}
