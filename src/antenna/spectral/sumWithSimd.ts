/** `addSide` by its WebAssembly twin. */
import { simd } from '../../numerics/simd.js';
import type { Side, SpectralPoint, SpectralRule } from './spectralRule.js';

const ENDS = { metal: 0, open: 1, 'free space': 2 } as const;

/** A rule serves dozens of sums, so it is copied once. A full shelf is cleared, and a new round begins. */
const shelf = { used: 0, round: 0 };

/** Where the rule starts on the shelf, or −1 if it is too large. */
function shelve(rule: SpectralRule, space: Float64Array): number {
  if (rule.shelvedRound === shelf.round) return rule.shelvedAt;
  const { squares, weights, imaginaryWeights } = rule;
  const size = squares.length + weights.length + imaginaryWeights.length;
  if (size > space.length) return -1;
  if (shelf.used + size > space.length) {
    shelf.used = 0;
    shelf.round++;
  }
  space.set(squares, shelf.used);
  space.set(weights, shelf.used + squares.length);
  space.set(imaginaryWeights, shelf.used + squares.length + weights.length);
  rule.shelvedAt = shelf.used;
  rule.shelvedRound = shelf.round;
  shelf.used += size;
  return rule.shelvedAt;
}

/** Overwrites `sums`. False if it cannot, and the plain code must. */
export function sumWithSimd(rule: SpectralRule, side: Side, point: SpectralPoint, sums: Float64Array): boolean {
  if (!simd || side.teOnly > 0) return false;
  const start = shelve(rule, simd.shelf);
  if (start < 0) return false;
  const { scratch, scratchAt } = simd;
  const { layers } = side;
  for (let i = 0; i < layers.length; i++) scratch[sums.length + i] = layers[i];
  for (let i = 0; i < sums.length; i++) scratch[i] = 0;
  simd.addSide(
    scratchAt(0),
    simd.shelfAt(start),
    rule.count,
    rule.complexCount,
    rule.pairs,
    scratchAt(sums.length),
    layers.length / 4,
    ENDS[side.end],
    side.opaque,
    point.k0,
    point.halfWidth,
    point.sRe,
    point.sIm,
  );
  for (let i = 0; i < sums.length; i++) sums[i] = scratch[i];
  return true;
}
