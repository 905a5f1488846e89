/** A sum over spectral components: entry (p, q) of each block of the matrix is Σ weight_pq(node)·Y(node). */
import { zeros } from '../../numerics/zeros.js';
import { carryToSlot, endInFreeSpace, endInMetal, endInOpen, LINES, MOST_LINES } from './transmissionLines.js';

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
  readonly k0: number;
  /** k0·W/2 */
  readonly halfWidth: number;
  /** s = ζ²/k0² */
  sRe: number;
  sIm: number;
}

const line = LINES;
/** Yxx, Yxy and Yyy of each line, as (re, im) pairs. */
const y = new Float64Array(6 * MOST_LINES);

function carryLines({ squares }: SpectralRule, first: number, count: number, side: Side, point: SpectralPoint): void {
  const { halfWidth, sRe, sIm } = point;
  const toKx2 = 1 / (halfWidth * halfWidth);
  for (let i = 0; i < count; i++) {
    line[10 * i] = squares[2 * (first + i)] * toKx2 + sRe;
    line[10 * i + 1] = squares[2 * (first + i) + 1] * toKx2 + sIm;
  }
  if (side.end === 'metal') endInMetal(count);
  else if (side.end === 'open') endInOpen(count);
  else endInFreeSpace(count);
  carryToSlot(count, side.layers, point.k0, side.opaque);
}

/**
 * With e = Y_E/j and h = j·Y_H, the three admittances over j are
 *
 *     Yxx = (kx²e − s·h)/kt²      Yxy/(kx·ζ) = (e + h)/kt²      Yyy/kx² = (s·e/kx² − h)/kt²
 *
 * The first `teOnly` nodes leave out the part ∝ (e + h), whose pole the caller handles.
 */
function fillKernels(
  { squares }: SpectralRule,
  first: number,
  count: number,
  teOnly: number,
  point: SpectralPoint,
): void {
  const { halfWidth, sRe, sIm } = point;
  const toKx2 = 1 / (halfWidth * halfWidth);
  for (let node = 0; node < count; node++) {
    const at = 10 * node;
    const kx2Re = squares[2 * (first + node)] * toKx2;
    const kx2Im = squares[2 * (first + node) + 1] * toKx2;
    const overH = 1 / (line[at + 8] * line[at + 8] + line[at + 9] * line[at + 9]);
    const hRe = (line[at + 6] * line[at + 8] + line[at + 7] * line[at + 9]) * overH;
    const hIm = (line[at + 7] * line[at + 8] - line[at + 6] * line[at + 9]) * overH;
    const kx4 = kx2Re * kx2Re + kx2Im * kx2Im;
    const overKx4 = kx4 === 0 ? 0 : 1 / kx4;
    if (first + node < teOnly) {
      y[6 * node] = -hRe;
      y[6 * node + 1] = -hIm;
      y[6 * node + 2] = y[6 * node + 3] = 0;
      y[6 * node + 4] = -hRe * kx2Re * overKx4;
      y[6 * node + 5] = -hIm * kx2Re * overKx4;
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
    y[6 * node] = kx2Re * etRe - kx2Im * etIm - sRe * htRe + sIm * htIm;
    y[6 * node + 1] = kx2Re * etIm + kx2Im * etRe - sRe * htIm - sIm * htRe;
    y[6 * node + 2] = etRe + htRe;
    y[6 * node + 3] = etIm + htIm;
    y[6 * node + 4] = ratioRe * etRe - ratioIm * etIm - htRe;
    y[6 * node + 5] = ratioRe * etIm + ratioIm * etRe - htIm;
  }
}

function accumulate(rule: SpectralRule, first: number, count: number, sums: Float64Array): void {
  const { weights, complexCount, imaginaryWeights } = rule;
  const complexEnd = 6 * Math.max(0, Math.min(count, complexCount - first));
  for (let pair = 0; pair < rule.pairs; pair++) {
    let xxRe = 0;
    let xxIm = 0;
    let xyRe = 0;
    let xyIm = 0;
    let yyRe = 0;
    let yyIm = 0;
    let real = pair * rule.count + first;
    let at = 0;
    for (let imaginary = pair * complexCount + first; at < complexEnd; at += 6) {
      const re = weights[real++];
      const im = imaginaryWeights[imaginary++];
      xxRe += re * y[at] - im * y[at + 1];
      xxIm += re * y[at + 1] + im * y[at];
      xyRe += re * y[at + 2] - im * y[at + 3];
      xyIm += re * y[at + 3] + im * y[at + 2];
      yyRe += re * y[at + 4] - im * y[at + 5];
      yyIm += re * y[at + 5] + im * y[at + 4];
    }
    for (; at < 6 * count; at += 6) {
      const weight = weights[real++];
      xxRe += weight * y[at];
      xxIm += weight * y[at + 1];
      xyRe += weight * y[at + 2];
      xyIm += weight * y[at + 3];
      yyRe += weight * y[at + 4];
      yyIm += weight * y[at + 5];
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
  /** What lies behind the layers. */
  readonly end: 'metal' | 'open' | 'free space';
  readonly teOnly: number;
  readonly opaque: number;
}

/** Adds one side's xx, xy and yy sums for each pair to `sums`, as six numbers a pair. Allocates nothing. */
export function addSide(rule: SpectralRule, side: Side, point: SpectralPoint, sums: Float64Array): void {
  for (let first = 0; first < rule.count; first += MOST_LINES) {
    const count = Math.min(MOST_LINES, rule.count - first);
    carryLines(rule, first, count, side, point);
    fillKernels(rule, first, count, side.teOnly, point);
    accumulate(rule, first, count, sums);
  }
}
