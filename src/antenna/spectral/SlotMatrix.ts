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
import { assembleWithSimd } from './assembleWithSimd.js';
import type { Placement, Region } from './Region.js';
import { addSide, type SpectralPoint } from './spectralRule.js';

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

interface Shape {
  readonly size: number;
  readonly inner: Face;
  readonly outer: Face;
  /** Of the two sides, and of the channel's fields that are even and odd about the wall's middle. */
  readonly placements: Readonly<Record<'inside' | 'outside' | 'even' | 'odd', Placement>>;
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

/** The reactions of a face with itself, or of one with the other. */
function blockOf({ first, second }: ApertureBasis, size: number, a: Face, b: Face, halves: number): number[] {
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
  return [...sums].flatMap(([entry, sum]) => [entry, sum, halves]);
}

const shapes = new WeakMap<ApertureBasis, Shape[]>();

function shapeOf(basis: ApertureBasis, faces: 1 | 2): Shape {
  const known = shapes.get(basis) ?? [];
  if (known[faces]) return known[faces];
  const count = basis.orders.length;
  const size = 1 + faces * (2 * count - 1);
  const inner = faceOf(count, faces, faces + 1);
  const outer = faces === 1 ? inner : faceOf(count, 1, 2 * count + 1);
  const between = (a: Face, b: Face, halves: number): number[] => blockOf(basis, size, a, b, halves);
  const channel = (mutual: number): Placement =>
    Int32Array.from(between(inner, inner, 1).concat(between(outer, outer, 1), between(inner, outer, mutual)));
  const placements = {
    inside: Int32Array.from(between(inner, inner, 2)),
    outside: Int32Array.from(between(outer, outer, 2)),
    even: channel(1),
    odd: channel(-1),
  };
  known[faces] = { size, inner, outer, placements };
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
  readonly placements: Shape['placements'];
  private readonly sums: Float64Array;

  constructor(
    readonly basis: ApertureBasis,
    faces: 1 | 2,
  ) {
    const { size, inner, outer, placements } = shapeOf(basis, faces);
    this.size = size;
    this.inner = inner;
    this.outer = outer;
    this.placements = placements;
    this.entries = new Float64Array(2 * size * size);
    this.sums = new Float64Array(SUMS_A_PAIR * basis.first.length);
  }

  /** Makes the matrix the sum of the regions' terms. */
  assemble(regions: readonly Region[], point: SpectralPoint, zeta: Complex): void {
    if (assembleWithSimd(this.entries, regions, point, zeta)) return;
    this.entries.fill(0);
    for (const region of regions) this.addRegion(region, point, zeta);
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

  /** Leaves the Schur complement in the first `kept` rows. */
  eliminate(kept: number): void {
    eliminateDownTo(this.entries, this.size, kept);
  }

  /** The outer face's part of a vector that has an amplitude for each row. */
  outerField(amplitudes: readonly Complex[]): ApertureField {
    const { x, y } = this.outer;
    return { basis: this.basis, x: x.map((row) => amplitudes[row]), y: y.map((row) => amplitudes[row] ?? complex(0)) };
  }

  private addRegion({ rule, side, placement, factor }: Region, point: SpectralPoint, zeta: Complex): void {
    const { sums, entries } = this;
    addSide(rule, side, point, sums.fill(0));
    this.scaleSums(factor, 0, 2);
    this.scaleSums(zeta, XY, SUMS_A_PAIR);
    for (let i = 0; i < placement.length; i += 3) {
      const weight = placement[i + 2] / 2;
      entries[placement[i]] += weight * sums[placement[i + 1]];
      entries[placement[i] + 1] += weight * sums[placement[i + 1] + 1];
    }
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
