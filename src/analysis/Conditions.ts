import type { Model } from '../antenna/crossSection.js';
import type { Antenna } from './Antenna.js';
import type { Tolerances } from './Dimension.js';
import type { ScanTarget } from './scanTarget.js';
import type { WholeAntenna, WholeAntennaSetting } from './WholeAntenna.js';

/** What an analysis needs to know of its study. */
export interface Conditions {
  readonly model: Model;
  /** The study's own frequencies, ascending, in GHz. */
  readonly band: { readonly points: readonly number[] };
  readonly scan: ScanTarget | undefined;
  readonly limits: readonly {
    readonly metric: { readonly name: string };
    readonly min?: number;
    readonly max?: number;
  }[];
  readonly tolerances: Tolerances | undefined;
  readonly newWhole: (antenna: Antenna, setting: WholeAntennaSetting) => WholeAntenna;
}
