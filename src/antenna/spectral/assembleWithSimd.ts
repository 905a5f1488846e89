/** `SlotMatrix.assemble` by its WebAssembly twin. */
import type { Complex } from '../../numerics/complex.js';
import { simd } from '../../numerics/simd.js';
import type { Region } from './Region.js';
import type { SpectralPoint } from './spectralRule.js';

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
  for (const { side, copy } of regions) {
    const region = side.teOnly > 0 ? undefined : copy.addressIn(simd);
    if (region === undefined) return false;
    simd.addRegion(matrix, sums, region, k0, halfWidth, sRe, sIm, zeta.re, zeta.im);
  }
  if (!results.has(entries.length)) results.set(entries.length, simd.scratch.subarray(0, entries.length));
  entries.set(results.get(entries.length) as Float64Array);
  return true;
}
