/**
 * From a promising design to a checked one, on the finite slot. It is polished at a few frequencies and then checked on
 * the fine band. The frequencies at which it does worst join the polish, and so on until it passes.
 */
import { discreteDescent } from '../optimize/discreteDescent.js';
import type { Ledger } from '../optimize/Ledger.js';
import { CostlyPolish, type CostlyPolishOptions } from '../optimize/nlopt/costlyPolish.js';
import { bestOf, byMerit, isFeasible } from '../optimize/ranking.js';
import type { Evaluation, Trial } from '../optimize/types.js';
import type { Run, Verified } from './Run.js';
import type { SlotStage } from './slotProblem.js';
import { withTightest } from './tightest.js';

export type Terms = CostlyPolishOptions['terms'];

/** The band's ripples shift as the design moves, so the polish keeps 0.1 dB, or 0.05°, inside each target. */
const MARGIN = 0.05;
const MOST_CHECKS = 6;
const FIRST_ROUNDS = 4;
const LATER_ROUNDS = 2;
/** In the scaled terms: 0.02 dB of gain. */
const TOLERANCE = 0.02;
/** A check that misses by more than this, and has not halved the miss before it, ends the polish. */
const HOPELESS_VIOLATION = 0.5;

/** One objective's terms, in decibels or else in tenths of its value. */
export function termsOf(run: Run, objective: number, near: Evaluation): Terms {
  const unit = run.plan.objectives[objective]?.metric.unit ?? '';
  const scale = unit.startsWith('dB') ? 1 : Math.abs(near.objectives[objective]) / 10 || 1;
  return ({ terms }) => (terms[objective] ?? []).map((term) => term / scale);
}

export class SlotPolish {
  /** Each new best design of the polish. */
  readonly improvements: Ledger['improvements'] = [];

  constructor(private readonly run: Run) {}

  /** `termsNear` gives what to minimise, from the first evaluation. At least one evaluation must be left. */
  async settle(start: readonly number[], termsNear: (near: Evaluation) => Terms): Promise<Verified> {
    const { run } = this;
    const { plan } = run;
    const polish = new CostlyPolish();
    const margin = Math.min(MARGIN, (plan.scan?.toleranceDeg ?? 1) / 5);
    let stage: SlotStage = { frequenciesGHz: plan.band.search, resolution: 'search', margin };
    let x = start;
    let terms: Terms | undefined;
    const checks: Verified[] = [];
    while (checks.length < MOST_CHECKS && run.remaining > 0) {
      const isFirst = checks.length === 0;
      const from = x;
      await run.announce('polishing on the finite slot');
      await run.spend(stage, { budget: run.isInterrupted ? 0 : run.remaining - 1 }, async (ledger) => {
        const [trial] = await ledger.evaluateAll([x]);
        terms ??= trial.outcome === 'valid' ? termsNear(trial) : undefined;
        const onBest = (best: Trial): void => {
          x = best.x;
          this.note(best, ledger);
        };
        onBest(trial);
        if (!ledger.levels.includes(0)) return onBest(await discreteDescent(ledger, trial, [...ledger.levels.keys()]));
        // After the first rounds little is left to gain, and the polish only has to pass the check.
        const enough = checks.length > 1 ? margin / 4 : undefined;
        if (terms)
          await polish.run(
            ledger,
            trial,
            { terms, rounds: isFirst ? FIRST_ROUNDS : LATER_ROUNDS, tolerance: TOLERANCE, enough },
            onBest,
          );
      });
      if (!isFirst && x.every((value, i) => value === from[i])) break;
      await run.announce('checking');
      const verified = run.verify(x);
      const isHopeless =
        !isFirst && verified.violation > Math.max(HOPELESS_VIOLATION, checks[checks.length - 1].violation / 2);
      checks.push(verified);
      if (isFeasible(verified) || isHopeless || run.isInterrupted) break;
      stage = {
        frequenciesGHz: withTightest(plan, verified.assessment, stage.frequenciesGHz),
        resolution: 'standard',
        margin,
      };
    }
    return bestOf(checks);
  }

  private note(trial: Trial, ledger: Ledger): void {
    const last = this.improvements.at(-1);
    if (!last || byMerit(trial, last.trial) < 0)
      this.improvements.push({ evaluations: this.run.evaluations + ledger.evaluations, trial });
  }
}
