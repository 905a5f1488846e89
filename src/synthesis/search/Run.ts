/** One run of a study: the budget that its stages share, its progress, and the user's request to stop. */

import { setImmediate as nextTurn } from 'node:timers/promises';
import { seededRandom } from '../../numerics/random.js';
import { insulatedTask } from '../../optimize/insulatedTask.js';
import { Ledger, type LedgerOptions } from '../../optimize/Ledger.js';
import { NoAddressSpace } from '../../optimize/nlopt/instance.js';
import { OPTIMIZERS } from '../../optimize/optimizers.js';
import { isFeasible } from '../../optimize/ranking.js';
import { scour } from '../../optimize/scour.js';
import type { Evaluation, Problem, Trial } from '../../optimize/types.js';
import { InputError, messageOf, refuse } from '../../study/InputError.js';
import { placeInStudy } from '../../study/input/placeInStudy.js';
import type { Checked } from '../assess/Assessment.js';
import { checked } from '../assess/checked.js';
import type { Plan } from '../plan/Plan.js';
import { type Rounding, roundedDesign } from '../plan/rounding.js';
import { YieldEstimate } from '../yield/YieldEstimate.js';
import type { Progress } from './Progress.js';
import { isCrossSections, problemOf, type Stage } from './stages.js';

export interface RunControls {
  readonly onProgress?: (progress: Progress) => void;
  readonly shouldStop?: () => boolean;
  /** Wraps a stage's problem, to share its evaluations among threads. */
  readonly share?: (problem: Problem, stage: Stage) => Problem;
}

export interface Verified extends Trial {
  readonly assessment: Checked;
  readonly rounding: Rounding;
  /** Present once the yield has been judged; `violation` then counts it. */
  readonly estimate?: YieldEstimate;
}

/** An optimiser that has met no design that can be analysed in this many evaluations is lost. */
const MOST_LOST = 1000;
/** A forecast this far below the limit is not worth the solves that would confirm it. */
const FORECAST_ERROR = 0.02;

export class Run {
  evaluations = 0;
  failures = 0;
  private progress: Pick<Progress, 'stage' | 'feasible'> = { stage: 'searching', feasible: false };

  constructor(
    readonly plan: Plan,
    private readonly controls: RunControls,
  ) {}

  get remaining(): number {
    return this.plan.budget - this.evaluations;
  }

  get isInterrupted(): boolean {
    return this.plan.space.variables.length > 0 && (this.controls.shouldStop?.() ?? false);
  }

  /** Whether there is room for a step, and for its check. */
  get mayGoOn(): boolean {
    return this.remaining > 1 && !this.isInterrupted;
  }

  async announce(stage: Progress['stage']): Promise<void> {
    this.progress = { ...this.progress, stage };
    this.report(0);
    await nextTurn();
  }

  /** Its evaluations are shared among threads, if there are any. */
  problemOf(stage: Stage): Problem {
    const problem = problemOf(this.plan, stage);
    return this.controls.share?.(problem, stage) ?? problem;
  }

  /** Lets `work` spend up to `options.budget` on a problem. */
  async spend(
    stage: Stage | Problem,
    options: Pick<LedgerOptions, 'budget' | 'stopWhenFeasible'> & { readonly hasStalled?: (ledger: Ledger) => boolean },
    work: (ledger: Ledger) => unknown,
  ): Promise<Ledger> {
    const { plan } = this;
    const ledger: Ledger = new Ledger(
      typeof stage === 'object' && 'evaluate' in stage ? stage : this.problemOf(stage),
      {
        ...options,
        random: seededRandom(plan.seed, 'search'),
        shouldStop: () => this.isInterrupted || (options.hasStalled?.(ledger) ?? false),
        onTrial: ({ evaluations, best }) => {
          this.progress = { ...this.progress, feasible: !isCrossSections(stage) && best?.violation === 0 };
          this.report(evaluations);
        },
      },
    );
    await ledger.run(() => work(ledger));
    this.evaluations += ledger.evaluations;
    this.failures += ledger.failures;
    return ledger;
  }

