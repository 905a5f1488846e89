/** The search for a study that needs the finite slot: choose the cross-section, shape the taper, then polish. */

import { least } from 'd3-array';
import type { Ledger } from '../optimize/Ledger.js';
import { frontScales, recommended, withTrial } from '../optimize/pareto.js';
import { bestOf, byMerit, isFeasible } from '../optimize/ranking.js';
import type { Evaluation, Trial } from '../optimize/types.js';
import { crossSectionStage, type StricterLimits, stricterLimits } from './crossSectionStage.js';
import { firstTaper } from './firstTaper.js';
import { hasFreeProfiles } from './needsSlot.js';
import type { Run, Verified } from './Run.js';
import type { SearchRecord } from './resultOf.js';
import type { Terms } from './SlotPolish.js';
import { SlotPolish, termsOf } from './SlotPolish.js';

/** The polish takes a few hundred evaluations. It is left this many, or half of a smaller budget. */
const POLISH_BUDGET = 1000;
/** A taper changes the gain by more than this share, so its cross-section is good enough once it stops gaining as much. */
const SMALL_GAIN = 0.005;
/** Likewise a miss, in degrees. */
const SMALL_MISS = 0.05;
const PATIENCE = { met: 300, unmet: 1500 };
const MOST_STARTS = 3;
/** Designs between the ends of a front. Each is a whole polish. */
const FRONT_DIRECTIONS = 5;
/** The front's whole span counts as this many dB would, so that the polish takes a step along it seriously. */
const FRONT_SPAN = 10;

/** Whether the search has gone on without a real gain for as long as it took to get there, and for `PATIENCE` at least. */
function hasStalled({ improvements, best, evaluations }: Ledger): boolean {
  if (!best) return false;
  const isAsGood = (trial: Trial): boolean =>
    isFeasible(best)
      ? isFeasible(trial) && trial.objectives[0] <= best.objectives[0] + SMALL_GAIN * Math.abs(best.objectives[0])
      : trial.violation <= best.violation + SMALL_MISS;
  const reached = improvements.find(({ trial }) => isAsGood(trial))?.evaluations ?? 0;
  return evaluations - reached > Math.max(isFeasible(best) ? PATIENCE.met : PATIENCE.unmet, reached);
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
  const points = new Set([ledger.best?.x ?? ledger.levels.map(() => 0.5), ...ledger.shortlist.map(({ x }) => x)]);
  return [...points].slice(0, MOST_STARTS).map(crossSectionStage(plan).expand);
}

/** Each objective's own optimum, and then Chebyshev scalarisations between them. */
async function frontFrom(run: Run, polish: SlotPolish, first: Verified): Promise<Verified[]> {
  const count = run.plan.objectives.length;
  let front: readonly Verified[] = [first];
  const add = (member: Verified): void => {
    if (isFeasible(member)) front = withTrial(front, member);
  };
  const mayGoOn = (): boolean => run.remaining > 0 && !run.isInterrupted;
  for (let objective = 1; objective < count && mayGoOn(); objective++)
    add(await polish.settle(first.x, (near) => termsOf(run, objective, near)));
  for (let direction = 0; direction < FRONT_DIRECTIONS && front.length > 1 && mayGoOn(); direction++) {
    const scales = frontScales(front);
    const share = (direction + 1) / (FRONT_DIRECTIONS + 1);
    const weights = scales.map((_, objective) => (objective === direction % (count - 1) ? share : 1 - share));
    const terms: Terms = (evaluation) =>
      evaluation.terms.flatMap((values, m) =>
        values.map((value) => (FRONT_SPAN * weights[m] * (value - scales[m].ideal)) / scales[m].span),
      );
    const nearest = least(front, (member) => Math.max(...terms(member))) as Verified;
    add(await polish.settle(nearest.x, () => terms));
  }
  return front.toSorted(byMerit);
}

/** Polishes up to `MOST_STARTS` starts in turn, until one is met. `found` is the first, if there is one. */
async function settleAny(run: Run, polish: SlotPolish, found?: Verified): Promise<Verified> {
  const { plan } = run;
  const aiming = (near: Evaluation): Terms => termsOf(run, 0, near);
  const limitsOnly = (): Terms => () => [];
  const starts = found ? [found.x] : await chooseCrossSections(run);
  const settled = found ? [found] : [];
  for (let tried = 0; tried < starts.length; tried++) {
    await run.announce('shaping the taper');
    // The objective pulls a design to the edge of its limits, where ripples can trap it outside. So after a miss the
    // limits come first.
    const polished = await polish.settle(firstTaper(plan, starts[tried]), tried === 0 ? aiming : limitsOnly);
    settled.push(polished);
    if (run.remaining < 2 || run.isInterrupted) break;
    if (tried > 0 && isFeasible(polished) && plan.objectives.length > 0)
      settled.push(await polish.settle(polished.x, aiming));
    if (settled.some(isFeasible) || tried + 1 === MOST_STARTS) break;
    const stricter = stricterLimits(plan, starts[tried], polished.assessment);
    // The runners-up of one choice are much alike, so a stricter choice takes the next one's place.
    if (Object.keys(stricter).length > 0) [starts[tried + 1]] = await chooseCrossSections(run, stricter);
  }
  return bestOf(settled);
}

/** With `found`, what a search on the mode alone has come to, the polish starts from that. */
export async function slotSearch(run: Run, found?: Verified): Promise<SearchRecord> {
  const polish = new SlotPolish(run);
  const best = await settleAny(run, polish, found);
  const front = run.plan.objectives.length > 1 && isFeasible(best) ? await frontFrom(run, polish, best) : [];
  return { winner: front.length > 0 ? recommended(front) : best, front, improvements: polish.improvements };
}
