/** A study, checked and ready to run. */

import type { Antenna, Radiator } from '../../analysis/Antenna.js';
import type { Tolerances } from '../../analysis/Dimension.js';
import type { FitRule } from '../../analysis/FitRule.js';
import { modelOf } from '../../analysis/modelOf.js';
import { varies } from '../../analysis/profiles.js';
import type { ScanTarget } from '../../analysis/scanTarget.js';
import type { WholeAntennaSetting } from '../../analysis/WholeAntenna.js';
import { WholeAntenna } from '../../analysis/WholeAntenna.js';
import type { Model } from '../../antenna/crossSection.js';
import type { Optimizer } from '../../optimize/types.js';
import { type Band, planBand } from '../../study/band.js';
import { checkTolerances } from '../../study/checkTolerances.js';
import { type Goals, planGoals } from '../../study/goals.js';
import type { ParsedStudy } from '../../study/input/schema.js';
import { planScan } from '../../study/planScan.js';
import type { Study } from '../../study/types.js';
import { middleAntennaOf, type Space, type Spacing } from './DesignSpace.js';
import { largestOver, refuseBackwardScan, refuseBandBelowCutOff } from './impossible.js';
import { readStudy } from './readStudy.js';
import { startOf } from './startOf.js';

export interface Plan extends Goals {
  readonly study: Study;
  readonly name: string;
  readonly model: Model;
  readonly radiator: Radiator['kind'];
  readonly space: Space;
  readonly band: Band;
  readonly scan: ScanTarget | undefined;
  /** The fit rules that some design in the space breaks. */
  readonly fitRules: readonly FitRule[];
  readonly tolerances: Tolerances | undefined;
  /** Whether the study asks for anything, or only describes an antenna. */
  readonly hasGoals: boolean;
  readonly needsBeam: boolean;
  readonly optimizer: Optimizer;
  readonly budget: number;
  readonly seed: number;
  /** The point from which the search starts, if the study names one. */
  readonly start: readonly number[] | undefined;
  readonly sweep: ParsedStudy['sweep'];
  /** A run may put a quicker way to the same answers in its place. */
  newWhole(antenna: Antenna, setting: WholeAntennaSetting): WholeAntenna;
}

const DEFAULT_BUDGET = 10_000;

/** The optimisers need Node, so the caller supplies the one that the study names. */
export function planWith(
  input: unknown,
  spacing: Spacing,
  optimizerOf: (study: ParsedStudy, objectiveCount: number) => Optimizer,
): Plan {
  const { study, points, space, fitRules } = readStudy(input, spacing);
  const highestGHz = points[points.length - 1];
  const scan =
    study.scan &&
    planScan(
      study.scan,
      points,
      largestOver(space, (antenna) => Number(varies(antenna))) > 0,
      largestOver(space, (antenna) => modelOf(antenna).mostAngleDeg),
    );
  const goals = planGoals(study);
  const named = [...goals.limits, ...goals.objectives].map(({ metric }) => metric);
  const hasGoals = scan !== undefined || named.length > 0;

  if (hasGoals) refuseBandBelowCutOff(space, highestGHz);
  if (scan) refuseBackwardScan(space, scan);
  if (study.tolerances) checkTolerances(study.tolerances, (measure) => largestOver(space, measure));
  return {
    ...goals,
    study: input as Study,
    name: study.name ?? 'study',
    model: study.model ?? 'full-wave',
    radiator: middleAntennaOf(space).radiator.kind,
    space,
    band: planBand(
      points,
      scan?.points.map((point) => point.frequencyGHz) ?? [],
      named.some((metric) => metric.isOwn),
    ),
    scan,
    fitRules,
    tolerances: study.tolerances,
    hasGoals,
    needsBeam: scan !== undefined || named.some((metric) => metric.needs?.includes('beam')),
    optimizer: optimizerOf(study, goals.objectives.length),
    budget: study.budget ?? DEFAULT_BUDGET,
    seed: study.seed ?? 1,
    start: study.start && startOf(space, study.start),
    sweep: study.sweep,
    newWhole: (antenna, setting) => new WholeAntenna(antenna, setting),
  };
}

/** A board has tolerances unasked, and without targets every sample would pass. */
export const hasYield = ({ tolerances, hasGoals, study }: Plan): boolean =>
  tolerances !== undefined && (hasGoals || study.tolerances !== undefined);
