/** A study's targets as smooth values, each met at or below zero. A unit is a degree, 2 dB, or a tenth of a limit. */

import { antennaOf } from '../../analysis/Geometry.js';
import type { LazyAnalysis } from '../../analysis/LazyAnalysis.js';
import type { Analysis } from '../../analysis/Metric.js';
import type { ScanTarget } from '../../analysis/scanTarget.js';
import { scanTargetName, wantedAngleDeg } from '../../analysis/scanTarget.js';
import type { SolvedPoint } from '../../antenna/points.js';
import type { Limit, NamedMetric } from '../../study/goals.js';
import type { Plan } from '../plan/Plan.js';
import type { Constraint } from './Assessment.js';
import { allowingForSteps } from './breaches.js';
import type { Measurement } from './measure.js';

const LIMIT_WEIGHT = 10;
const LEVEL_WEIGHT = 4;
/** Inside a limit: a fifth of it, or half a level's amplitude. */
export const AMPLE_ROOM = 2;

/** The beam must have come to a span's first angle at the first point, and have passed its second at the second. */
export const reachConstraints = (scan: ScanTarget, analysis: Analysis, points: readonly SolvedPoint[]): number[] =>
  points.map((point, end) => (end ? 1 : -1) * (analysis.beamAngleDeg(point) - scan.points[end].angleFromAxisDeg));

function scanConstraints({ scan }: Plan, analysis: LazyAnalysis): Constraint[] {
  if (scan?.law === 'span')
    return reachConstraints(scan, analysis, analysis.ends).map((value, end) => ({
      value,
      target: scanTargetName(scan, scan.points[end].frequencyGHz),
    }));
  return analysis.samples.flatMap((sample) => {
    const { frequencyGHz } = sample;
    const wanted = scan && wantedAngleDeg(scan, frequencyGHz);
    if (!scan || wanted === undefined) return [];
    const error = analysis.beamAngleDeg(sample) - wanted;
    const target = scanTargetName(scan, frequencyGHz);
    const halfWindow = scan.toleranceDeg;
    return [error, -error].map((side) => ({ value: side - halfWindow, target, frequencyGHz, halfWindow }));
  });
}

function limitConstraints(
  { metric, min, max }: Limit,
  { value, values }: Measurement,
  { samples }: Analysis,
): Constraint[] {
  const weighed = (excess: number, bound: number): number => (LIMIT_WEIGHT * excess) / (Math.abs(bound) || 1);
  const below = (item: number): number => weighed((min as number) - item, min as number);
  // A level in dB plunges at every null, while its amplitude is nearly linear in the design.
  const isLevel = metric.unit === 'dB' && !metric.isOwn;
  const above = (item: number): number =>
    isLevel
      ? LEVEL_WEIGHT * (10 ** ((item - (max as number)) / 20) - 1)
      : weighed(item - (max as number), max as number);
  const perSample = values.length / samples.length;

  const constraintsOf = (excessOf: (item: number) => number, isOneByOne: boolean): Constraint[] => {
    const halfWindow = min === undefined || max === undefined ? undefined : -excessOf((min + max) / 2);
    if (!isOneByOne) return [{ value: excessOf(value), target: metric.name, halfWindow }];
    return values.map((item, i) => ({
      value: excessOf(item),
      target: metric.name,
      frequencyGHz: Number.isInteger(perSample) ? samples[Math.floor(i / perSample)].frequencyGHz : undefined,
      halfWindow,
    }));
  };
  const takesLeast = metric.take === 'least';
  return [
    ...(min === undefined ? [] : constraintsOf(below, takesLeast)),
    ...(max === undefined ? [] : constraintsOf(above, !takesLeast)),
  ];
}

export const constraintsOf = (
  plan: Plan,
  analysis: LazyAnalysis,
  measured: (metric: NamedMetric) => Measurement,
): Constraint[] => [
  ...scanConstraints(plan, analysis),
  ...plan.limits.flatMap((limit) =>
    limitConstraints(allowingForSteps(limit, antennaOf(analysis.antenna)), measured(limit.metric), analysis),
  ),
];
