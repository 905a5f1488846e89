/** `FaceMatrix.addByPoints` by its WebAssembly twin. */
import { simd } from '../../numerics/simd.js';
import type { PlacedPoints } from './PlacedSlot.js';
import type { PointKernel } from './pointKernels.js';

/** As simd/slotPoints.ts reads them. Gives where they end. */
function copyPoints({ x, y, sizes, packedParts }: PlacedPoints, scratch: Float64Array, start: number): number {
  let at = start;
  scratch[at++] = x.length;
  for (let part = 0; part < sizes.length; part++) scratch[at++] = sizes[part];
  for (let point = 0; point < x.length; point++) {
    scratch[at++] = x[point];
    scratch[at++] = y[point];
  }
  scratch.set(packedParts, at);
  return at + packedParts.length;
}

/** The block of `size` functions a side lies in `entries` from `start` on. False if the plain code must add to it. */
export function addBlockWithSimd(
  entries: Float64Array,
  start: number,
  size: number,
  test: PlacedPoints,
  source: PlacedPoints,
  kernel: PointKernel,
): boolean {
  if (!simd) return false;
  const { scratch, scratchAt } = simd;
  // The kernels come first, and then a workspace of one (re, im) pair a test point.
  const block = (6 * source.x.length + 2) * test.x.length;
  const length = 2 * size * size;
  const testAt = block + length;
  const sourceAt = copyPoints(test, scratch, testAt);
  copyPoints(source, scratch, sourceAt);
  if (!kernel.writeWithSimd?.(simd, scratchAt(testAt), scratchAt(sourceAt), scratchAt(0)))
    kernel.write(test, source, scratch);
  for (let at = 0; at < length; at++) scratch[block + at] = entries[start + at];
  simd.addBlock(scratchAt(block), size, scratchAt(0), scratchAt(testAt), scratchAt(sourceAt));
  for (let at = 0; at < length; at++) entries[start + at] = scratch[block + at];
  return true;
}
