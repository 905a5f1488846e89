/** The twin of src/numerics/blendedDifferences.ts. A vector holds one (re, im) pair. */
import { add, both, DOUBLE, mul, sub, VECTOR } from './lanes';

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
    for (let at = 0; at <= end; at += VECTOR) v128.store(row + at, both(0));
    for (let m = 0; m < blend; m++) {
      const kernel = kernels + m * bytes;
      let other = weights + (m * count + cell) * DOUBLE;
      const own = v128.load64_splat(other);
      for (let at = 0; at <= end; at += VECTOR, other -= DOUBLE)
        v128.store(row + at, add(v128.load(row + at), mul(add(own, v128.load64_splat(other)), v128.load(kernel + at))));
    }
    let nearer = v128.load(row, VECTOR);
    for (let at = 0; at < end; at += VECTOR, to += VECTOR) {
      const alike = v128.load(before + at);
      v128.store(to, mul(both(0.5), sub(sub(add(alike, v128.load(row + at)), nearer), v128.load(row + at, VECTOR))));
      nearer = alike;
    }
  }
}
