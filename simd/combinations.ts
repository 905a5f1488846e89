/** The twin of `combine` in src/numerics/combinations.ts. */
import { add, both, firsts, mul, times, VECTOR } from './lanes';

/** Entries are summed four at a time, so `out` and the last source need room for three more. */
export function combine(out: usize, length: i32, sources: usize, stride: i32, weights: usize, count: i32): void {
  for (let at = 0; at < length * VECTOR; at += 4 * VECTOR) {
    let first = both(0);
    let second = both(0);
    let third = both(0);
    let fourth = both(0);
    for (let m = 0; m < count; m++) {
      const source = sources + m * stride * VECTOR + at;
      const weight = v128.load(weights + m * VECTOR);
      if (!v128.any_true(weight)) continue;
      const re = firsts(weight, weight);
      const im = f64x2.extract_lane(weight, 1);
      if (im === 0) {
        first = add(first, mul(re, v128.load(source)));
        second = add(second, mul(re, v128.load(source, VECTOR)));
        third = add(third, mul(re, v128.load(source, 2 * VECTOR)));
        fourth = add(fourth, mul(re, v128.load(source, 3 * VECTOR)));
      } else {
        first = add(first, times(re, both(im), v128.load(source)));
        second = add(second, times(re, both(im), v128.load(source, VECTOR)));
        third = add(third, times(re, both(im), v128.load(source, 2 * VECTOR)));
        fourth = add(fourth, times(re, both(im), v128.load(source, 3 * VECTOR)));
      }
    }
    v128.store(out + at, first);
    v128.store(out + at, second, VECTOR);
    v128.store(out + at, third, 2 * VECTOR);
    v128.store(out + at, fourth, 3 * VECTOR);
  }
}
