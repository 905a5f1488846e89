/**
 * The first stage of a study that needs the finite slot: the same study as the fast mode solver can judge it. Each
 * profile is one value, the beam is the mode's, and what only the slot's ends decide is left to the later stages.
 */

import { group } from 'd3-array';
import type { Antenna } from '../../analysis/Antenna.js';
import { openingOf } from '../../analysis/Antenna.js';
import { antennaOf } from '../../analysis/Geometry.js';
import { housingOf } from '../../analysis/housing.js';
import { wantedAngleDeg } from '../../analysis/scanTarget.js';
import { transitionSections } from '../../analysis/secondMode.js';
import { wavenumber } from '../../antenna/crossSection.js';
import { diffractedRays } from '../../antenna/ground/diffractedRays.js';
import { closedDominantMode } from '../../antenna/modes/closedGuide.js';
import type { SolvedPoint } from '../../antenna/points.js';
import { leakedPower } from '../../antenna/radiation/lengths.js';
import { decibels } from '../../antenna/radiation/Radiation.js';
import { ascending } from '../../numerics/ascending.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import type { Problem } from '../../optimize/types.js';
import type { Limit, NamedMetric } from '../../study/goals.js';
import type { Assessment } from '../assess/Assessment.js';
import { assess } from '../assess/assess.js';
import { searchProblem } from '../assess/assessOver.js';
import { hasFreeProfiles, isBuiltIn, NEED_FULL_WAVE, namedMetrics } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';
import { SPREAD, spreadLimit } from '../yield/spreadLimit.js';

/** A taper leaks about three times as fast at its strongest as on average, so the uniform slot keeps this far down its range. */
const UNIFORM_WIDTH_SHARE = 0.7;
/** (β/k0)² along the transition at the band's low end. Nearer to cut-off, no transition of a usual length matches it. */
const LEAST_FEED_S = 0.12;
/** The other profiles must move both ways to hold the phase, so they keep this share of their range from each bound. */
const HEADROOM = 0.08;
const FREQUENCIES = 3;

/** What the ground plane's edges do to the gain toward the mode's angle. */
function edgeGain(antenna: Antenna, { frequencyGHz, betaOverK0 }: SolvedPoint): number {
  if (!antenna.groundPlane) return 1;
  const halfMm = antenna.groundPlane.widthMm / 2;
  const asideMm = openingOf(antenna).offsetMm - housingOf(antenna).spanMm / 2;
  const kt = wavenumber(frequencyGHz) * Math.sqrt(Math.max(0, 1 - betaOverK0 ** 2));
  return diffractedRays(kt, [halfMm - asideMm, halfMm + asideMm]);
}

const roughGain: NamedMetric = {
  name: 'gain',
  isOwn: false,
  unit: 'dBi',
  take: 'least',
  values: ({ samples, antenna, radiation }) =>
    samples.map((sample) =>
      decibels((radiation(sample).roughGain?.() ?? Number.NaN) * edgeGain(antennaOf(antenna), sample)),
    ),
};

/** The share that the mode leaks, which a taper's radiated share cannot exceed by much. */
const roughRadiated: NamedMetric = {
  name: 'radiatedPower',
  isOwn: false,
  take: 'least',
  values: ({ samples, antenna }) => samples.map((sample) => leakedPower(sample, antenna.lengthMm ?? Number.NaN)),
};

const feedLimit: Limit = {
  metric: {
    name: 'feed',
    isOwn: false,
    values: ({ antenna, samples }) => [
      -1,
      ...transitionSections(antennaOf(antenna)).map(
        (section) => LEAST_FEED_S - closedDominantMode(section, wavenumber(samples[0].frequencyGHz)),
      ),
    ],
  },
  max: 0,
};

/** `key` is a profile's path, or else the index of a plain variable. */
function tied(key: string | number, position: number): number {
  if (typeof key === 'number') return position;
  return key === 'slot.width' ? UNIFORM_WIDTH_SHARE * position : HEADROOM + (1 - 2 * HEADROOM) * position;
}

/** Bounds that replace those of the study's limits, by the metric's name. */
export type StricterLimits = Readonly<Record<string, Pick<Limit, 'min' | 'max'>>>;

export interface CrossSectionStage {
  readonly plan: Plan;
  readonly problem: Problem;
  /** Of a value among this stage's variables; −1 if it is not free. */
  indexOf(path: string): number;
  /** A point of this stage as a point of the study. */
  expand(x: readonly number[]): number[];
}

