/**
 * The slot's equation with its kernel kept between near cells only. With the lines' amplitudes as unknowns beside the
 * voltages, that matrix is banded, and it carries every wave the whole length. It is nearly passive, and so is factored without pivoting.
 */
import { range } from 'd3-array';
import { add, type Complex, complex, div, mul, scale, sub } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import { Skyline } from '../../numerics/Skyline.js';
import { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { GuideLine } from './GuideLine.js';
import type { Layout } from './Layout.js';
import { type Placing, reactionsOf } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** The kernel is kept between cells that are less than this far apart. A wider band saves fewer iterations than it costs. */
export const REACH = 16;
/** The lines' rows are short and the voltages' long. The factorisation takes four rows at once, so each kind comes in fours. */
const GROUP = 4;

interface Band extends Placing {
  /** For each line, each sample's row. */
  readonly lineRows: readonly Int32Array[];
}

function bandOf({ samples, faces }: Layout, lineCount: number): Band {
  const kinds = lineCount + faces;
  const all = range(kinds).map((kind) =>
    Int32Array.from(samples, (_, i) => {
      const start = i - (i % GROUP);
      return kinds * start + kind * Math.min(GROUP, samples.length - start) + i - start;
    }),
  );
  const firsts = new Array<number>(kinds * samples.length);
  all.forEach((rows, kind) => {
    rows.forEach((row, i) => {
      firsts[row] =
        kind < lineCount ? rows[Math.max(0, i - 1)] : all[i >= REACH ? lineCount : 0][Math.max(0, i - REACH)];
    });
  });
  return { skyline: new Skyline(firsts), rows: all.slice(lineCount), lineRows: all.slice(0, lineCount) };
}

/** A line's Green's function g(i, j) = own(j)·ρⱼ⋯ρᵢ₋₁ has a tridiagonal inverse, as a Markov chain's covariance has. */
function putLine(
  packed: Float64Array,
  { skyline, rows }: Band,
  lineRows: Int32Array,
  { samples }: Layout,
  { own, ratios, coupling }: GuideLine,
): void {
  const put = (row: number, column: number, { re, im }: Complex): void => {
    const at = skyline.placeOf(row, column);
    packed[at] = re;
    packed[at + 1] = im;
  };
  let diagonal = div(complex(1), pairAt(own, 2 * samples[0].piece));
  for (let i = 0; i < samples.length; i++) {
    const row = lineRows[i];
    for (let face = 0; face < rows.length; face++) put(rows[face][i], row, scale(pairAt(coupling[face], 2 * i), -1));
    if (i + 1 === samples.length) {
      put(row, row, diagonal);
      return;
    }
    const [{ piece }, next] = [samples[i], samples[i + 1].piece];
    let ratio = pairAt(ratios, 2 * piece);
    for (let between = piece + 1; between < next; between++) ratio = mul(ratio, pairAt(ratios, 2 * between));
    const link = div(complex(1), sub(pairAt(own, 2 * next), mul(mul(ratio, ratio), pairAt(own, 2 * piece))));
    put(row, row, add(diagonal, mul(mul(ratio, ratio), link)));
    put(lineRows[i + 1], row, scale(mul(ratio, link), -1));
    diagonal = link;
  }
}

const bands = memoize<Band>(4);

/** It takes and gives the voltages' values alone. */
export function preconditionerOf(equation: SlotEquation, isFleeting: boolean): (right: Float64Array) => Float64Array {
  const { layout, lines } = equation;
  const band = bands(`${layout.samples.length} ${layout.faces} ${lines.length}`, () => bandOf(layout, lines.length));
  const packed = reactionsOf(equation, band, isFleeting, REACH);
  for (const [i, line] of lines.entries()) putLine(packed, band, band.lineRows[i], layout, line);
  const factors = new SymmetricFactors(packed, band.skyline);
  const rows = new Int32Array(equation.size);
  for (const [face, own] of band.rows.entries()) rows.set(own, face * own.length);
  const spread = new Float64Array(2 * band.skyline.size);
  return (right) => {
    for (let at = 0; at < right.length; at++) spread[2 * rows[at >> 1] + (at & 1)] = right[at];
    const solved = factors.solve(spread);
    const voltages = new Float64Array(right.length);
    for (let at = 0; at < right.length; at++) voltages[at] = solved[2 * rows[at >> 1] + (at & 1)];
    return voltages;
  };
}
