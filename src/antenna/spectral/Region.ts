import { type Complex, complex } from '../../numerics/complex.js';
import { ShelfCopy } from '../../numerics/shelf.js';
import type { Side, SpectralRule } from './spectralRule.js';

/** Three numbers for each entry of the matrix that gets a sum: its place, the sum's place, and the sum's weight in halves. */
export type Placement = Int32Array;

/** The outside, the inside or a part of the channel, as a term of the slot's matrix. */
export interface Region {
  readonly rule: SpectralRule;
  readonly side: Side;
  readonly placement: Placement;
  /** Multiplies every sum. */
  readonly factor: Complex;
  /** As simd/region.ts reads it. */
  readonly copy: ShelfCopy;
}

const ENDS = { metal: 0, open: 1, 'free space': 2 } as const;

export function regionOf(rule: SpectralRule, side: Side, placement: Placement, factor = complex(1)): Region {
  const copy = new ShelfCopy(() => {
    const counts = [rule.count, rule.complexCount, rule.pairs, side.layers.length / 4, placement.length / 3];
    const header = [factor.re, factor.im, side.opaque, ENDS[side.end], ...counts];
    return [header, side.layers, placement, rule.squares, rule.weights, rule.imaginaryWeights];
  });
  return { rule, side, placement, factor, copy };
}
