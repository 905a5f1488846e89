/** The twin of `solve` in src/numerics/SymmetricFactors.ts. A vector holds one (re, im) pair. */
import { firsts, seconds, sub, times, VECTOR } from './lanes';

function rowAt(packed: usize, row: i32, size: i32, reach: i32): usize {
  return packed + (reach === size ? (row * (row + 1)) / 2 : reach * (row + 1)) * VECTOR;
}

function product(a: v128, b: v128): v128 {
  return times(firsts(a, a), seconds(a, a), b);
}

/** Overwrites `x`, the right-hand side, with the solution. */
export function solve(packed: usize, size: i32, reach: i32, x: usize): void {
  for (let i = 0; i < size; i++) {
    const row = rowAt(packed, i, size, reach);
    const last = i * VECTOR;
    let value = v128.load(x + last);
    for (let at = max(0, i - reach) * VECTOR; at < last; at += VECTOR)
      value = sub(value, product(v128.load(x + at), v128.load(row + at)));
    v128.store(x + last, product(value, v128.load(row + last)));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = rowAt(packed, i, size, reach);
    const last = i * VECTOR;
    const value = product(v128.load(x + last), v128.load(row + last));
    v128.store(x + last, value);
    for (let at = max(0, i - reach) * VECTOR; at < last; at += VECTOR)
      v128.store(x + at, sub(v128.load(x + at), product(value, v128.load(row + at))));
  }
}
