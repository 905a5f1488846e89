/** `SlotMatrix.assemble` by its WebAssembly twin. */
import type { Complex } from '../../numerics/complex.js';
import { simd } from '../../numerics/simd.js';
import type { Region } from './Region.js';
import type { SpectralPoint } from './spectralRule.js';

/** Overwrites `entries`. False if it cannot, and the plain code must. */
export function assembleWithSimd(
  entries: Float64Array,
  regions: readonly Region[],
  { k0, halfWidth, sRe, sIm }: SpectralPoint,
  zeta: Complex,
): boolean {
  if (!simd) return false;
  const matrix = simd.scratchAt(0);
  const sums = simd.scratchAt(entries.length);
  simd.clear(matrix, entries.length);
  for (const { side, copy } of regions) {
    const region = side.teOnly > 0 ? undefined : copy.addressIn(simd);
    if (region === undefined) return false;
    simd.addRegion(matrix, sums, region, k0, halfWidth, sRe, sIm, zeta.re, zeta.im);
  }
  entries.set(simd.head(entries.length));
  return true;
}
