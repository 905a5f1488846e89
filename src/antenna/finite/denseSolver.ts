/** The slot's whole matrix, with the lines eliminated, and its factors. */
import { rowStart, SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { addProduct } from './addProduct.js';
import type { GuideLine } from './GuideLine.js';
import { FACE_PAIRS } from './kernels.js';
import { forEachReaction } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** −cᵢ·g(i, j)·cⱼ. Going down a column, the Green's function g takes one more ratio at each piece. */
function addLine(
  packed: Float64Array,
  { layout: { samples } }: SlotEquation,
  { own, ratios, loadward, feedward }: GuideLine,
): void {
  const count = samples.length;
  loadward.forEach((sourceCoupling, from) => {
    // For every sample up to the current one, its c times the Green's function from there to here.
    const arrived = new Float64Array(2 * count);
    for (let i = 0; i < count; i++) {
      for (let piece = samples[Math.max(0, i - 1)].piece; piece < samples[i].piece; piece++) {
        const re = ratios[2 * piece];
        const im = ratios[2 * piece + 1];
        for (let at = 0; at < 2 * i; at += 2) {
          const real = arrived[at];
          arrived[at] = real * re - arrived[at + 1] * im;
          arrived[at + 1] = real * im + arrived[at + 1] * re;
        }
      }
      addProduct(arrived, 2 * i, 1, own, 2 * samples[i].piece, sourceCoupling, 2 * i);
      for (let to = 0; to < feedward.length; to++) {
        const targetCoupling = feedward[to];
        const row = rowStart(to * count + i) + 2 * from * count;
        if (to >= from)
          for (let at = 0; at <= 2 * i; at += 2) addProduct(packed, row + at, -1, targetCoupling, 2 * i, arrived, at);
        else
          for (let j = 0; j < i; j++)
            addProduct(packed, rowStart(from * count + j) + 2 * i, -1, targetCoupling, 2 * i, arrived, 2 * j);
      }
    }
  });
}

export function denseSolver(equation: SlotEquation): SymmetricFactors {
  const { samples } = equation.layout;
  const count = samples.length;
  const packed = new Float64Array(rowStart(equation.size));
  equation.masses.forEach((_, pair) => {
    const [to, from] = FACE_PAIRS[pair];
    const put = (row: number, column: number, re: number, im: number): void => {
      const at = rowStart(to * count + row) + 2 * (from * count + column);
      packed[at] = re;
      packed[at + 1] = im;
    };
    forEachReaction(equation, pair, (i, j, re, im) => {
      if (to === from) return put(i, j, re, im);
      const skew = i === j ? equation.lines[0].skewAt(i, samples[i].piece) : { re: 0, im: 0 };
      put(j, i, re, im);
      put(i, j, re + skew.re, im + skew.im);
    });
  });
  for (const line of equation.lines) addLine(packed, equation, line);
  return new SymmetricFactors(packed, equation.size);
}
