/** A matrix as src/numerics/Skyline.ts lays it out. At `matrix` lie that one's `rows`, and then the entries. */
import { DOUBLE, VECTOR } from './lanes';

export function firstOf(matrix: usize, row: i32): i32 {
  return i32(load<f64>(matrix + row * VECTOR));
}

/** The address that the row's column 0 would have. */
export function startOf(matrix: usize, size: i32, row: i32): usize {
  return matrix + size * VECTOR + i32(load<f64>(matrix + row * VECTOR, DOUBLE)) * DOUBLE;
}
