/** One design, solved and judged. */

import type { Antenna } from '../../analysis/Antenna.js';
import type { LazyAnalysis } from '../../analysis/LazyAnalysis.js';
import type { SpanBand } from '../../analysis/span.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import type { Wave } from '../../antenna/modes/Mode.js';
import type { Evaluation } from '../../optimize/types.js';
import type { NamedMetric } from '../../study/goals.js';
import type { Candidate } from '../plan/candidate.js';
import type { Measurement } from './measure.js';
export interface Constraint {
  readonly value: number;
  /** The name of the target that it serves. */
  readonly target: string;
  /** Absent where it stands for the whole band. */
  readonly frequencyGHz?: number;
  /** For one side of a window, the distance from there to the window's middle. No design has more room. */
  readonly halfWindow?: number;
}

/** A figure of the model itself that is out of bounds, and so voids a target. */
export interface Breach {
  readonly name: string;
  readonly unit: string;
  /** Above `most`. */
  readonly amount: number;
  readonly most: number;
}

export interface Assessment {
  readonly design: Candidate;
  readonly antenna: Antenna;
  readonly modes: readonly Wave[];
  /** Absent if some frequency has no answer, or if a quick pass gave up early. */
  readonly analysis: LazyAnalysis | undefined;
  /** Absent where the mode's own radiation stands in for the full-wave solution's. */
  readonly whole: WholeAntenna | undefined;
  /** Under the law 'span', where the limits count. */
  readonly span?: SpanBand;
  /** Whether the study's targets or objectives depend on radiation. */
  readonly needsFullWave: boolean;
  readonly measurements: Map<NamedMetric, Measurement>;
  /** The evaluation's constraints, without those of the fit. */
  readonly constraints: readonly Constraint[];
  readonly breaches: readonly Breach[];
  readonly evaluation: Evaluation;
}

export interface Checked extends Assessment {
  /** Where the full-wave solution is solved; nowhere if there is none. */
  fullWaveBand(): readonly number[];
  /** Whether that band is refined to catch the slot's resonances. */
  readonly followsResonances: boolean;
  readonly isDraft: boolean;
}
