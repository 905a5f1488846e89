/** The slot's whole matrix, with the lines eliminated, and its factors. */
import { range } from 'd3-array';
import { addProduct, putProduct, putQuotient } from '../../numerics/pairs.js';
import { rowStart, triangleOf } from '../../numerics/Skyline.js';
import { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import type { GuideLine } from './GuideLine.js';
import { reactionsOf } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** The size of a wave at which a cut-off line starts afresh, long before its square would underflow. */
const FADED = 1e-50;

/** A line's wave, and that times a sample's coupling, as (re, im) pairs at these places. */
const carried = new Float64Array(4);
const [WAVE, TEST] = [0, 2];

/** Takes the test times the first `count` of the (re, im) pairs from a row of the matrix, which starts at `row`. */
function subtractFrom(packed: Float64Array, row: number, values: Float64Array, count: number): void {
  const re = carried[TEST];
  const im = carried[TEST + 1];
  for (let at = 0; at < 2 * count; at += 2) {
    const valueRe = values[at];
    const valueIm = values[at + 1];
    packed[row + at] -= re * valueRe - im * valueIm;
    packed[row + at + 1] -= re * valueIm + im * valueRe;
  }
}

/** −cᵢ·g(i, j)·cⱼ, from the sources on one face. The Green's function g is own(j) times the wave at i over that at j. */
function addLine(
  packed: Float64Array,
  { layout: { samples } }: SlotEquation,
  { own, ratios, loadward, feedward }: GuideLine,
  from: number,
): void {
  const count = samples.length;
  // For every sample up to the current one, its c·own over the wave there.
  const launched = new Float64Array(2 * count);
  carried.set([1, 0], WAVE);
  for (let i = 0; i < count; i++) {
    for (let piece = samples[Math.max(0, i - 1)].piece; piece < samples[i].piece; piece++) {
      putProduct(carried, WAVE, carried, WAVE, ratios, 2 * piece);
      if (Math.abs(carried[WAVE]) + Math.abs(carried[WAVE + 1]) > FADED) continue;
      for (let j = 0; j < i; j++) putProduct(launched, 2 * j, launched, 2 * j, carried, WAVE);
      carried.set([1, 0], WAVE);
    }
    putProduct(launched, 2 * i, own, 2 * samples[i].piece, loadward[from], 2 * i);
    putQuotient(launched, 2 * i, launched, 2 * i, carried, WAVE);
    for (let to = 0; to < feedward.length; to++) {
      putProduct(carried, TEST, feedward[to], 2 * i, carried, WAVE);
      if (to >= from) subtractFrom(packed, rowStart(to * count + i) + 2 * from * count, launched, i + 1);
      else
        for (let j = 0; j < i; j++)
          addProduct(packed, rowStart(from * count + j) + 2 * i, -1, carried, TEST, launched, 2 * j);
    }
  }
}

export function denseSolver(equation: SlotEquation, isFleeting = false): SymmetricFactors {
  const { samples, faces } = equation.layout;
  const count = samples.length;
  const skyline = triangleOf(equation.size);
  const rows = range(faces).map((face) => new Int32Array(range(face * count, (face + 1) * count)));
  const packed = reactionsOf(equation, { skyline, rows }, isFleeting);
  for (let i = 0; faces === 2 && i < count; i++) {
    const skew = equation.lines[0].skewAt(i, samples[i].piece);
    packed[rowStart(count + i) + 2 * i] += skew.re;
    packed[rowStart(count + i) + 2 * i + 1] += skew.im;
  }
  for (const line of equation.lines) for (let face = 0; face < faces; face++) addLine(packed, equation, line, face);
  return new SymmetricFactors(packed, skyline);
}
