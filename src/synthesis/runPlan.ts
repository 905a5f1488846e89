import { seededRandom } from '../numerics/random.js';
import { Ledger } from '../optimize/Ledger.js';
import { OPTIMIZERS } from '../optimize/optimizers.js';
import { recommended } from '../optimize/pareto.js';
import { byMerit, isFeasible } from '../optimize/ranking.js';
import type { Problem } from '../optimize/types.js';
import { InputError, messageOf, refuse } from '../study/InputError.js';
import { searchProblem } from './assess.js';
import { FinalCheck } from './FinalCheck.js';
import type { Plan } from './Plan.js';
import type { Result } from './Result.js';
import { resultOf, type SearchRecord } from './resultOf.js';

export interface Progress {
  readonly evaluations: number;
  readonly budget: number;
  /** Whether a design that meets the targets has been seen. */
  readonly feasible: boolean;
}

export interface RunControls {
  readonly onProgress?: (progress: Progress) => void;
  readonly shouldStop?: () => boolean;
  /** Wraps the search problem, to share its evaluations among threads. */
  readonly share?: (problem: Problem) => Problem;
}

/** Evaluations kept back from the search for the final check. */
function reserveOf({ objectives }: Plan, budget: number): number {
  const wanted = objectives.length > 1 ? 1000 : 200;
  return Math.max(1, Math.min(wanted, Math.floor(budget / (objectives.length > 1 ? 5 : 10))));
}

/** Evaluations of a second search, on the slow but exact problem. */
const STRICT_BUDGET = 1500;

async function search(plan: Plan, problem: Problem, budget: number, controls: RunControls): Promise<Ledger> {
  const { optimizer } = plan;
  const ledger = new Ledger(problem, {
    budget,
    random: seededRandom(plan.seed, 'search'),
    stopWhenFeasible: plan.objectives.length === 0,
    shouldStop: controls.shouldStop,
    onTrial: ({ evaluations, best }) =>
      controls.onProgress?.({ evaluations, budget: plan.budget, feasible: best?.violation === 0 }),
  });
  try {
    if (problem.levels.length > 0) await ledger.run((task) => optimizer.run(task));
  } catch (error) {
    if (error instanceof InputError || OPTIMIZERS.includes(optimizer)) throw error;
    refuse('optimizer', `${optimizer.name} threw: ${messageOf(error)}`);
  }
  return ledger;
}

/** A search and its final check, within `budget`. `misled` means that the check refused all that the search accepted. */
async function round(
  plan: Plan,
  problem: Problem,
  budget: number,
  controls: RunControls,
): Promise<SearchRecord & { misled: boolean }> {
  const ledger = await search(plan, problem, budget - reserveOf(plan, budget), controls);
  const interrupted = problem.levels.length > 0 && (controls.shouldStop?.() ?? false);
  const check = new FinalCheck(plan, budget - ledger.evaluations, interrupted);
  const front = ledger.front.length > 0 ? await check.front(ledger) : [];
  const winner = front.length > 0 ? recommended(front) : await check.winner(ledger);
  return {
    winner,
    front: plan.objectives.length > 1 && isFeasible(winner) ? (front.length > 0 ? front : [winner]) : undefined,
    evaluations: ledger.evaluations + check.evaluations,
    failures: ledger.failures + check.failures,
    improvements: ledger.improvements,
    interrupted,
    misled: ledger.best !== undefined && isFeasible(ledger.best) && !isFeasible(winner),
  };
}

/** Searches if the study has free values, and checks the design. */
export async function runPlan(plan: Plan, controls: RunControls = {}): Promise<Result> {
  if (plan.space.variables.length > 0 && !plan.hasGoals) {
    refuse(
      'study',
      "has free values but nothing to aim for. Add scan, limits, minimize or maximize, or tabulate it with 'synth sweep'.",
    );
  }
  const coarse = searchProblem(plan);
  const first = await round(plan, controls.share?.(coarse) ?? coarse, plan.budget, controls);
  const left = Math.min(STRICT_BUDGET, plan.budget - first.evaluations);
  if (!first.misled || first.interrupted || left < 2) return resultOf(plan, first);

  const second = await round(plan, searchProblem(plan, plan.band.polish, 'checked'), left, controls);
  const later = second.improvements.map(({ evaluations, trial }) => ({
    evaluations: first.evaluations + evaluations,
    trial,
  }));
  return resultOf(plan, {
    ...(byMerit(second.winner, first.winner) < 0 ? { ...second, improvements: later } : first),
    evaluations: first.evaluations + second.evaluations,
    failures: first.failures + second.failures,
    interrupted: second.interrupted,
  });
}

export function requireFixed(plan: Plan): Plan {
  const [free] = plan.space.variables;
  if (free)
    refuse(
      `antenna.${free.path}`,
      "is free, but solving needs every value fixed. Fix it, or search with 'synth STUDY'.",
    );
  return plan;
}
