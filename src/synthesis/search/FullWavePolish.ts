/**
 * From a promising design to a checked one, on the full-wave solution. It is polished at a few frequencies and then checked on
 * the fine band. The frequencies at which it does worst join the polish, and so on until it passes.
 */

import { within } from '../../analysis/span.js';
import { discreteDescent } from '../../optimize/discreteDescent.js';
import type { Ledger } from '../../optimize/Ledger.js';
import { CostlyPolish, type CostlyPolishOptions } from '../../optimize/nlopt/costlyPolish.js';
import { bestOf, byMerit, isFeasible, worstConstraint } from '../../optimize/ranking.js';
import type { Evaluation, Trial } from '../../optimize/types.js';
import { spanOf } from '../assess/assessOver.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import { shopPositions, UNROUNDED } from '../plan/rounding.js';
import { approachOf } from './approachOf.js';
import type { FullWaveStage } from './fullWaveProblem.js';
import { comfortableMargins, leastMargin, yieldMargins } from './margins.js';
import type { Run, Verified } from './Run.js';
import { withRiskiest, withTightest } from './tightest.js';

export type Terms = CostlyPolishOptions['terms'];

const MOST_CHECKS = 6;

/** In the scaled terms: 0.02 dB of gain. */
const TOLERANCE = 0.02;
/** Likewise, what room around the targets may cost. */
const NEXT_TO_NOTHING = 0.1;
/** A check that misses by more than this, and has not halved the miss before it, ends the polish. */
const HOPELESS_VIOLATION = 0.5;
/** A miss this small may be the rounding's alone. */
const ROUNDING_VIOLATION = 0.1;
/** Standard deviations of room that are added each time the yield falls short. */
const MORE_ROOM = 0.4;
/** The first polish sees few of the ripples. Below this forecast a second one gains several points of yield for next to nothing. */
const HOPED_YIELD = 0.95;

/** One objective's terms, in decibels or else in tenths of its value. */
export function termsOf(run: Run, objective: number, near: Evaluation): Terms {
  const unit = run.plan.objectives[objective]?.metric.unit ?? '';
  const scale = unit.startsWith('dB') ? 1 : Math.abs(near.objectives[objective]) / 10 || 1;
  return ({ terms }) => (terms[objective] ?? []).map((term) => term / scale);
}

const isCheap = (terms: Terms, roomy: Evaluation, tight: Evaluation): boolean =>
  !(Math.max(...terms(roomy)) > Math.max(...terms(tight)) + NEXT_TO_NOTHING);

/** What one descent on a stage is to do. */
interface Descent extends Pick<CostlyPolishOptions, 'rounds' | 'enough' | 'settled'> {
  readonly polish: CostlyPolish;
  /** What to minimise, from the first evaluation. */
  readonly termsNear: (near: Evaluation) => Terms;
}

/** Whether more polish is unlikely to mend the latest check.  `lacksYield` means that no margins would give the yield. */
function isHopeless(checks: readonly Verified[], lacksYield: boolean): boolean {
  const [before, latest] = [checks.at(-2), checks.at(-1)].map((check) => check?.assessment.evaluation.violation);
  if (before === undefined || latest === undefined) return false;
  return latest === 0 ? lacksYield : latest > Math.max(HOPELESS_VIOLATION, before / 2);
}

export class FullWavePolish {
  /** Each new best design of the polish. */
  readonly improvements: Ledger['improvements'] = [];

  /** Without `seeksYield` it keeps no room for the study's yield, and does not judge it. */
  constructor(
    private readonly run: Run,
    private readonly seeksYield = run.plan.leastYield !== undefined,
  ) {}

  /** `termsNear` gives what to minimise, from the first evaluation. At least one evaluation must be left. */
  async settle(start: readonly number[], termsNear: Descent['termsNear']): Promise<Verified> {
    const { run } = this;
    const { plan } = run;
    const polish = new CostlyPolish();
    const margin = leastMargin(plan);
    const checks: Verified[] = [];
    const unrounded: (readonly number[])[] = [];
    const { rounds, polishBand, ripplesSharply, peaksHeld } = approachOf(plan);
    let frequenciesGHz = this.overSpan(start, polishBand(plan, start));
    let leastRoom = 0;
    for (let pass = 0, mayGoOn = true; mayGoOn; pass++) {
      const last = checks.at(-1);
      const from = last?.x ?? start;
      const centring =
        !this.seeksYield || run.isInterrupted
          ? undefined
          : await yieldMargins(run, { x: from, rounding: last?.rounding ?? UNROUNDED }, frequenciesGHz, leastRoom);
      // Pursuing the objective again would move a row's sharp ripples between the frequencies that have just been added.
      const onlyMends = last !== undefined && centring !== undefined && ripplesSharply;
      const stage: FullWaveStage = {
        frequenciesGHz,
        accuracy: last ? 'standard' : 'search',
        margin,
        margins: centring?.margins,
        isProportional: onlyMends,
        // Only a design that is to have a yield is perturbed enough to show them.
        holdsShoulders: centring !== undefined && ripplesSharply,
      };
      // After the first rounds little is left to gain, and the polish only has to pass the check.
      const enough = checks.length > 1 ? margin / 4 : undefined;
      const descent = {
        polish,
        termsNear: onlyMends ? () => () => [] : termsNear,
        enough: onlyMends ? margin / 4 : enough,
        settled: last && margin / 2,
        rounds: last ? rounds.later : rounds.first,
      };
      const path = await this.descend(stage, from, descent);
      const best = path.at(-1);
      const x = best && (path.length > 1 || !last) ? polish.rounded(best, shopPositions(plan, best.x)) : from;
      const isStuck = last !== undefined && x.every((value, i) => value === from[i]);
      if (!isStuck) {
        checks.push(await (last || ripplesSharply ? this.check(x) : this.hopefulCheck(x)));
        unrounded.push(best?.x ?? x);
      }
      const latest = checks[checks.length - 1];
      frequenciesGHz = withRiskiest(
        latest.estimate?.model,
        withTightest(plan, latest.assessment, within(latest.assessment.span, frequenciesGHz), peaksHeld),
      );
      const lacksYield = (centring?.promise ?? 1) < (plan.leastYield ?? 0);
      // A design can keep its margins and still lack its yield. Wider margins then move it on.
      const wantsRoom = latest.estimate !== undefined && !lacksYield;
      // Room is never given back: a design that has it seems to need less, and would be polished until it had none.
      leastRoom = (centring?.room ?? 0) + (wantsRoom ? MORE_ROOM : 0);
      mayGoOn =
        (!isStuck || wantsRoom) &&
        !isFeasible(latest) &&
        !isHopeless(checks, lacksYield) &&
        pass + 1 < MOST_CHECKS &&
        this.hasRoom;
    }
    // Where hoping for more came to nothing, or came dear, the first design may still meet the study's own limit.
    const [first, best] = [checks[0], bestOf(checks)];
    const mayBeKept =
      best === first || (first.estimate && !(isFeasible(best) && isCheap(termsNear(first), best, first)));
    if (first.assessment.isDraft && mayBeKept) checks[0] = await run.completed(first);
    const winner = bestOf(checks);
    return this.withFinerRounding(winner, unrounded[checks.indexOf(winner)]);
  }

