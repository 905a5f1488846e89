/** The twin of src/numerics/blendedDifferences.ts. A vector holds one (re, im) pair. */
import { add, both, DOUBLE, mul, sub, VECTOR } from './lanes';

/** One kernel's term at a distance. `own` is its weight in the row's cell, and `other` where that in the distant cell lies. */
function termOf(own: v128, other: usize, kernel: usize): v128 {
  return mul(add(own, v128.load64_splat(other)), v128.load(kernel));
}

/** The first `length` bytes of S for the cell whose weight in the first kernel lies at `weights`. Four distances are summed at once, in registers. */
function putRow(row: usize, length: i32, kernels: usize, bytes: i32, weights: usize, blend: i32, count: i32): void {
  const end = weights + blend * count * DOUBLE;
  let at = 0;
  for (; at + 4 * VECTOR <= length; at += 4 * VECTOR) {
    let first = both(0);
    let second = both(0);
    let third = both(0);
    let fourth = both(0);
    for (let weight = weights, kernel = kernels + at; weight < end; weight += count * DOUBLE, kernel += bytes) {
      const own = v128.load64_splat(weight);
      const other = weight - (at >> 1);
      first = add(first, termOf(own, other, kernel));
      second = add(second, termOf(own, other - DOUBLE, kernel + VECTOR));
      third = add(third, termOf(own, other - 2 * DOUBLE, kernel + 2 * VECTOR));
      fourth = add(fourth, termOf(own, other - 3 * DOUBLE, kernel + 3 * VECTOR));
    }
    v128.store(row + at, first);
    v128.store(row + at, second, VECTOR);
    v128.store(row + at, third, 2 * VECTOR);
    v128.store(row + at, fourth, 3 * VECTOR);
  }
  for (; at < length; at += VECTOR) {
    let sum = both(0);
    for (let weight = weights, kernel = kernels + at; weight < end; weight += count * DOUBLE, kernel += bytes)
      sum = add(sum, termOf(v128.load64_splat(weight), weight - (at >> 1), kernel));
    v128.store(row + at, sum);
  }
}

/** `rows` is a workspace for two of a kernel's length. */
export function blendedDifferences(
  out: usize,
  kernels: usize,
  rows: usize,
  weights: usize,
  blend: i32,
  count: i32,
  reach: i32,
): void {
  const bytes = (reach + 2) * VECTOR;
  let to = out;
  for (let cell = 0; cell < count; cell++) {
    const row = rows + (cell & 1) * bytes;
    const before = rows + (1 - (cell & 1)) * bytes;
    const end = min(cell, reach + 1) * VECTOR;
    putRow(row, end + VECTOR, kernels, bytes, weights + cell * DOUBLE, blend, count);
    let nearer = v128.load(row, VECTOR);
    for (let at = 0; at < end; at += VECTOR, to += VECTOR) {
      const alike = v128.load(before + at);
      v128.store(to, mul(both(0.5), sub(sub(add(alike, v128.load(row + at)), nearer), v128.load(row + at, VECTOR))));
      nearer = alike;
    }
  }
}
