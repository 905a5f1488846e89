/** The twin of `eliminateDownTo` in src/numerics/symmetricElimination.ts. */
import { both, DOUBLE, sub, times, VECTOR } from './lanes';

export function eliminateDownTo(matrix: usize, size: i32, kept: i32): void {
  for (let k = size - 1; k >= kept; k--) {
    const pivotRow = matrix + k * size * VECTOR;
    const pivotRe = load<f64>(pivotRow + k * VECTOR);
    const pivotIm = load<f64>(pivotRow + k * VECTOR, DOUBLE);
    const inverse = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    for (let i = 0; i < k; i++) {
      const re = load<f64>(pivotRow + i * VECTOR);
      const im = load<f64>(pivotRow + i * VECTOR, DOUBLE);
      const factorRe = both((re * pivotRe + im * pivotIm) * inverse);
      const factorIm = both((im * pivotRe - re * pivotIm) * inverse);
      const row = matrix + i * size * VECTOR;
      for (let j = 0; j <= i * VECTOR; j += VECTOR)
        v128.store(row + j, sub(v128.load(row + j), times(factorRe, factorIm, v128.load(pivotRow + j))));
    }
  }
}
