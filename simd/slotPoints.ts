/** One slot's points, as `copyPoints` in src/antenna/row/blockWithSimd.ts lays them out. */
import { DOUBLE, VECTOR } from './lanes';

export const PARTS = 3;
/** The three parts' kernels between two points, as (re, im) pairs. */
export const KERNELS_SIZE = PARTS * VECTOR;

export function countOf(points: usize): i32 {
  return i32(load<f64>(points));
}

export function sizeOf(points: usize, part: i32): f64 {
  return load<f64>(points + (1 + part) * DOUBLE);
}

/** Where the first point's (x, y) lies, and where the last one's ends. */
export function firstPlace(points: usize): usize {
  return points + (1 + PARTS) * DOUBLE;
}

export function placesEnd(points: usize): usize {
  return firstPlace(points) + countOf(points) * VECTOR;
}
