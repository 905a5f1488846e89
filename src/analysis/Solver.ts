import type { SolvedField } from '../antenna/radiation/SolvedField.js';

/** For a search, for results, and for checking those. Each radiator has its own resolution for each. */
export type Accuracy = 'search' | 'standard' | 'fine';

/** One antenna of any kind, prepared for a band. */
export interface Solver {
  /** What a frequency costs, as cells of a long slot. */
  readonly cells: number;
  /** Solutions are large and a band may have thousands, so no more than this many are held. */
  readonly mostHeld: number;
  /** Of a wave from one end to the other and back, in mm of free space. It sets the ripple over the band. */
  readonly roundTripMm: number;
  /** Whether it has sharp resonances, and no phase to find them by. */
  readonly ringsUnseen: boolean;
  /** Whether preparing it for the band costs more than solving a search's few frequencies. */
  readonly isMostlyPreparation?: boolean;
  /** `near` is the near antenna's field at this frequency. Throws Unresolvable where there is no answer. */
  solve(frequencyGHz: number, near?: SolvedField): SolvedField;
}

export interface SolverSetting {
  readonly highestGHz: number;
  /** Given where many frequencies from here up will be solved, so that a table over them pays. */
  readonly lowestGHz?: number;
  readonly accuracy: Accuracy;
  /** That of a slightly different antenna, whose work this one may share. The answer need be right only to first order. */
  readonly near?: Solver;
  /** Whether it will serve as such. */
  readonly keepsFactors?: boolean;
  /** Whether its answer to a wave from the load's end will be read. Unannounced, that costs a solve of its own. */
  readonly isTwoPort?: boolean;
}
