/** The slot's whole matrix, with the lines eliminated, and its factors. */
import { range } from 'd3-array';
import { abs2, complex, div, mul } from '../../numerics/complex.js';
import { rowStart, triangleOf } from '../../numerics/Skyline.js';
import { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import { pairAt } from '../spectral/guideTerm.js';
import { addProduct } from './addProduct.js';
import type { GuideLine } from './GuideLine.js';
import { reactionsOf } from './reactions.js';
import type { SlotEquation } from './SlotEquation.js';

/** The square of a wave's size at which a cut-off line starts afresh, long before it would underflow. */
const FADED = 1e-100;

/** Multiplies the first `count` of the (re, im) pairs by re + j·im. */
function scaleBy(values: Float64Array, count: number, re: number, im: number): void {
  for (let at = 0; at < 2 * count; at += 2) {
    const valueRe = values[at];
    values[at] = valueRe * re - values[at + 1] * im;
    values[at + 1] = valueRe * im + values[at + 1] * re;
  }
}

/** Takes those products from a row of the matrix, which starts at `row`. */
function subtractFrom(
  packed: Float64Array,
  row: number,
  values: Float64Array,
  count: number,
  re: number,
  im: number,
): void {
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
  let wave = complex(1);
  for (let i = 0; i < count; i++) {
    for (let piece = samples[Math.max(0, i - 1)].piece; piece < samples[i].piece; piece++) {
      wave = mul(wave, pairAt(ratios, 2 * piece));
      if (abs2(wave) > FADED) continue;
      scaleBy(launched, i, wave.re, wave.im);
      wave = complex(1);
    }
    const source = div(mul(pairAt(own, 2 * samples[i].piece), pairAt(loadward[from], 2 * i)), wave);
    launched[2 * i] = source.re;
    launched[2 * i + 1] = source.im;
    for (let to = 0; to < feedward.length; to++) {
      const { re, im } = mul(pairAt(feedward[to], 2 * i), wave);
      if (to >= from) subtractFrom(packed, rowStart(to * count + i) + 2 * from * count, launched, i + 1, re, im);
      else {
        const test = Float64Array.of(re, im);
        for (let j = 0; j < i; j++)
          addProduct(packed, rowStart(from * count + j) + 2 * i, -1, test, 0, launched, 2 * j);
      }
    }
  }
}

export function denseSolver(equation: SlotEquation): SymmetricFactors {
  const { samples, faces } = equation.layout;
  const count = samples.length;
  const skyline = triangleOf(equation.size);
  const rows = range(faces).map((face) => new Int32Array(range(face * count, (face + 1) * count)));
  const packed = reactionsOf(equation, { skyline, rows });
  for (let i = 0; faces === 2 && i < count; i++) {
    const skew = equation.lines[0].skewAt(i, samples[i].piece);
    packed[rowStart(count + i) + 2 * i] += skew.re;
    packed[rowStart(count + i) + 2 * i + 1] += skew.im;
  }
  for (const line of equation.lines) for (let face = 0; face < faces; face++) addLine(packed, equation, line, face);
  return new SymmetricFactors(packed, skyline);
}