export function crossSectionStage(study: Plan, stricter: StricterLimits = {}): CrossSectionStage {
  const { variables } = study.space;
  // The mode does not feel the absorber, so its values wait in the middle of their ranges.
  const felt = [...variables.keys()].filter((i) => !variables[i].path.startsWith('slot.absorber'));
  const seen = felt.length > 0 ? felt : variables.keys();
  const groups = [
    ...group(seen, (i) => (variables[i].knot && variables[i].levels === 0 ? variables[i].knot.profile : i)),
  ];
  const expand = (x: readonly number[]): number[] => {
    const full = variables.map(() => 0.5);
    groups.forEach(([key, members], i) => {
      for (const member of members) full[member] = tied(key, x[i]);
    });
    return full;
  };
  const quick = hasFreeProfiles(study) ? [roughGain, roughRadiated] : [roughGain];
  const kept = <Goal extends { metric: NamedMetric }>(goals: readonly Goal[]): Goal[] =>
    goals
      .filter(({ metric }) => !isBuiltIn(metric, NEED_FULL_WAVE))
      .map((goal) => ({
        ...goal,
        metric: quick.find(({ name }) => name === goal.metric.name && !goal.metric.isOwn) ?? goal.metric,
      }));
  const objectives = kept(study.objectives);
  // A front is traced on the finite slot, from the first objective's cross-section. Without an aim, gain is a safe one.
  const aims = objectives.slice(0, 1);
  const plan: Plan = {
    ...study,
    scan: study.scan && { ...study.scan, of: 'mode' },
    limits: [...kept(study.limits), ...spreadLimit(study), feedLimit].map((limit) => ({
      ...limit,
      ...stricter[limit.metric.name],
    })),
    objectives: aims.length > 0 ? aims : [{ metric: roughGain, sign: -1 }],
  };
  const { search } = study.band;
  const held = search.filter((frequencyGHz) => study.scan && wantedAngleDeg(study.scan, frequencyGHz) !== undefined);
  const isEveryPointNeeded = namedMetrics(plan).some((metric) => metric.isOwn || metric.needs?.includes('beam'));
  const frequenciesGHz = isEveryPointNeeded ? search : ascending([...evenlyPicked(search, FREQUENCIES), ...held]);
  const { evaluate } = searchProblem(plan, frequenciesGHz);
  return {
    plan,
    indexOf: (path) => groups.findIndex(([, [first]]) => variables[first].path === path),
    expand,
    problem: {
      levels: groups.map(([, [first]]) => variables[first].levels),
      objectiveCount: plan.objectives.length,
      evaluate: (x) => evaluate(expand(x)),
    },
  };
}

/** A spread this much above the least that was found leaves the objective some choice. */
const SPREAD_ROOM = 1.05;

/** Where no cross-section is steady enough for the yield: a limit on the spread that the steadiest one, `x`, meets. */
export function reachableSpread(study: Plan, x: readonly number[]): StricterLimits {
  const { plan } = crossSectionStage(study);
  const limit = plan.limits.find(({ metric }) => metric.name === SPREAD);
  const spread = limit && assess(plan, study.space.at(x), study.band.search, 0).measurements.get(limit.metric)?.value;
  return spread !== undefined && spread > (limit?.max ?? 0) ? { [SPREAD]: { max: SPREAD_ROOM * spread } } : {};
}

/** A second choice asks for this many times what the first one missed, since a polish gives some of it up again. */
const OVERSHOOT = 2;

/**
 * One mode flatters an antenna, so a cross-section that just meets a limit may lie too far from one that truly does.
 * For each limit that `polished` misses, this asks that much more than one mode promised for its `start`.
 */
export function stricterLimits(study: Plan, start: readonly number[], polished: Assessment): StricterLimits {
  const { plan } = crossSectionStage(study);
  const promises = [...assess(plan, study.space.at(start), study.band.search, 0).measurements];
  const stricter = study.limits.flatMap(({ metric, min, max }): [string, StricterLimits[string]][] => {
    const promised = promises.find(([{ name }]) => name === metric.name)?.[1].value ?? Number.NaN;
    const achieved = polished.measurements.get(metric)?.value ?? Number.NaN;
    if (Number.isNaN(promised)) return [];
    if (min !== undefined && achieved < min) return [[metric.name, { min: promised + OVERSHOOT * (min - achieved) }]];
    if (max !== undefined && achieved > max) return [[metric.name, { max: promised - OVERSHOOT * (achieved - max) }]];
    return [];
  });
  return Object.fromEntries(stricter);
}
