/** Built copies of one design, as a problem whose points are their errors, so that threads can share them. */

import { max, range, rollup } from 'd3-array';
import type { Antenna } from '../../analysis/Antenna.js';
import { isLongSlot, isRow } from '../../analysis/Antenna.js';
import { type Dimension, moved } from '../../analysis/Dimension.js';
import { dimensionsOf } from '../../analysis/dimensions.js';
import { isOneOfMany } from '../../analysis/row/rowDimensions.js';
import type { Accuracy } from '../../analysis/Solver.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { normal, seededRandom } from '../../numerics/random.js';
import type { Evaluation, Problem } from '../../optimize/types.js';
import type { Assessment } from '../assess/Assessment.js';
import { assessAt, assessOver, withEnds } from '../assess/assessOver.js';
import { neighboursOf } from '../assess/neighboursOf.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import { needsFullWave } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';
import { type Rounding, roundedDesign } from '../plan/rounding.js';
import { followingBeam, followingGuide } from './following.js';

/** For each toleranced dimension, in standard deviations. */
export type Errors = readonly number[];

export interface SampleStage {
  readonly design: { readonly x: readonly number[]; readonly rounding: Rounding };
  readonly frequenciesGHz: readonly number[];
  /** A solved sample gives one constraint for each of these: its worst, wherever in the band. */
  readonly targets?: readonly string[];
  /** Of the gradients. The quicker resolution's ripples lie a little beside the result's. */
  readonly gradientsOf?: Accuracy;
}

/** A tolerance is this many standard deviations. */
export const SIGMAS = 3;
const MODE_LEVEL = 2;
/** Each long slot has a table of its own to prepare, so threads take whole samples from among this many. */
const TOGETHER = 12;

export const tolerancedOf = ({ tolerances }: Plan, antenna: Antenna): Dimension[] =>
  dimensionsOf(antenna, tolerances).filter(({ tolerance }) => tolerance > 0);

export function drawErrors(seed: number, purpose: string, samples: number, dimensions: number): Errors[] {
  const random = seededRandom(seed, purpose);
  return Array.from({ length: samples }, () => Array.from({ length: dimensions }, () => normal(random)));
}

/** A built antenna has used up its tolerances, and a part that is too large is trimmed to fit. */
export const asBuilt = (plan: Plan): Plan => ({
  ...plan,
  limits: plan.limits.filter(({ metric }) => !metric.needs?.includes('tolerances')),
  objectives: [],
  fitRules: [],
});

export function sampleProblem(
  study: Plan,
  { design: { x, rounding }, frequenciesGHz, targets = [], gradientsOf = 'search' }: SampleStage,
): Problem {
  const plan = asBuilt(study);
  const design = roundedDesign(plan, x, rounding);
  const dimensions = tolerancedOf(plan, design.antenna);
  const builtWith = (errors: Errors): Antenna =>
    dimensions.reduce(
      (next, dimension, i) =>
        errors[i] === 0 ? next : dimension.set(next, moved(dimension, (errors[i] * dimension.tolerance) / SIGMAS)),
      design.antenna,
    );
  const judged = (antenna: Antenna, whole: WholeAntenna | undefined): Evaluation => {
    const band = followingGuide(plan, design.antenna, antenna, frequenciesGHz);
    const ends = [band[0], band[band.length - 1]];
    const { evaluation, constraints } = assessOver(plan, { ...design, antenna }, band, MODE_LEVEL, whole, ends);
    const worst = rollup(
      constraints,
      (rows) => max(rows, ({ value }) => value),
      ({ target }) => target,
    );
    return { ...evaluation, constraints: targets.map((target) => worst.get(target) ?? Number.NEGATIVE_INFINITY) };
  };
  const judgedTogether = (all: readonly Errors[]): Evaluation[] => {
    const antennas = all.map(builtWith);
    const wholes = antennas.map((antenna) => wholeAntennaOf(plan, antenna, 'standard', 'verdict'));
    wholes[0]?.expectAll(
      wholes.flatMap((whole) => whole ?? []),
      all.length > 1 ? frequenciesGHz : [],
    );
    return antennas.map((antenna, i) => judged(antenna, wholes[i]));
  };
  // Only there are a sample's frequencies known beforehand.
  const together = isLongSlot(design.antenna) && plan.scan?.law !== 'span' && needsFullWave(plan) ? TOGETHER : 1;
  return {
    levels: dimensions.map(() => 0),
    objectiveCount: 0,
    evaluate: (errors) => judgedTogether([errors])[0],
    evaluateAll: async (all) =>
      range(0, all.length, together).flatMap((first) => judgedTogether(all.slice(first, first + together))),
    evaluateNear(_, all) {
      const centre = wholeAntennaOf(plan, design.antenna, gradientsOf, 'gradients');
      const antennas = all.map(builtWith).map((antenna) => (antenna === design.antenna && centre?.antenna) || antenna);
      // Under a span nothing is tied to a frequency, so the gradients follow the ripples too. One slot's error hardly moves them.
      const follows = (errors: Errors): boolean =>
        plan.scan?.law === 'span' &&
        isRow(design.antenna) &&
        errors.some((error, i) => error !== 0 && !isOneOfMany(dimensions[i]));
      const following = antennas.filter((_, i) => follows(all[i]));
      const probes = centre?.neighbours(following, [frequenciesGHz[0], frequenciesGHz[frequenciesGHz.length - 1]]);
      const bands = antennas.map((antenna) => {
        const probe = probes?.[following.indexOf(antenna)];
        return centre && probe ? followingBeam(plan, centre, probe, frequenciesGHz) : frequenciesGHz;
      });
      const staying = antennas.filter(
        (_, i) => `${bands[i]}` === `${frequenciesGHz}` || bands[i].length !== frequenciesGHz.length,
      );
      const assessCentre = (): Assessment => assessAt(plan, design, frequenciesGHz, MODE_LEVEL, centre);
      const near = neighboursOf(plan, centre, assessCentre, staying, withEnds(plan, frequenciesGHz));
      return antennas.map((antenna, i) => {
        const place = staying.indexOf(antenna);
        const [band, whole] =
          place < 0 ? [bands[i], wholeAntennaOf(plan, antenna, 'search')] : [frequenciesGHz, near.wholes?.[place]];
        return assessAt(near.plan, { ...design, antenna }, band, MODE_LEVEL, whole).evaluation;
      });
    },
  };
}

/** This many random mixes of the single slots' errors stand for them all, where only each constraint's spread is wanted. */
const MIXES = 4;

/** Each common dimension alone, and mixes of the others whose variances add up as theirs do. */
export function spreadDirections(plan: Plan, antenna: Antenna): Errors[] {
  const dimensions = tolerancedOf(plan, antenna);
  const common = dimensions.filter((dimension) => !isOneOfMany(dimension));
  const mixes = common.length < dimensions.length ? drawErrors(plan.seed, 'mixes', MIXES, dimensions.length) : [];
  return [
    ...common.map((own) => dimensions.map((dimension) => Number(dimension === own))),
    ...mixes.map((mix) =>
      mix.map((error, i) => (isOneOfMany(dimensions[i]) ? Math.sign(error) / Math.sqrt(MIXES) : 0)),
    ),
  ];
}
