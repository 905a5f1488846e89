/** The twin of `factor` in src/numerics/SymmetricFactors.ts. Four rows are solved at once, in the lanes of two vectors. */
import { both, DOUBLE, productIm, productRe, sub, VECTOR } from './lanes';
import { firstOf, startOf } from './skyline';

const ROWS = 4;
/** A column of those rows: their real parts, and then their imaginary parts. */
const COLUMN_SIZE = 2 * ROWS * DOUBLE;
const IMAGINARY = ROWS * DOUBLE;

/** Solves column `j` of the four rows, from their columns `first` up to it and from `row`, which is L's row j. */
function substitute(columns: usize, row: usize, first: i32, j: i32): void {
  const column = columns + j * COLUMN_SIZE;
  let upperRe = v128.load(column);
  let lowerRe = v128.load(column, VECTOR);
  let upperIm = v128.load(column, IMAGINARY);
  let lowerIm = v128.load(column, IMAGINARY + VECTOR);
  let entry = row + first * VECTOR;
  for (let x = columns + first * COLUMN_SIZE; x < column; x += COLUMN_SIZE, entry += VECTOR) {
    const re = v128.load64_splat(entry);
    const im = v128.load64_splat(entry, DOUBLE);
    upperRe = sub(upperRe, productRe(v128.load(x), v128.load(x, IMAGINARY), re, im));
    upperIm = sub(upperIm, productIm(v128.load(x), v128.load(x, IMAGINARY), re, im));
    lowerRe = sub(lowerRe, productRe(v128.load(x, VECTOR), v128.load(x, IMAGINARY + VECTOR), re, im));
    lowerIm = sub(lowerIm, productIm(v128.load(x, VECTOR), v128.load(x, IMAGINARY + VECTOR), re, im));
  }
  const re = both(load<f64>(row + j * VECTOR));
  const im = both(load<f64>(row + j * VECTOR, DOUBLE));
  v128.store(column, productRe(upperRe, upperIm, re, im));
  v128.store(column, productRe(lowerRe, lowerIm, re, im), VECTOR);
  v128.store(column, productIm(upperRe, upperIm, re, im), IMAGINARY);
  v128.store(column, productIm(lowerRe, lowerIm, re, im), IMAGINARY + VECTOR);
}

/** Takes row `i` back from its `lane` of the columns, and makes its diagonal the root of 1/pivot. */
function finishRow(row: usize, lane: usize, first: i32, i: i32, pivot: usize): void {
  let re = load<f64>(row + i * VECTOR);
  let im = load<f64>(row + i * VECTOR, DOUBLE);
  for (let k = first; k < i; k++) {
    const xRe = load<f64>(lane + k * COLUMN_SIZE);
    const xIm = load<f64>(lane + k * COLUMN_SIZE, IMAGINARY);
    v128.store(row + k * VECTOR, f64x2(xRe, xIm));
    re -= xRe * xRe - xIm * xIm;
    im -= 2 * xRe * xIm;
  }
  v128.store(pivot, f64x2(re, im));
  const overRe = re / (re * re + im * im);
  const overIm = -im / (re * re + im * im);
  const large = sqrt((sqrt(overRe * overRe + overIm * overIm) + abs(overRe)) / 2);
  const small = large === 0 ? 0 : overIm / (2 * large);
  v128.store(row + i * VECTOR, overRe >= 0 ? f64x2(large, small) : f64x2(abs(small), overIm < 0 ? -large : large));
}

/** `columns` is a workspace of eight numbers for each row. */
export function factor(matrix: usize, size: i32, pivots: usize, columns: usize): void {
  for (let top = 0; top < size; top += ROWS) {
    const end = min(top + ROWS, size);
    let first = top;
    for (let i = top; i < end; i++) first = min(first, firstOf(matrix, i));
    memory.fill(columns + first * COLUMN_SIZE, 0, (end - first) * COLUMN_SIZE);
    for (let i = top; i < end; i++) {
      const row = startOf(matrix, size, i);
      const lane = columns + (i - top) * DOUBLE;
      for (let k = firstOf(matrix, i); k < i; k++) {
        store<f64>(lane + k * COLUMN_SIZE, load<f64>(row + k * VECTOR));
        store<f64>(lane + k * COLUMN_SIZE, load<f64>(row + k * VECTOR, DOUBLE), IMAGINARY);
      }
    }
    for (let j = first; j < end; j++) {
      const row = startOf(matrix, size, j);
      const from = max(first, firstOf(matrix, j));
      if (j >= top) finishRow(row, columns + (j - top) * DOUBLE, from, j, pivots + j * VECTOR);
      substitute(columns, row, from, j);
    }
  }
}
