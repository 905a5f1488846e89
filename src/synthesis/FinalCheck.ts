/**
 * From the search's coarse winner to a design that can be called met. It is polished once more at the accuracy and
 * on the denser band of the check, rounded to figures that a drawing can carry, and solved again from cold.
 */

import { crossSectionOf } from '../analysis/Antenna.js';
import { ModeSolver } from '../antenna/modes/ModeSolver.js';
import { Ledger } from '../optimize/Ledger.js';
import { type PolishOptions, polish } from '../optimize/nlopt/polish.js';
import { frontScales, thinned, withTrial } from '../optimize/pareto.js';
import { bestOf, byMerit, isFeasible } from '../optimize/ranking.js';
import type { Trial } from '../optimize/types.js';
import { type Assessment, assess, searchProblem } from './assess.js';
import type { Plan } from './Plan.js';

export interface Verified extends Trial {
  readonly assessment: Assessment;
}

const DRAWING_DIGITS = 6;
const FRONT_POINTS = 20;
/** A coarse design this near to feasible may be feasible at full accuracy. */
const NEARLY_FEASIBLE = 0.02;

/** The safe trial, unless safety costs a visible part of the objective. */
function preferSafe({ best, bestSafe }: Ledger): Trial | undefined {
  if (!best || !bestSafe) return best;
  const cost = (bestSafe.objectives[0] ?? 0) - (best.objectives[0] ?? 0);
  return cost <= 2e-3 * Math.max(1, Math.abs(best.objectives[0] ?? 0)) ? bestSafe : best;
}

export class FinalCheck {
  evaluations = 0;
  failures = 0;

  /** `budget` is at least 1. When `hurried`, nothing is polished. */
  constructor(
    private readonly plan: Plan,
    private readonly budget: number,
    private readonly hurried: boolean,
  ) {}

  private get remaining(): number {
    return this.budget - this.evaluations;
  }

  verify(x: readonly number[], digits = DRAWING_DIGITS): Verified {
    const assessment = assess(this.plan, this.plan.space.at(x, digits), this.plan.band.dense, 'checked');
    this.evaluations++;
    if (assessment.evaluation.outcome === 'failed') this.failures++;
    return { ...assessment.evaluation, x, assessment };
  }

  /** The first of the search's best designs to pass, or else the nearest miss. */
  async winner(search: Ledger): Promise<Verified> {
    const first = preferSafe(search) ?? { x: search.levels.map(() => 0.5), violation: Number.POSITIVE_INFINITY };
    const checked: Verified[] = [];
    const tried = new Set<readonly number[]>();
    for (const { x, violation } of [first, ...(search.bestSafe ? [search.bestSafe] : []), ...search.shortlist]) {
      if (this.remaining < 1 || checked.some(isFeasible)) break;
      if (tried.has(x)) continue;
      tried.add(x);
      checked.push(violation < NEARLY_FEASIBLE ? await this.settled(x, 20 * x.length + 20) : this.verify(x));
    }
    return bestOf(checked);
  }

  /** The search's front, each member checked; empty if none passes. */
  async front(search: Ledger): Promise<Verified[]> {
    let front: readonly Verified[] = [];
    const members = thinned(search.front, Math.max(2, Math.min(FRONT_POINTS, Math.floor(this.remaining / 3))));
    const share = Math.floor(this.remaining / members.length) - 2;
    for (const member of members) {
      // The last evaluations are kept for `winner`, in case no member passes.
      if (this.remaining < 3) break;
      const scales = frontScales(search.front);
      // Toward the ideal point, at an equal rate in each objective.
      const terms = (trial: Trial): number[] =>
        trial.terms.flatMap((values, m) => values.map((value) => 1 + (value - member.objectives[m]) / scales[m].span));
      const checked = await this.settled(member.x, share, { terms, mostIterations: 4 });
      if (isFeasible(checked)) front = withTrial(front, checked);
    }
    return front.toSorted(byMerit);
  }

  private async settled(start: readonly number[], mostEvaluations: number, options?: PolishOptions): Promise<Verified> {
    const skip = this.hurried || Math.min(this.remaining - 3, mostEvaluations) < start.length + 3;
    const x = skip ? start : await this.polished(start, mostEvaluations, options);
    const rounded = this.verify(x);
    return isFeasible(rounded) || this.remaining < 1 ? rounded : bestOf([rounded, this.verify(x, 12)]);
  }

  private async polished(
    start: readonly number[],
    mostEvaluations: number,
    options?: PolishOptions,
  ): Promise<readonly number[]> {
    const { plan } = this;
    const solver = new ModeSolver(crossSectionOf(plan.space.at(start).antenna), plan.model, plan.band.search);
    solver.checked();
    const problem = searchProblem(plan, plan.band.polish, solver.finestLevel);
    const ledger = new Ledger(problem, {
      budget: Math.min(this.remaining - 3, mostEvaluations),
      random: () => 0.5,
    });
    let end: Trial | undefined;
    await ledger.run(async (task) => {
      end = await polish(task, task.evaluate(start), options);
    });
    this.evaluations += ledger.evaluations;
    this.failures += ledger.failures;
    return ((options?.terms && end && isFeasible(end) ? end : preferSafe(ledger)) ?? { x: start }).x;
  }
}
