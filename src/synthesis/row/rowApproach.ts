/** A row's way to its polish: point the beam with the guide and the pitch, start the slots short, and ask for power gradually. */

import { greatest, least, range } from 'd3-array';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import { rippleStepGHz } from '../../analysis/fineBand.js';
import { phaseIndexOf } from '../../analysis/row/guidedWaves.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { wavenumber } from '../../antenna/crossSection.js';
import { DEGREE } from '../../antenna/radiation/Radiation.js';
import { ascending } from '../../numerics/ascending.js';
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { clamp } from '../../numerics/clamp.js';
import { linspace } from '../../numerics/linspace.js';
import { leastSquares } from '../../optimize/leastSquares.js';
import { continuousIndices } from '../../optimize/variables.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import type { Plan } from '../plan/Plan.js';
import { positionOf } from '../plan/positionOf.js';
import type { Approach } from '../search/Approach.js';
import type { Run } from '../search/Run.js';
import { slotsACell } from './cells.js';
import { fieldsOf, leakageOf } from './excitationProblem.js';
import { guideStage } from './guideStage.js';
import { matchedRowAt } from './matchedRowAt.js';

type Point = readonly number[];

const GUIDE_BUDGET = 600;
/** Shares of the power that the fit asks for in turn, in each attempt. */
const EFFICIENCIES = [
  [0.3, 0.6],
  [0.2, 0.4],
  [0.4, 0.75],
];
const FIT_ROUNDS = 6;
/** Two slots cancel each other's reflection a little under a quarter of a guide wavelength apart. */
const PAIR_SPACING = 0.23;
/** Of its range. A slot this near the centre line couples weakly, whatever its length. */
const FIRST_DISPLACEMENT = 0.4;
/** In guide wavelengths. A post reflects a quarter turn from a resonant slot, and the way there and back adds another. */
const POST_SHIFT = 1 / 8;
/** Of its range. Near the side wall a post reflects as little as a weak slot does. */
const FIRST_POST_DISPLACEMENT = 0.85;
const LENGTHS_TRIED = 9;
const POLISH_POINTS = { least: 5, most: 21 };

const tidy = (value: number): number => Number(value.toPrecision(12));
const endsOf = ({ band: { points } }: Plan): [number, number] => [points[0], points[points.length - 1]];

/** Where all reflections add: at broadside if the scan passes it, and else nowhere. */
function broadsideGHz({ scan }: Plan): number[] {
  if (!scan) return [];
  const [first, last] = [scan.points[0], scan.points[scan.points.length - 1]];
  const [from, to] = [first, last].map(({ angleFromAxisDeg }) => Math.cos(angleFromAxisDeg * DEGREE));
  return from * to < 0
    ? [tidy(1 / (1 / first.frequencyGHz + (from / (from - to)) * (1 / last.frequencyGHz - 1 / first.frequencyGHz)))]
    : [];
}

/** A span holds no angle to a frequency, so the design itself says where it passes broadside. */
function ownBroadsideGHz(plan: Plan, whole: WholeAntenna): number[] {
  const cosineAt = (frequencyGHz: number): number =>
    Math.cos((whole.responseAt(frequencyGHz)?.beam?.peakFromAxisDeg ?? Number.NaN) * DEGREE);
  const [low, high] = endsOf(plan);
  return cosineAt(low) * cosineAt(high) < 0 ? [tidy(bracketedRoot(cosineAt, low, high, (high - low) / 200))] : [];
}

/** x with every variable of one field of `slots` set. */
function withField(plan: Plan, x: Point, field: string, positionFor: (index: number) => number): Point {
  return x.map((position, index) =>
    plan.space.variables[index].path.startsWith(`slots.${field}`) && plan.space.variables[index].range
      ? positionFor(index)
      : position,
  );
}

