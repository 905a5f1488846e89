/** The twin of `times` in src/numerics/DiagonalBlocks.ts. */
import { add, both, DOUBLE, times, VECTOR } from './lanes';

export function blocksTimes(entries: usize, size: i32, length: i32, x: usize, out: usize): void {
  const width = size * VECTOR;
  let at = entries;
  for (let start = 0; start < length * DOUBLE; start += width) {
    for (let row = start; row < start + width; row += VECTOR) {
      let sum = both(0);
      for (let from = x + start; from < x + start + width; from += VECTOR, at += VECTOR)
        sum = add(sum, times(v128.load64_splat(from), v128.load64_splat(from, DOUBLE), v128.load(at)));
      v128.store(out + row, sum);
    }
  }
}
