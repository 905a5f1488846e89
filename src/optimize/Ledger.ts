/** Stands between an optimiser and the problem, so that no optimiser can overrun the budget or lose the best design. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { clamp } from '../numerics/clamp.js';
import { thinned, withTrial } from './pareto.js';
import { byMerit, isFeasible, SAFETY_MARGIN, worstConstraint } from './ranking.js';
import type { Evaluation, Problem, SearchTask, Trial } from './types.js';

/** Thrown through the optimiser when the budget is spent, the goal is reached or the user interrupts. */
class SearchOver extends Error {}

export interface LedgerOptions {
  readonly budget: number;
  readonly random: () => number;
  readonly stopWhenFeasible?: boolean;
  readonly shouldStop?: () => boolean;
  readonly onTrial?: (ledger: Ledger) => void;
}

const FRONT_SIZE = 200;
const SHORTLIST_SIZE = 4;
const LONGEST_TURN_MS = 40;

const isSafe = (trial: Trial): boolean => isFeasible(trial) && worstConstraint(trial) <= -SAFETY_MARGIN / 2;

export class Ledger implements SearchTask {
  readonly levels: readonly number[];
  readonly objectiveCount: number;
  readonly random: () => number;
  evaluations = 0;
  failures = 0;
  best: Trial | undefined;
  /** The best trial with room to spare in every constraint. */
  bestSafe: Trial | undefined;
  /** The best trials of regions far apart, best first: what is left if the winner fails its final check. */
  shortlist: Trial[] = [];
  /** The feasible trials that none dominates, when there are several objectives. */
  front: readonly Trial[] = [];
  /** Each new best, with the evaluation that found it. */
  readonly improvements: { evaluations: number; trial: Trial }[] = [];
  private turnStart = performance.now();

  constructor(
    private readonly problem: Problem,
    private readonly options: LedgerOptions,
  ) {
    this.levels = problem.levels;
    this.objectiveCount = problem.objectiveCount;
    this.random = options.random;
  }

  get remaining(): number {
    return this.options.budget - this.evaluations;
  }

  /** Runs a search to its own end or to the ledger's. */
  async run(search: (task: SearchTask) => unknown): Promise<void> {
    try {
      await search(this);
    } catch (error) {
      if (!(error instanceof SearchOver)) throw error;
    }
  }

  evaluate(x: readonly number[]): Trial {
    this.requireRoom();
    const inside = this.boxed(x);
    return this.record(inside, this.problem.evaluate(inside));
  }

  /** They count against the budget, but an estimate never becomes the best design. */
  async evaluateNear(centre: readonly number[], xs: readonly (readonly number[])[]): Promise<Evaluation[]> {
    await this.evaluateAll([]);
    if (xs.length >= this.remaining) throw new SearchOver();
    this.evaluations += xs.length;
    return this.problem.evaluateNear?.(centre, xs) ?? xs.map((x) => this.problem.evaluate(x));
  }

  async evaluateAll(xs: readonly (readonly number[])[]): Promise<Trial[]> {
    if (performance.now() - this.turnStart > LONGEST_TURN_MS) {
      await nextTurn();
      this.turnStart = performance.now();
    }
    this.requireRoom();
    const inside = xs.slice(0, this.remaining).map((x) => this.boxed(x));
    const evaluations = (await this.problem.evaluateAll?.(inside)) ?? inside.map((x) => this.problem.evaluate(x));
    const trials = inside.map((x, i) => this.record(x, evaluations[i]));
    if (trials.length < xs.length) throw new SearchOver();
    return trials;
  }

  private requireRoom(): void {
    const reached = this.options.stopWhenFeasible && this.best && isFeasible(this.best);
    if (this.remaining <= 0 || reached || (this.best && this.options.shouldStop?.())) throw new SearchOver();
  }

  private boxed(x: readonly number[]): number[] {
    return this.levels.map((_, i) => (Number.isFinite(x[i]) ? clamp(x[i], 0, 1) : 0.5));
  }

  private record(x: readonly number[], evaluation: Evaluation): Trial {
    const { objectives, terms, constraints, violation, outcome } = evaluation;
    const trial: Trial = { objectives, terms, constraints, violation, outcome, x };
    this.evaluations++;
    if (trial.outcome === 'failed') this.failures++;
    if (!this.best || byMerit(trial, this.best) < 0) {
      this.best = trial;
      this.improvements.push({ evaluations: this.evaluations, trial });
    }
    if (isSafe(trial) && (!this.bestSafe || byMerit(trial, this.bestSafe) < 0)) this.bestSafe = trial;
    if (isFeasible(trial)) this.keep(trial);
    this.options.onTrial?.(this);
    return trial;
  }

  private keep(trial: Trial): void {
    const near = (other: Trial): boolean => other.x.every((value, i) => Math.abs(value - trial.x[i]) < 0.1);
    if (!this.shortlist.some((other) => near(other) && byMerit(other, trial) <= 0)) {
      this.shortlist = [...this.shortlist.filter((other) => !near(other)), trial]
        .sort(byMerit)
        .slice(0, SHORTLIST_SIZE);
    }
    if (this.objectiveCount > 1) this.front = thinned(withTrial(this.front, trial), FRONT_SIZE);
  }
}