/** Uniform slots. Alternating ones resonate, and pairs are just long enough to leak `efficiency`. */
function firstSlots(run: Run, start: Point, efficiency: number): Point {
  const { plan } = run;
  const [low, high] = endsOf(plan);
  const middleGHz = tidy((low + high) / 2);
  const toValue =
    (value: number) =>
    (index: number): number =>
      positionOf(plan.space.variables[index], index, start, value);
  const guideWavelengthMm =
    (2 * Math.PI) / (wavenumber(middleGHz) * phaseIndexOf(crossSectionOf(plan.space.at(start).antenna), middleGHz));
  let x = withField(plan, start, 'displacement', () => FIRST_DISPLACEMENT);
  x = withField(plan, x, 'spacing', toValue(PAIR_SPACING * guideWavelengthMm || 0));
  x = withField(plan, x, 'difference', toValue(0));
  x = withField(plan, x, 'posts.shift', toValue(POST_SHIFT * guideWavelengthMm || 0));
  x = withField(plan, x, 'posts.displacement', () => FIRST_POST_DISPLACEMENT);
  if (run.remaining <= 2 * LENGTHS_TRIED) return x;
  const tried = linspace(0.05, 0.95, LENGTHS_TRIED).flatMap((position) => {
    const point = withField(plan, x, 'length', () => position);
    const [field] = fieldsOf(plan, matchedRowAt(plan, point), [middleGHz]) ?? [];
    run.count({ outcome: field ? 'valid' : 'invalid' });
    return field ? [{ point, leakage: leakageOf(field) }] : [];
  });
  const strongest = greatest(tried, ({ leakage }) => leakage);
  if (!strongest || slotsACell(plan) === 1) return strongest?.point ?? x;
  const shorter = tried.slice(0, tried.indexOf(strongest) + 1);
  return least(shorter, ({ leakage }) => Math.abs(Math.log(leakage / -Math.log1p(-efficiency))))?.point ?? x;
}

async function fitted(run: Run, start: Point, efficiency: number): Promise<Point> {
  const { plan } = run;
  const [low, high] = endsOf(plan);
  const [middleGHz = tidy((low + high) / 2)] = broadsideGHz(plan);
  const frequenciesGHz = ascending([
    low,
    middleGHz,
    high,
    ...(plan.scan?.points.map((point) => point.frequencyGHz) ?? []),
  ]);
  let best = start;
  await run.spend(
    { frequenciesGHz, efficiency },
    { budget: run.isInterrupted ? 0 : Math.floor(run.remaining / 3) },
    (ledger) => {
      const free = continuousIndices(ledger.levels).filter(
        (index) => !/^(groundPlane|leadIn|load)/.test(plan.space.variables[index].path),
      );
      return leastSquares(ledger, start, free, FIT_ROUNDS, ({ x }) => {
        best = x;
      });
    },
  );
  return best;
}

export const rowApproach: Approach = {
  async starts(run) {
    await run.announce('choosing the cross-section');
    const { problem, expand } = guideStage(run.plan);
    const budget = problem.levels.length > 0 ? Math.min(GUIDE_BUDGET, Math.floor(run.remaining / 3)) : 0;
    const { best } = await run.search(problem, { budget });
    // The attempts differ in how much power they ask for.
    return EFFICIENCIES.map(() => expand(best?.x ?? problem.levels.map(() => 0.5)));
  },

  restart: async () => undefined,

  async shape(run, start, attempt) {
    await run.announce('shaping the taper');
    const efficiencies = EFFICIENCIES[attempt % EFFICIENCIES.length];
    let x = firstSlots(run, start, efficiencies[0]);
    for (const efficiency of efficiencies) x = await fitted(run, x, efficiency);
    return x;
  },

  roughMiss: async () => 0,

  polishBand(plan, x) {
    const [low, high] = endsOf(plan);
    const whole = wholeAntennaOf(plan, plan.space.at(x).antenna, 'search');
    const solver = whole?.solver;
    if (!solver || plan.limits.some(({ metric }) => metric.isOwn)) return plan.band.search;
    const stepGHz = rippleStepGHz(solver);
    const count = clamp(Math.ceil((high - low) / stepGHz / 2) + 1, POLISH_POINTS.least, POLISH_POINTS.most);
    const centres = plan.scan?.law === 'span' ? ownBroadsideGHz(plan, whole) : broadsideGHz(plan);
    const nearBroadside = centres.flatMap((centreGHz) => range(-2, 3).map((i) => centreGHz + (i * stepGHz) / 1.5));
    const held = plan.scan?.points.map((point) => point.frequencyGHz) ?? [];
    return ascending(
      [...linspace(low, high, count), ...nearBroadside.filter((f) => f > low && f < high), ...held].map(tidy),
    );
  },

  ripplesSharply: true,
  derivedPaths: ['length', 'slots.offset'],
  rounds: { first: 8, later: 3 },
};