  /** The study's optimiser on a stage. If that meets no design with a leaky wave, the whole box is sampled for one. */
  async search(stage: Stage | Problem, options: Parameters<Run['spend']>[1]): Promise<Ledger> {
    const { optimizer, space } = this.plan;
    let isScouring = false;
    const isLost = ({ best, evaluations }: Ledger): boolean => evaluations >= MOST_LOST && best?.outcome !== 'valid';
    const hasStalled = (ledger: Ledger): boolean =>
      !isScouring && (isLost(ledger) || (options.hasStalled?.(ledger) ?? false));
    try {
      return await this.spend(stage, { ...options, hasStalled }, async (ledger) => {
        if (space.variables.length === 0) return;
        await ledger.run(() => optimizer.run(OPTIMIZERS.includes(optimizer) ? ledger : insulatedTask(ledger)));
        isScouring = ledger.best !== undefined && ledger.best.outcome !== 'valid' && ledger.levels.includes(0);
        if (isScouring) await scour(ledger);
      });
    } catch (error) {
      if (error instanceof InputError || error instanceof NoAddressSpace || OPTIMIZERS.includes(optimizer)) throw error;
      refuse('optimizer', `${optimizer.name} threw: ${messageOf(error)}${placeInStudy(error)}`);
    }
  }

  /** The final check of one design, as it is rounded. */
  verify(x: readonly number[], rounding: Rounding = 'shop', isDraft = false): Verified {
    const verified = this.checkedAt(x, rounding, isDraft);
    this.count(verified);
    return verified;
  }

  /** A draft's design, checked in full and with its yield. */
  completed({ x, rounding }: Verified): Promise<Verified> {
    return this.withYield(this.checkedAt(x, rounding, false));
  }

  async estimateYield({ x, rounding, assessment }: Verified, isRough = false): Promise<YieldEstimate> {
    await this.announce('estimating the yield');
    return YieldEstimate.of(this.plan, { x, rounding }, assessment, (stage) => this.problemOf(stage), isRough);
  }

  /** A draft that misses a target, or whose rough forecast is short of `hoped`, with what it lacks. Any other is `completed`. */
  async hopingFor(hoped: number, draft: Verified): Promise<Verified> {
    if (!isFeasible(draft) || this.isInterrupted) return this.withYield(draft);
    const estimate = await this.estimateYield(draft, true);
    const { forecast } = estimate;
    return forecast < hoped ? { ...draft, estimate, violation: hoped - forecast } : this.completed(draft);
  }

  /** The checked design with what it lacks of the study's yield, at the low end of its interval. One that misses another target lacks all of it. */
  async withYield(verified: Verified): Promise<Verified> {
    const { leastYield } = this.plan;
    if (leastYield === undefined) return verified;
    if (!isFeasible(verified) || this.isInterrupted) return { ...verified, violation: verified.violation + leastYield };
    const estimate = verified.estimate ?? (await this.estimateYield(verified));
    const { forecast } = estimate;
    const isShort = forecast < leastYield - FORECAST_ERROR;
    const proven = isShort ? forecast : (await estimate.confirmed()).interval[0];
    return { ...verified, estimate, violation: Math.max(0, leastYield - proven) };
  }

  /** For an evaluation made outside a ledger. */
  count({ outcome }: Pick<Evaluation, 'outcome'>): void {
    this.evaluations++;
    if (outcome === 'failed') this.failures++;
  }

  private checkedAt(x: readonly number[], rounding: Rounding, isDraft: boolean): Verified {
    const assessment = checked(this.plan, roundedDesign(this.plan, x, rounding), isDraft);
    return { ...assessment.evaluation, x, rounding, assessment };
  }

  private report(more: number): void {
    this.controls.onProgress?.({ evaluations: this.evaluations + more, budget: this.plan.budget, ...this.progress });
  }
}
