import { type Complex, complex } from '../../numerics/complex.js';

/** One way in which a row's slots act on each other. A vector holds each slot's unknowns in turn, as (re, im) pairs. */
export interface Coupling {
  /** Adds its product with `x` to `out`. */
  addTimes(x: Float64Array, out: Float64Array): void;
  /** Adds the reactions between the slots' `shapes`, which have one real number an unknown, to a packed lower triangle. */
  addReactions(shapes: Float64Array, packed: Float64Array): void;
}

/** Slot i's numbers on one face of the wall start at `offset` + i·`stride`. */
export interface FacePlaces {
  readonly offset: number;
  readonly stride: number;
}

/** Writes the sum of `vector` times the numbers of `x` from `start` on, unconjugated. */
export function writeDot(vector: Float64Array, x: Float64Array, start: number, out: Float64Array, to: number): void {
  let re = 0;
  let im = 0;
  for (let at = 0; at < vector.length; at += 2) {
    re += vector[at] * x[start + at] - vector[at + 1] * x[start + at + 1];
    im += vector[at] * x[start + at + 1] + vector[at + 1] * x[start + at];
  }
  out[to] = re;
  out[to + 1] = im;
}

const product = new Float64Array(2);

export function dot(a: Float64Array, b: Float64Array): Complex {
  writeDot(a, b, 0, product, 0);
  return complex(product[0], product[1]);
}

/** Adds `vector` times the pair at `from` in `factors` to `out`, from `start` on. */
export function addMultiple(
  vector: Float64Array,
  factors: Float64Array,
  from: number,
  out: Float64Array,
  start: number,
): void {
  const re = factors[from];
  const im = factors[from + 1];
  for (let at = 0; at < vector.length; at += 2) {
    out[start + at] += re * vector[at] - im * vector[at + 1];
    out[start + at + 1] += re * vector[at + 1] + im * vector[at];
  }
}

/** For each slot, the sum of its own one of `vectors` times its shape, as an (re, im) pair. */
export function onShapes(vectors: readonly Float64Array[], shapes: Float64Array): Float64Array {
  const size = shapes.length / vectors.length;
  const sums = new Float64Array(2 * vectors.length);
  vectors.forEach((vector, i) => {
    for (let at = 0; at < vector.length; at++) sums[2 * i + (at & 1)] += vector[at] * shapes[i * size + (at >> 1)];
  });
  return sums;
}
