import { type Complex, complex } from '../../numerics/complex.js';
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
  /** Where `assembleWithSimd` keeps its copy, and in which round. */
  shelvedAt: number;
  shelvedRound: number;
}

export const regionOf = (rule: SpectralRule, side: Side, placement: Placement, factor = complex(1)): Region => ({
  rule,
  side,
  placement,
  factor,
  shelvedAt: -1,
  shelvedRound: -1,
});