  /** A met design, moved off the edges of its targets if that costs next to nothing. */
  async withRoom(met: Verified, termsNear: Descent['termsNear']): Promise<Verified> {
    const { plan } = this.run;
    const { polishBand, peaksHeld } = approachOf(plan);
    const frequenciesGHz = withTightest(
      plan,
      met.assessment,
      within(met.assessment.span, polishBand(plan, met.x)),
      peaksHeld,
    );
    const terms = termsNear(met);
    const margin = leastMargin(plan);
    for (const margins of comfortableMargins(plan, met.x, frequenciesGHz)) {
      const descent = { polish: new CostlyPolish(), termsNear, rounds: 1, enough: margin };
      const path = await this.descend({ frequenciesGHz, accuracy: 'standard', margin, margins }, met.x, descent);
      const [tight, roomy] = [path[0], path[path.length - 1]];
      if (path.length < 2 || !this.hasRoom) return met;
      if (!isFeasible(roomy) || !isCheap(terms, roomy, tight) || worstConstraint(roomy) > worstConstraint(tight) / 2)
        continue;
      const verified = await this.check(roomy.x);
      if (isFeasible(verified) && isCheap(terms, verified, met)) return verified;
    }
    return met;
  }

  private overSpan(x: readonly number[], frequenciesGHz: readonly number[]): readonly number[] {
    const { plan } = this.run;
    if (plan.scan?.law !== 'span') return frequenciesGHz;
    const { antenna } = plan.space.at(x);
    return within(spanOf(plan, antenna, wholeAntennaOf(plan, antenna, 'search'), frequenciesGHz), frequenciesGHz);
  }

  private get hasRoom(): boolean {
    return this.run.remaining > 0 && !this.run.isInterrupted;
  }

  private async check(x: readonly number[], rounding?: number): Promise<Verified> {
    await this.run.announce('checking');
    const verified = this.run.verify(x, rounding);
    return this.seeksYield ? this.run.withYield(verified) : verified;
  }

  /** The first polish is seldom the last, so its check is a draft. */
  private async hopefulCheck(x: readonly number[]): Promise<Verified> {
    if (!this.seeksYield) return this.check(x);
    await this.run.announce('checking');
    return this.run.hopingFor(HOPED_YIELD, this.run.verify(x, 'shop', true));
  }

  private async withFinerRounding(best: Verified, unrounded: readonly number[]): Promise<Verified> {
    const { violation } = best.assessment.evaluation;
    const isNearMiss = violation > 0 && violation < ROUNDING_VIOLATION;
    if (!isNearMiss || !this.hasRoom) return best;
    const finer = await this.check(unrounded, 6);
    return isFeasible(finer) ? finer : best;
  }

  /** The start, and then each better trial. It is empty if the budget is spent. */
  private async descend(
    stage: FullWaveStage,
    from: readonly number[],
    { polish, termsNear, ...options }: Descent,
  ): Promise<Trial[]> {
    const { run } = this;
    const path: Trial[] = [];
    await run.announce('polishing on the finite slot');
    await run.spend(stage, { budget: run.isInterrupted ? 0 : run.remaining - 1 }, async (ledger) => {
      const reach = (trial: Trial): void => {
        path.push(trial);
        this.note(trial, ledger);
      };
      const [trial] = await ledger.evaluateAll([from]);
      reach(trial);
      if (!ledger.levels.includes(0)) reach(await discreteDescent(ledger, trial, [...ledger.levels.keys()]));
      else if (trial.outcome === 'valid')
        await polish.run(
          ledger,
          trial,
          { ...options, terms: termsNear(trial), tolerance: TOLERANCE, isSmooth: !approachOf(run.plan).ripplesSharply },
          reach,
        );
    });
    return path;
  }

  private note(trial: Trial, ledger: Ledger): void {
    const last = this.improvements.at(-1);
    if (!last || byMerit(trial, last.trial) < 0)
      this.improvements.push({ evaluations: this.run.evaluations + ledger.evaluations, trial });
  }
}
