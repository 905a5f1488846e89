/**
 * The Galerkin matrix of the slot's field: admittances over j, times k0·W/2. It owns its workspace, sized from the basis.
 *
 * Row 0 is a border for a guide mode's coupling. Then comes each face's voltage (E_x of order 0), the outer face's
 * first, and then the other functions face by face. Elimination runs from the last row, so E_y, whose block is
 * definite, goes before E_x.
 */
import { type Complex, complex } from '../../numerics/complex.js';
import { eliminateDownTo } from '../../numerics/symmetricElimination.js';
import type { ApertureBasis } from './apertureBasis.js';
import { addSide, type Side, type SpectralPoint, type SpectralRule } from './spectralRule.js';
import { sumWithSimd } from './sumWithSimd.js';

/** The rows of one face's functions. E_y has no order 0, so `y[0]` is not a row. */
export interface Face {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** Amplitudes of the basis functions. `y[0]` is zero. */
export interface ApertureField {
  readonly basis: ApertureBasis;
  readonly x: readonly Complex[];
  readonly y: readonly Complex[];
}

/** The reactions of a face with itself, or of one with the other. For each: its place in the entries, and that of its sum. */
type Block = Int32Array;

interface Shape {
  readonly size: number;
  readonly inner: Face;
  readonly outer: Face;
  readonly blocks: { readonly inner: Block; readonly outer: Block; readonly mutual: Block };
}

const SUMS_A_PAIR = 6;
/** Places among a pair's sums. */
const [XX, XY, YY] = [0, 2, 4];

const placeOf = (row: number, column: number, size: number): number =>
  row > column ? 2 * (row * size + column) : 2 * (column * size + row);

function faceOf(count: number, voltageRow: number, firstRow: number): Face {
  const x = [voltageRow];
  const y = [-1];
  for (let p = 1; p < count; p++) {
    x.push(firstRow + p - 1);
    y.push(firstRow + count + p - 2);
  }
  return { x, y };
}

function blockOf({ first, second }: ApertureBasis, size: number, a: Face, b: Face): Block {
  const sums = new Map<number, number>();
  first.forEach((one, pair) => {
    const put = (row: number, column: number, part: number): void => {
      if (row >= 0 && column >= 0) sums.set(placeOf(row, column, size), SUMS_A_PAIR * pair + part);
    };
    for (const [p, q] of [
      [one, second[pair]],
      [second[pair], one],
    ]) {
      put(a.x[p], b.x[q], XX);
      put(a.x[p], b.y[q], XY);
      put(a.y[p], b.x[q], XY);
      put(a.y[p], b.y[q], YY);
    }
  });
  return Int32Array.from([...sums].flat());
}

const shapes = new WeakMap<ApertureBasis, Shape[]>();

function shapeOf(basis: ApertureBasis, faces: 1 | 2): Shape {
  const known = shapes.get(basis) ?? [];
  if (known[faces]) return known[faces];
  const count = basis.orders.length;
  const size = 1 + faces * (2 * count - 1);
  const inner = faceOf(count, faces, faces + 1);
  const outer = faces === 1 ? inner : faceOf(count, 1, 2 * count + 1);
  const between = (a: Face, b: Face): Block => blockOf(basis, size, a, b);
  const blocks = { inner: between(inner, inner), outer: between(outer, outer), mutual: between(inner, outer) };
  known[faces] = { size, inner, outer, blocks };
  shapes.set(basis, known);
  return known[faces];
}

export class SlotMatrix {
  readonly size: number;
  /** The lower triangle: entry (i, j) is the (re, im) pair at 2·(i·size + j). */
  readonly entries: Float64Array;
  /** In a thin wall these are one face. */
  readonly inner: Face;
  readonly outer: Face;
  readonly blocks: Shape['blocks'];
  private readonly sums: Float64Array;

  constructor(
    readonly basis: ApertureBasis,
    faces: 1 | 2,
  ) {
    const { size, inner, outer, blocks } = shapeOf(basis, faces);
    this.size = size;
    this.inner = inner;
    this.outer = outer;
    this.blocks = blocks;
    this.entries = new Float64Array(2 * size * size);
    this.sums = new Float64Array(SUMS_A_PAIR * basis.first.length);
  }

  clear(): void {
    this.entries.fill(0);
  }

  at(row: number, column: number): Complex {
    const at = placeOf(row, column, this.size);
    return complex(this.entries[at], this.entries[at + 1]);
  }

  add(row: number, column: number, re: number, im: number): void {
    const at = placeOf(row, column, this.size);
    this.entries[at] += re;
    this.entries[at + 1] += im;
  }

  /** Sums one region's spectral components, times `factor`, for `place` to put in the matrix. */
  sum(rule: SpectralRule, side: Side, point: SpectralPoint, zeta: Complex, factor?: Complex): void {
    if (!sumWithSimd(rule, side, point, this.sums)) addSide(rule, side, point, this.sums.fill(0));
    if (factor) this.scaleSums(factor, 0, 2);
    this.scaleSums(zeta, XY, SUMS_A_PAIR);
  }

  /** Adds the latest sums, times `factor`. */
  place(block: Block, factor: number): void {
    const { sums, entries } = this;
    for (let i = 0; i < block.length; i += 2) {
      entries[block[i]] += factor * sums[block[i + 1]];
      entries[block[i] + 1] += factor * sums[block[i + 1] + 1];
    }
  }

  /** Leaves the Schur complement in the first `kept` rows. */
  eliminate(kept: number): void {
    eliminateDownTo(this.entries, this.size, kept);
  }

  /** The outer face's part of a vector that has an amplitude for each row. */
  outerField(amplitudes: readonly Complex[]): ApertureField {
    const { x, y } = this.outer;
    return { basis: this.basis, x: x.map((row) => amplitudes[row]), y: y.map((row) => amplitudes[row] ?? complex(0)) };
  }

  private scaleSums({ re, im }: Complex, first: number, stride: number): void {
    const { sums } = this;
    for (let at = first; at < sums.length; at += stride) {
      const real = sums[at];
      sums[at] = re * real - im * sums[at + 1];
      sums[at + 1] = re * sums[at + 1] + im * real;
    }
  }
}
