/** A sum over spectral components: entry (p, q) of each block of the matrix is Σ weight_pq(node)·Y(node). */
import { carryToSlot, endInFreeSpace, endInMetal, LINE, OPAQUE } from './transmissionLines.js';

export interface SpectralRule {
  readonly count: number;
  readonly pairs: number;
  /** u² of each node as (re, im). */
  readonly squares: number[];
  /** Real parts, at pair·count + node. */
  readonly weights: number[];
  /** The first `complexCount` nodes lie off the real axis; their weights' imaginary parts are at pair·complexCount + node. */
  readonly complexCount: number;
  readonly imaginaryWeights: number[];
}

/** Plain arrays of doubles: a search builds thousands of rules, and typed arrays are slow to allocate. */
export function zeros(length: number): number[] {
  const values: number[] = new Array(length);
  for (let i = 0; i < length; i++) values[i] = -0;
  return values;
}

export function emptyRule(count: number, pairs: number, complexCount: number): SpectralRule {
  return {
    count,
    pairs,
    squares: zeros(2 * count),
    weights: zeros(pairs * count),
    complexCount,
    imaginaryWeights: zeros(pairs * complexCount),
  };
}

/** Where the admittances are taken. */
export interface SpectralPoint {
  /** rad/mm */
  k0: number;
  /** k0·W/2 */
  halfWidth: number;
  /** s = ζ²/k0² */
  sRe: number;
  sIm: number;
}

let lines = new Float64Array(128 * LINE);
let kernels = new Float64Array(128 * 6);

function carryLines(rule: SpectralRule, layers: Float64Array, metal: boolean, point: SpectralPoint): void {
  const { count, squares } = rule;
  if (lines.length < count * LINE) {
    lines = new Float64Array(count * LINE);
    kernels = new Float64Array(count * 6);
  }
  const toKx2 = 1 / (point.halfWidth * point.halfWidth);
  for (let node = 0; node < count; node++) {
    lines[node * LINE] = squares[2 * node] * toKx2 + point.sRe;
    lines[node * LINE + 1] = squares[2 * node + 1] * toKx2 + point.sIm;
  }
  if (metal) endInMetal(lines, count);
  else endInFreeSpace(lines, count);
  carryToSlot(lines, count, layers, point.k0, OPAQUE);
}

/**
 * With e = Y_E/j and h = j·Y_H, the three admittances over j are
 *
 *     Yxx = (kx²e − s·h)/kt²      Yxy/(kx·ζ) = (e + h)/kt²      Yyy/kx² = (s·e/kx² − h)/kt²
 *
 * The first `teOnly` nodes leave out the part ∝ (e + h), whose pole the caller handles.
 */
function fillKernels({ count, squares }: SpectralRule, { halfWidth, sRe, sIm }: SpectralPoint, teOnly: number): void {
  const toKx2 = 1 / (halfWidth * halfWidth);
  const line = lines;
  const out = kernels;
  for (let node = 0; node < count; node++) {
    const at = node * LINE;
    const kx2Re = squares[2 * node] * toKx2;
    const kx2Im = squares[2 * node + 1] * toKx2;
    const overH = 1 / (line[at + 8] * line[at + 8] + line[at + 9] * line[at + 9]);
    const hRe = (line[at + 6] * line[at + 8] + line[at + 7] * line[at + 9]) * overH;
    const hIm = (line[at + 7] * line[at + 8] - line[at + 6] * line[at + 9]) * overH;
    const kx4 = kx2Re * kx2Re + kx2Im * kx2Im;
    const overKx4 = kx4 === 0 ? 0 : 1 / kx4;
    if (node < teOnly) {
      out[6 * node] = -hRe;
      out[6 * node + 1] = -hIm;
      out[6 * node + 2] = out[6 * node + 3] = 0;
      out[6 * node + 4] = -hRe * kx2Re * overKx4;
      out[6 * node + 5] = -hIm * kx2Re * overKx4;
      continue;
    }
    const overE = 1 / (line[at + 4] * line[at + 4] + line[at + 5] * line[at + 5]);
    const eRe = (line[at + 2] * line[at + 4] + line[at + 3] * line[at + 5]) * overE;
    const eIm = (line[at + 3] * line[at + 4] - line[at + 2] * line[at + 5]) * overE;
    const overKt4 = 1 / (line[at] * line[at] + line[at + 1] * line[at + 1]);
    const tRe = line[at] * overKt4;
    const tIm = -line[at + 1] * overKt4;
    const etRe = eRe * tRe - eIm * tIm;
    const etIm = eRe * tIm + eIm * tRe;
    const htRe = hRe * tRe - hIm * tIm;
    const htIm = hRe * tIm + hIm * tRe;
    const ratioRe = (sRe * kx2Re + sIm * kx2Im) * overKx4;
    const ratioIm = (sIm * kx2Re - sRe * kx2Im) * overKx4;
    out[6 * node] = kx2Re * etRe - kx2Im * etIm - sRe * htRe + sIm * htIm;
    out[6 * node + 1] = kx2Re * etIm + kx2Im * etRe - sRe * htIm - sIm * htRe;
    out[6 * node + 2] = etRe + htRe;
    out[6 * node + 3] = etIm + htIm;
    out[6 * node + 4] = ratioRe * etRe - ratioIm * etIm - htRe;
    out[6 * node + 5] = ratioRe * etIm + ratioIm * etRe - htIm;
  }
}

function accumulate({ count, pairs, weights, complexCount, imaginaryWeights }: SpectralRule, sums: Float64Array): void {
  const y = kernels;
  for (let pair = 0; pair < pairs; pair++) {
    let xxRe = 0;
    let xxIm = 0;
    let xyRe = 0;
    let xyIm = 0;
    let yyRe = 0;
    let yyIm = 0;
    for (let node = 0; node < complexCount; node++) {
      const weight = imaginaryWeights[pair * complexCount + node];
      xxRe -= weight * y[6 * node + 1];
      xxIm += weight * y[6 * node];
      xyRe -= weight * y[6 * node + 3];
      xyIm += weight * y[6 * node + 2];
      yyRe -= weight * y[6 * node + 5];
      yyIm += weight * y[6 * node + 4];
    }
    for (let node = 0; node < count; node++) {
      const weight = weights[pair * count + node];
      xxRe += weight * y[6 * node];
      xxIm += weight * y[6 * node + 1];
      xyRe += weight * y[6 * node + 2];
      xyIm += weight * y[6 * node + 3];
      yyRe += weight * y[6 * node + 4];
      yyIm += weight * y[6 * node + 5];
    }
    sums[6 * pair] += xxRe;
    sums[6 * pair + 1] += xxIm;
    sums[6 * pair + 2] += xyRe;
    sums[6 * pair + 3] += xyIm;
    sums[6 * pair + 4] += yyRe;
    sums[6 * pair + 5] += yyIm;
  }
}

/** One side of the slot plane. */
export interface Side {
  /** From `packLayers`. */
  readonly layers: Float64Array;
  readonly metal: boolean;
  readonly teOnly: number;
}

/** Adds one side's xx, xy and yy sums for each pair to `sums`, as six numbers a pair. Allocates nothing. */
export function addSide(rule: SpectralRule, side: Side, point: SpectralPoint, sums: Float64Array): void {
  carryLines(rule, side.layers, side.metal, point);
  fillKernels(rule, point, side.teOnly);
  accumulate(rule, sums);
}
