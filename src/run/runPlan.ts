import { seededRandom } from '../numerics/random.js';
import { Ledger } from '../optimize/Ledger.js';
import { OPTIMIZERS } from '../optimize/optimizers.js';
import type { Problem } from '../optimize/types.js';
import { searchProblem } from '../study/assess.js';
import { InputError, messageOf, refuse } from '../study/InputError.js';
import type { Plan } from '../study/Plan.js';
import { FinalCheck } from './FinalCheck.js';
import type { Result } from './Result.js';
import { resultOf } from './resultOf.js';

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
function reserveOf({ budget, objectives }: Plan): number {
  const wanted = objectives.length > 1 ? 1000 : 200;
  return Math.max(1, Math.min(wanted, Math.floor(budget / (objectives.length > 1 ? 5 : 10))));
}

async function search(plan: Plan, controls: RunControls): Promise<Ledger> {
  const problem = searchProblem(plan);
  const { optimizer, budget } = plan;
  const ledger = new Ledger(controls.share?.(problem) ?? problem, {
    budget: budget - reserveOf(plan),
    random: seededRandom(plan.seed, 'search'),
    stopWhenFeasible: plan.objectives.length === 0,
    shouldStop: controls.shouldStop,
    onTrial: ({ evaluations, best }) => controls.onProgress?.({ evaluations, budget, feasible: best?.violation === 0 }),
  });
  try {
    if (problem.levels.length > 0) await ledger.run((task) => optimizer.run(task));
  } catch (error) {
    if (error instanceof InputError || OPTIMIZERS.includes(optimizer)) throw error;
    refuse('optimizer', `${optimizer.name} threw: ${messageOf(error)}`);
  }
  return ledger;
}

/** Searches if the study has free values, and checks the design. */
export async function runPlan(plan: Plan, controls: RunControls = {}): Promise<Result> {
  if (plan.space.variables.length > 0 && !plan.hasGoals) {
    refuse(
      'study',
      "has free values but nothing to aim for. Add scan, limits, minimize or maximize, or tabulate it with 'synth sweep'.",
    );
  }
  const ledger = await search(plan, controls);
  const interrupted = plan.space.variables.length > 0 && (controls.shouldStop?.() ?? false);
  const check = new FinalCheck(plan, plan.budget - ledger.evaluations, interrupted);
  const pareto = ledger.front.length > 0 ? await check.front(ledger) : undefined;
  const winner = pareto?.winner ?? (await check.winner(ledger));
  return resultOf(plan, {
    winner,
    front: pareto && (pareto.winner ? pareto.front : winner.violation === 0 ? [winner] : undefined),
    evaluations: ledger.evaluations + check.evaluations,
    failures: ledger.failures + check.failures,
    improvements: ledger.improvements,
    interrupted,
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
