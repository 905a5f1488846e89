/**
 * A long slot, in time and memory that grow about as its length. GMRES applies the exact equation by fast transforms.
 * Its preconditioner keeps the kernel over a few wavelengths only. With the lines' amplitudes as unknowns beside the
 * voltages, that matrix is banded, and it carries every wave the whole length.
 */
import { range } from 'd3-array';
import { add, type Complex, complex, div, mul, scale, sub } from '../../numerics/complex.js';
import { gmres } from '../../numerics/gmres.js';
import { bandRowStart, SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { pairAt } from '../spectral/guideTerm.js';
import { Unresolvable } from '../Unresolvable.js';
import { FACE_PAIRS } from './Remainder.js';
import { forEachRow } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** In cells. A wider band saves fewer iterations than it costs. */
const REACH = 24;
/** Parzen's window. Its spectrum is positive, so the windowed kernel is still passive and needs no pivoting. */
const WINDOW = range(REACH + 3).map((cells) => {
  const x = Math.min(1, cells / REACH);
  return x < 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * (1 - x) ** 3;
});
const TOLERANCE = 1e-5;
const MOST_ITERATIONS = 400;

function preconditionerOf(equation: SlotEquation): (right: Float64Array) => Float64Array {
  const {
    layout: { samples, faces },
    lines,
  } = equation;
  const block = lines.length + faces;
  const size = block * samples.length;
  const reach = block * (REACH + 1) + faces;
  const band = new Float64Array(bandRowStart(size, reach) + 2 * size);
  const put = (row: number, column: number, { re, im }: Complex): void => {
    const at = bandRowStart(Math.max(row, column), reach) + 2 * Math.min(row, column);
    band[at] = re;
    band[at + 1] = im;
  };
  const voltageAt = (sample: number, face: number): number => block * sample + lines.length + face;
  equation.masses.forEach((_, pair) => {
    const [to, from] = FACE_PAIRS[pair];
    const visit = (i: number, first: number, reactions: Float64Array): void => {
      for (let j = first; j <= i; j++) {
        put(voltageAt(i, to), voltageAt(j, from), pairAt(reactions, 2 * j));
        if (to !== from) put(voltageAt(j, to), voltageAt(i, from), pairAt(reactions, 2 * j));
      }
    };
    forEachRow(equation, pair, visit, WINDOW);
  });
  // A line's Green's function g(i, j) = own(j)·ρⱼ⋯ρᵢ₋₁ has a tridiagonal inverse, as a Markov chain's covariance has.
  lines.forEach(({ own, ratios, coupling }, line) => {
    let diagonal = div(complex(1), pairAt(own, 2 * samples[0].piece));
    samples.forEach(({ piece }, i) => {
      const row = block * i + line;
      for (let face = 0; face < faces; face++) put(voltageAt(i, face), row, scale(pairAt(coupling[face], 2 * i), -1));
      put(row, row, diagonal);
      if (i + 1 === samples.length) return;
      const next = samples[i + 1].piece;
      const ratio = range(piece, next).reduce(
        (product, between) => mul(product, pairAt(ratios, 2 * between)),
        complex(1),
      );
      const link = div(complex(1), sub(pairAt(own, 2 * next), mul(mul(ratio, ratio), pairAt(own, 2 * piece))));
      put(row, row, add(diagonal, mul(mul(ratio, ratio), link)));
      put(row + block, row, scale(mul(ratio, link), -1));
      diagonal = link;
    });
  });
  const factors = new SymmetricFactors(band, size, reach);
  const places = range(faces).flatMap((face) => samples.map((_, i) => 2 * voltageAt(i, face)));
  return (right) => {
    const spread = new Float64Array(2 * size);
    for (let at = 0; at < right.length; at++) spread[places[at >> 1] + (at & 1)] = right[at];
    const solved = factors.solve(spread);
    const voltages = new Float64Array(right.length);
    for (let at = 0; at < right.length; at++) voltages[at] = solved[places[at >> 1] + (at & 1)];
    return voltages;
  };
}

export function iterativeSolver(equation: SlotEquation): Pick<SymmetricFactors, 'solve' | 'phase'> {
  const precondition = preconditionerOf(equation);
  return {
    // No determinant comes of it.
    phase: Number.NaN,
    solve(right) {
      const solution = gmres((x) => equation.residual(precondition(x)), right, TOLERANCE, MOST_ITERATIONS);
      if (!solution) throw new Unresolvable('the slot is long and rings too sharply to be solved');
      return precondition(solution).map((value) => -value);
    },
  };
}
