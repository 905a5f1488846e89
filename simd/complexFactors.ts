/** The twin of the factorisation in src/numerics/ComplexFactors.ts. */
import { both, DOUBLE, sub, times, VECTOR } from './lanes';

function sizeAt(at: usize): f64 {
  return Math.abs(load<f64>(at)) + Math.abs(load<f64>(at, DOUBLE));
}

/** Writes each step's pivot row to `pivots`, as a double. */
export function factorWithPivots(entries: usize, size: i32, pivots: usize): void {
  const width = size * VECTOR;
  const end = entries + size * width;
  for (let k = 0; k < size; k++) {
    const top = entries + k * width;
    const column = k * VECTOR;
    let best = top;
    for (let row = top + width; row < end; row += width) if (sizeAt(row + column) > sizeAt(best + column)) best = row;
    store<f64>(pivots + k * DOUBLE, f64((best - entries) / width));
    for (let at = 0; at < width && best !== top; at += VECTOR) {
      const held = v128.load(top + at);
      v128.store(top + at, v128.load(best + at));
      v128.store(best + at, held);
    }
    const pivotRe = load<f64>(top + column);
    const pivotIm = load<f64>(top + column, DOUBLE);
    const norm = pivotRe * pivotRe + pivotIm * pivotIm;
    const overRe = pivotRe / norm;
    const overIm = -pivotIm / norm;
    v128.store(top + column, f64x2(overRe, overIm));
    for (let row = top + width; row < end; row += width) {
      const factor = times(both(overRe), both(overIm), v128.load(row + column));
      v128.store(row + column, factor);
      const re = both(f64x2.extract_lane(factor, 0));
      const im = both(f64x2.extract_lane(factor, 1));
      for (let at = column + VECTOR; at < width; at += VECTOR)
        v128.store(row + at, sub(v128.load(row + at), times(re, im, v128.load(top + at))));
    }
  }
}
