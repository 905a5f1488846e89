/** `SlotMatrix.assemble` by its WebAssembly twin. simd/region.ts reads what `shelve` writes. */
import type { Complex } from '../../numerics/complex.js';
import { simd } from '../../numerics/simd.js';
import type { Region } from './Region.js';
import type { SpectralPoint } from './spectralRule.js';

const ENDS = { metal: 0, open: 1, 'free space': 2 } as const;

/** A region serves dozens of matrices, so it is copied once. A full shelf is cleared, and a new round begins. */
const shelf = { used: 0, round: 0 };

/** False if the twin cannot sum it. */
function shelve(region: Region, space: Float64Array): boolean {
  const { rule, side, placement, factor } = region;
  if (side.teOnly > 0) return false;
  const counts = [rule.count, rule.complexCount, rule.pairs, side.layers.length / 4, placement.length / 3];
  const header = [factor.re, factor.im, side.opaque, ENDS[side.end], ...counts];
  const parts = [header, side.layers, placement, rule.squares, rule.weights, rule.imaginaryWeights];
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  if (size > space.length) return false;
  if (shelf.used + size > space.length) {
    shelf.used = 0;
    shelf.round++;
  }
  region.shelvedAt = shelf.used;
  region.shelvedRound = shelf.round;
  for (const part of parts) {
    space.set(part, shelf.used);
    shelf.used += part.length;
  }
  return true;
}

/** A view of the scratch for each size of matrix, since making one costs as much as the copy. */
const results = new Map<number, Float64Array>();

/** Overwrites `entries`. False if it cannot, and the plain code must. */
export function assembleWithSimd(
  entries: Float64Array,
  regions: readonly Region[],
  { k0, halfWidth, sRe, sIm }: SpectralPoint,
  zeta: Complex,
): boolean {
  if (!simd) return false;
  const [matrix, sums] = [simd.scratchAt(0), simd.scratchAt(entries.length)];
  simd.clear(matrix, entries.length);
  for (const region of regions) {
    if (region.shelvedRound !== shelf.round && !shelve(region, simd.shelf)) return false;
    simd.addRegion(matrix, sums, simd.shelfAt(region.shelvedAt), k0, halfWidth, sRe, sIm, zeta.re, zeta.im);
  }
  if (!results.has(entries.length)) results.set(entries.length, simd.scratch.subarray(0, entries.length));
  entries.set(results.get(entries.length) as Float64Array);
  return true;
}
