/** A long slot's way to its polish: choose the cross-section on the mode, and shape the taper by the classical law. */
import { range } from 'd3-array';
import type { Ledger } from '../../optimize/Ledger.js';
import { byMerit } from '../../optimize/ranking.js';
import type { Trial } from '../../optimize/types.js';
import { centreOfLevel } from '../../optimize/variables.js';
import {
  crossSectionStage,
  reachableSpread,
  type StricterLimits,
  stricterLimits,
} from '../longSlot/crossSectionStage.js';
import { firstTaper } from '../longSlot/firstTaper.js';
import { isAsGood, refinedCrossSection } from '../longSlot/refinedCrossSection.js';
import { hasFreeProfiles } from '../plan/needsFullWave.js';
import type { Approach } from '../search/Approach.js';
import type { Run } from '../search/Run.js';
import { SPREAD } from '../yield/spreadLimit.js';

/** The polish takes a few hundred evaluations. It is left this many, or half of a smaller budget. */
const POLISH_BUDGET = 1000;
/** Evaluations, which cover two or three restarts. The refinement finds what a longer search would. */
const PATIENCE = 700;
/** Evaluations that tell whether any cross-section meets the targets. */
const SHORT_SEARCH = 600;
const MOST_STARTS = 3;

/** Whether the search has gone on without a real gain for as long as it took to get there, and for `PATIENCE` at least. */
function hasStalled({ improvements, best, evaluations }: Ledger): boolean {
  if (!best) return false;
  const reached = improvements.find(({ trial }) => isAsGood(trial, best))?.evaluations ?? 0;
  return evaluations - reached > Math.max(PATIENCE, reached);
}

/** The points that the polish may start from, best first. */
async function chooseCrossSections(run: Run, stricter: StricterLimits = {}): Promise<number[][]> {
  const { plan } = run;
  await run.announce('choosing the cross-section');
  const ledger = await run.search(
    { stricter },
    {
      budget: run.remaining - Math.min(POLISH_BUDGET, Math.ceil(run.remaining / 2)),
      hasStalled: hasFreeProfiles(plan) ? hasStalled : undefined,
    },
  );
  const best = ledger.best && (await refinedCrossSection(run, stricter, ledger.best));
  const others = ledger.shortlist.filter((trial) => trial !== ledger.best);
  const points = new Set([best?.x ?? ledger.levels.map(() => 0.5), ...others.map(({ x }) => x)]);
  const starts = [...points].slice(0, MOST_STARTS).map(crossSectionStage(plan).expand);
  const eased = SPREAD in stricter || !run.mayGoOn ? {} : reachableSpread(plan, starts[0]);
  return SPREAD in eased ? chooseCrossSections(run, { ...stricter, ...eased }) : starts;
}

/** The start with each of the study's absorbers, which the mode cannot tell apart, best first. */
async function withEachAbsorber(run: Run, x: readonly number[]): Promise<(readonly number[])[]> {
  const { space, band } = run.plan;
  const index = space.variables.findIndex(
    (variable) => variable.path === 'slot.absorber.material' && variable.isUsed(x),
  );
  const levels = space.variables[index]?.levels ?? 0;
  if (levels === 0 || run.remaining < 2 * levels) return [x];
  const trials: Trial[] = [];
  await run.spend(
    { frequenciesGHz: band.search, accuracy: 'search', margin: 0 },
    { budget: levels },
    async (ledger) => {
      trials.push(
        ...(await ledger.evaluateAll(range(levels).map((level) => x.with(index, centreOfLevel(level, levels))))),
      );
    },
  );
  return trials.length > 0 ? trials.toSorted(byMerit).map((trial) => trial.x) : [x];
}

export const slotApproach: Approach = {
  starts: (run) => chooseCrossSections(run),

  /** The runners-up of one choice are much alike, so a stricter choice comes before them. */
  async restart(run, start, polished) {
    const stricter = stricterLimits(run.plan, start, polished);
    return Object.keys(stricter).length > 0 ? (await chooseCrossSections(run, stricter))[0] : undefined;
  },

  async shape(run, start, attempt) {
    await run.announce('shaping the taper');
    const absorbers = await withEachAbsorber(run, firstTaper(run.plan, start));
    return absorbers[attempt % absorbers.length];
  },

  async roughMiss(run) {
    const ledger = await run.search({ stricter: {} }, { budget: SHORT_SEARCH, stopWhenFeasible: true });
    return ledger.best?.violation ?? Number.POSITIVE_INFINITY;
  },

  polishBand: ({ band }) => band.search,

  derivedPaths: [],
  // Its side lobes have many ripples of nearly one height, and holding three lets the next ones rise.
  peaksHeld: 8,
  rounds: { first: 3, later: 2 },
};
