/** The twin of `solve` in src/numerics/SymmetricFactors.ts. A vector holds one (re, im) pair. */
import { add, both, DOUBLE, firsts, mul, seconds, sub, swapped, times, turned, VECTOR } from './lanes';
import { firstOf, startOf } from './skyline';

function product(a: v128, b: v128): v128 {
  return times(firsts(a, a), seconds(a, a), b);
}

/** Overwrites `x`, the right-hand side, with the solution. */
export function solve(matrix: usize, size: i32, x: usize): void {
  for (let i = 0; i < size; i++) {
    const row = startOf(matrix, size, i);
    const last = i * VECTOR;
    let alike = both(0);
    let crossed = both(0);
    for (let at = firstOf(matrix, i) * VECTOR; at < last; at += VECTOR) {
      const known = v128.load(x + at);
      const entry = v128.load(row + at);
      alike = add(alike, mul(known, entry));
      crossed = add(crossed, mul(known, swapped(entry)));
    }
    const sum = add(firsts(alike, crossed), mul(seconds(alike, crossed), f64x2(-1, 1)));
    v128.store(x + last, product(sub(v128.load(x + last), sum), v128.load(row + last)));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = startOf(matrix, size, i);
    const last = i * VECTOR;
    const value = product(v128.load(x + last), v128.load(row + last));
    const valueTurned = turned(value);
    v128.store(x + last, value);
    for (let at = firstOf(matrix, i) * VECTOR; at < last; at += VECTOR) {
      const part = add(mul(v128.load64_splat(row + at), value), mul(v128.load64_splat(row + at, DOUBLE), valueTurned));
      v128.store(x + at, sub(v128.load(x + at), part));
    }
  }
}
