/** The slot's whole matrix, with the lines eliminated, and its factors. */
import { rowStart, SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { addProduct } from './addProduct.js';
import type { GuideLine } from './GuideLine.js';
import { FACE_PAIRS } from './Remainder.js';
import { forEachRow } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** Multiplies the first `count` values by the factor at `place`. All are (re, im) pairs. */
function scaleBy(values: Float64Array, count: number, factors: Float64Array, place: number): void {
  const re = factors[place];
  const im = factors[place + 1];
  for (let at = 0; at < 2 * count; at += 2) {
    const valueRe = values[at];
    const valueIm = values[at + 1];
    values[at] = valueRe * re - valueIm * im;
    values[at + 1] = valueRe * im + valueIm * re;
  }
}

/** Takes those products from a row of the matrix, which starts at `row`. */
function subtractFrom(
  packed: Float64Array,
  row: number,
  values: Float64Array,
  count: number,
  factors: Float64Array,
  place: number,
): void {
  const re = factors[place];
  const im = factors[place + 1];
  for (let at = 0; at < 2 * count; at += 2) {
    const valueRe = values[at];
    const valueIm = values[at + 1];
    packed[row + at] -= re * valueRe - im * valueIm;
    packed[row + at + 1] -= re * valueIm + im * valueRe;
  }
}

/** −cᵢ·g(i, j)·cⱼ. Going down a column, the Green's function g takes one more ratio at each piece. */
function addLine(
  packed: Float64Array,
  { layout: { samples } }: SlotEquation,
  { own, ratios, loadward, feedward }: GuideLine,
): void {
  const count = samples.length;
  for (let from = 0; from < loadward.length; from++) {
    // For every sample up to the current one, its c times the Green's function from there to here.
    const arrived = new Float64Array(2 * count);
    for (let i = 0; i < count; i++) {
      for (let piece = samples[Math.max(0, i - 1)].piece; piece < samples[i].piece; piece++)
        scaleBy(arrived, i, ratios, 2 * piece);
      addProduct(arrived, 2 * i, 1, own, 2 * samples[i].piece, loadward[from], 2 * i);
      for (let to = 0; to < feedward.length; to++) {
        if (to >= from)
          subtractFrom(packed, rowStart(to * count + i) + 2 * from * count, arrived, i + 1, feedward[to], 2 * i);
        else
          for (let j = 0; j < i; j++)
            addProduct(packed, rowStart(from * count + j) + 2 * i, -1, feedward[to], 2 * i, arrived, 2 * j);
      }
    }
  }
}

export function denseSolver(equation: SlotEquation): SymmetricFactors {
  const { samples } = equation.layout;
  const count = samples.length;
  const packed = new Float64Array(rowStart(equation.size));
  equation.masses.forEach((_, pair) => {
    const [to, from] = FACE_PAIRS[pair];
    forEachRow(equation, pair, (i, _, reactions) => {
      const row = rowStart(to * count + i) + 2 * from * count;
      packed.set(reactions.subarray(0, 2 * i + 2), row);
      if (to === from) return;
      for (let j = 0; j < i; j++) {
        const mirrored = rowStart(to * count + j) + 2 * (from * count + i);
        packed[mirrored] = reactions[2 * j];
        packed[mirrored + 1] = reactions[2 * j + 1];
      }
      const skew = equation.lines[0].skewAt(i, samples[i].piece);
      packed[row + 2 * i] += skew.re;
      packed[row + 2 * i + 1] += skew.im;
    });
  });
  for (const line of equation.lines) addLine(packed, equation, line);
  return new SymmetricFactors(packed, equation.size);
}
