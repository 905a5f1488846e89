/** What a search for the cross-section leaves to chance is tried here in turn: the plane's width, the fill, and the slot's offset. */

import { range, sort } from 'd3-array';
import { spanAndDepth } from '../../analysis/Antenna.js';
import { linspace } from '../../numerics/linspace.js';
import { polish } from '../../optimize/nlopt/polish.js';
import { bestOf, isFeasible } from '../../optimize/ranking.js';
import type { Problem, Trial } from '../../optimize/types.js';
import { centreOfLevel, levelAt } from '../../optimize/variables.js';
import { positionOf } from '../plan/positionOf.js';
import type { Run } from '../search/Run.js';
import { crossSectionStage, type StricterLimits } from './crossSectionStage.js';

/** A taper changes the gain by more than this share, so its cross-section is good enough once it stops gaining as much. */
const SMALL_GAIN = 0.005;
/** Likewise a miss, in degrees. */
const SMALL_MISS = 0.05;
/** The gain rises and falls once for each two wavelengths of the plane's width, and a search stops on any crest. */
const PLANES_TRIED = 25;
/** Of the other fills, the nearest in their list. */
const FILLS_TRIED = 4;
/** What fitting the sizes to one change may take. Each iteration has its gradients. */
const REFIT = { iterations: 12, evaluations: 150 };

export const isAsGood = (trial: Trial, best: Trial): boolean =>
  isFeasible(best)
    ? isFeasible(trial) && trial.objectives[0] <= best.objectives[0] + SMALL_GAIN * Math.abs(best.objectives[0])
    : trial.violation <= best.violation + SMALL_MISS;

/** The best that a polish reaches from each of `starts`; undefined if the budget cannot spare that. */
async function refitted(
  run: Run,
  problem: Problem,
  starts: readonly (readonly number[])[],
): Promise<Trial | undefined> {
  const budget = REFIT.evaluations * starts.length;
  if (run.remaining < 2 * budget) return undefined;
  const { best } = await run.spend(problem, { budget }, async (ledger) => {
    for (const start of starts) await polish(ledger, ledger.evaluate(start), { mostIterations: REFIT.iterations });
  });
  return best;
}

async function withBestPlane(run: Run, stricter: StricterLimits, found: Trial): Promise<Trial> {
  const index = crossSectionStage(run.plan).indexOf('groundPlane.width');
  if (index < 0 || run.remaining < 2 * PLANES_TRIED) return found;
  const planes = linspace(0, 1, PLANES_TRIED).map((position) => found.x.with(index, position));
  const ledger = await run.spend({ stricter }, { budget: PLANES_TRIED }, (tries) => tries.evaluateAll(planes));
  return bestOf([found, ledger.best ?? found]);
}

/** Another material needs another thickness, so a search that has settled on one seldom finds that the next is better. */
async function withBestFill(run: Run, stricter: StricterLimits, found: Trial): Promise<Trial> {
  const { problem, indexOf } = crossSectionStage(run.plan, stricter);
  const index = indexOf('fill.material');
  if (index < 0) return found;
  const levels = problem.levels[index];
  const own = levelAt(found.x[index], levels);
  const others = sort(range(levels), (level) => Math.abs(level - own)).slice(1, 1 + FILLS_TRIED);
  const starts = others.map((level) => found.x.with(index, centreOfLevel(level, levels)));
  return bestOf([found, (await refitted(run, problem, starts)) ?? found]);
}

/**
 * A slot off the narrow wall's centre drives the guide's odd modes. A thick fill traps them, and they ring. One mode shows none of that, so the
 * slot is centred wherever that is as good.
 */
async function withCentredSlot(run: Run, stricter: StricterLimits, found: Trial): Promise<Trial> {
  const { space } = run.plan;
  const { problem, expand, indexOf } = crossSectionStage(run.plan, stricter);
  const index = space.variables.findIndex(({ path, levels }) => path === 'slot.offset' && levels === 0);
  const centreMm = (x: readonly number[]): number => spanAndDepth(space.at(expand(x)).antenna)[0] / 2;
  const [leastMm, mostMm] = space.variables[index]?.range ?? [Number.NaN, Number.NaN];
  const mayCentre = centreMm(found.x) >= leastMm && centreMm(found.x) <= mostMm;
  if (!mayCentre || space.at(expand(found.x)).antenna.wall.side !== 'narrow') return found;

  const centred = (x: readonly number[]): number[] =>
    x.with(indexOf('slot.offset'), positionOf(space.variables[index], index, expand(x), centreMm(x)));
  const best = await refitted(run, { ...problem, evaluate: (x) => problem.evaluate(centred(x)) }, [found.x]);
  return best && isAsGood(best, found) ? { ...best, x: centred(best.x) } : found;
}

export async function refinedCrossSection(run: Run, stricter: StricterLimits, found: Trial): Promise<Trial> {
  let best = found;
  for (const refine of [withBestPlane, withBestFill, withCentredSlot]) best = await refine(run, stricter, best);
  return best;
}
