/** The twins of the kernels in src/antenna/row/pointKernels.ts, and of the tables that they read. */
import { add, both, DOUBLE, firsts, mul, seconds, sub, VECTOR } from './lanes';
import { firstPlace, KERNELS_SIZE, placesEnd } from './slotPoints';

/** What comes before the table of a `RadialKernel`. */
class Radial {
  reach: f64;
  rootStep: f64;
}

/** What comes before the rows of a `Guide`, which its plates' `Radial` follows. */
class Grid {
  span: f64;
  step: f64;
  columns: f64;
  rows: f64;
}

/** F and Q, as (re, im) pairs. */
const CELL_SIZE = 2 * VECTOR;
const direct = memory.data(CELL_SIZE, VECTOR);
const image = memory.data(CELL_SIZE, VECTOR);

function clearCell(cell: usize): void {
  v128.store(cell, both(0));
  v128.store(cell, both(0), VECTOR);
}

function addTo(at: usize, value: v128): void {
  v128.store(at, add(v128.load(at), value));
}

/** Of one value in each of four cells in a row. */
function blend(at: usize, w0: v128, w1: v128, w2: v128, w3: v128): v128 {
  const nearer = add(mul(w0, v128.load(at)), mul(w1, v128.load(at, CELL_SIZE)));
  return add(add(nearer, mul(w2, v128.load(at, 2 * CELL_SIZE))), mul(w3, v128.load(at, 3 * CELL_SIZE)));
}

/** `RadialKernel.addAt` */
function addRadial(table: usize, x: f64, y: f64, cell: usize): void {
  const header = changetype<Radial>(table);
  const distance = Math.sqrt(x * x + y * y);
  if (distance > header.reach) return;
  const place = Math.sqrt(distance) / header.rootStep;
  const row = Math.floor(place);
  const t = place - row;
  const outer = (t * (t - 1)) / (6 * distance);
  const inner = ((t + 1) * (t - 2)) / (2 * distance);
  const w0 = both(outer * (2 - t));
  const w1 = both(inner * (t - 1));
  const w2 = both(-inner * t);
  const w3 = both(outer * (t + 1));
  const at = table + offsetof<Radial>() + i32(row) * CELL_SIZE;
  addTo(cell, blend(at, w0, w1, w2, w3));
  addTo(cell + VECTOR, blend(at + VECTOR, w0, w1, w2, w3));
}

/** `Guide.addAt`. The weights across the guide are in the first lane, and those along it in the second. */
function addGuide(tables: usize, x: f64, y: f64, nearest: bool, cell: usize): void {
  const grid = changetype<Grid>(tables);
  const rows = tables + offsetof<Grid>();
  const rowSize = i32(grid.columns) * CELL_SIZE;
  const across = Math.min(Math.abs(x), Math.abs(2 * grid.span - x));
  if (nearest) addRadial(rows + i32(grid.rows) * rowSize, across, y, cell);
  const place = f64x2.div(f64x2(across, Math.abs(y)), both(grid.step));
  const first = f64x2.floor(place);
  const t = sub(place, first);
  const outer = f64x2.div(mul(t, sub(t, both(1))), both(6));
  const inner = mul(mul(add(t, both(1)), sub(t, both(2))), both(0.5));
  const c0 = mul(outer, sub(both(2), t));
  const c1 = mul(inner, sub(t, both(1)));
  const c2 = mul(f64x2.neg(inner), t);
  const c3 = mul(outer, add(t, both(1)));
  const w0 = firsts(c0, c0);
  const w1 = firsts(c1, c1);
  const w2 = firsts(c2, c2);
  const w3 = firsts(c3, c3);
  const corner = rows + i32(f64x2.extract_lane(first, 1)) * rowSize + i32(f64x2.extract_lane(first, 0)) * CELL_SIZE;
  for (let part = 0; part < CELL_SIZE; part += VECTOR) {
    const at = corner + part;
    let sum = mul(seconds(c0, c0), blend(at, w0, w1, w2, w3));
    sum = add(sum, mul(seconds(c1, c1), blend(at + rowSize, w0, w1, w2, w3)));
    sum = add(sum, mul(seconds(c2, c2), blend(at + 2 * rowSize, w0, w1, w2, w3)));
    addTo(cell + part, add(sum, mul(seconds(c3, c3), blend(at + 3 * rowSize, w0, w1, w2, w3))));
  }
}

export function radialKernels(out: usize, test: usize, source: usize, table: usize): void {
  const testEnd = placesEnd(test);
  const sourceEnd = placesEnd(source);
  let at = out;
  for (let one = firstPlace(test); one < testEnd; one += VECTOR) {
    for (let other = firstPlace(source); other < sourceEnd; other += VECTOR, at += KERNELS_SIZE) {
      const cell = at + VECTOR;
      clearCell(cell);
      addRadial(table, load<f64>(one) - load<f64>(other), load<f64>(one, DOUBLE) - load<f64>(other, DOUBLE), cell);
      v128.store(at, v128.load(cell));
    }
  }
}

export function guideKernels(out: usize, test: usize, source: usize, tables: usize, xPart: i32, isOwn: bool): void {
  const testEnd = placesEnd(test);
  const sourceEnd = placesEnd(source);
  let at = out;
  for (let one = firstPlace(test); one < testEnd; one += VECTOR) {
    for (let other = firstPlace(source); other < sourceEnd; other += VECTOR, at += KERNELS_SIZE) {
      const y = load<f64>(one, DOUBLE) - load<f64>(other, DOUBLE);
      clearCell(direct);
      clearCell(image);
      addGuide(tables, load<f64>(one) - load<f64>(other), y, !isOwn, direct);
      addGuide(tables, load<f64>(one) + load<f64>(other), y, true, image);
      v128.store(at + xPart * VECTOR, add(v128.load(direct), v128.load(image)));
      v128.store(at + (1 - xPart) * VECTOR, sub(v128.load(direct), v128.load(image)));
      v128.store(at, add(v128.load(direct, VECTOR), v128.load(image, VECTOR)), 2 * VECTOR);
    }
  }
}
