/** How other threads take a share of an antenna's frequencies. An answer is the same wherever it is solved. */
import type { SlotResolution } from '../antenna/finite/resolution.js';
import type { Share, Summary } from '../antenna/radiation/Response.js';
import type { Antenna } from './Antenna.js';

/** Plain data, from which any thread can do the work. */
export interface Order {
  /** Equal for the orders of one antenna, so that a helper can keep what it has prepared. */
  readonly key: number;
  readonly antenna: Antenna;
  readonly highestGHz: number;
  readonly resolution: SlotResolution;
  readonly keepsFactors?: boolean;
  readonly skipsS22?: boolean;
  /** Slightly different antennas, which share its factors at each frequency. */
  readonly nudged: readonly Antenna[];
  readonly shares: readonly Share[];
  readonly frequenciesGHz: readonly number[];
}

/** At one frequency: the antenna's, and then each nudged one's. A text says why there is no answer. */
export type Answers = readonly (Summary | string)[];

export interface Helpers {
  /** Calls `solveHere` for this thread's frequencies, and returns the others' answers by frequency. Some may be missing. */
  share(order: Order, solveHere: (frequencyGHz: number) => void): Map<number, Answers>;
}
