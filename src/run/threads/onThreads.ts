import { availableParallelism } from 'node:os';
import type { Antenna } from '../../analysis/Antenna.js';
import { fits } from '../../analysis/fitRules.js';
import { wholeAntennaOf } from '../../synthesis/assess/wholeAntennaOf.js';
import { needsFullWave } from '../../synthesis/plan/needsFullWave.js';
import type { Plan } from '../../synthesis/plan/Plan.js';
import type { Result } from '../../synthesis/result/Result.js';
import type { RunControls } from '../../synthesis/search/Run.js';
import { runPlan } from '../../synthesis/search/runPlan.js';
import { solvesWhole } from '../../synthesis/search/stages.js';
import type { StudyJob } from '../studyJob.js';
import { HelperThreads } from './HelperThreads.js';
import { joiningLater } from './joiningLater.js';
import { SharedAntenna } from './SharedAntenna.js';
import { SharedEvaluation } from './SharedEvaluation.js';

/** A helper must load and compile the solver for itself, which a run of under this many ms does not pay back. */
const SHORT_MS = 3000;

/** A small slot's search is mostly tables, which each thread makes for itself. On two cores a helper has slowed one of 5 s. */
const SHORT_SEARCH_MS = 20_000;

/** On two cores V8's compiler has the second one for most of a long slot's run. */
const isCrowded = (plan: Plan): boolean => availableParallelism() <= 2 && plan.radiator === 'longSlot';

/** How long a run works alone. The ranges say little of a slot's size, so the `first` that it solves stands for all. */
function aloneMs(plan: Plan, first: Antenna): number {
  if (!needsFullWave(plan) || plan.space.variables.length === 0) return SHORT_MS;
  const isSmall = fits(first) && wholeAntennaOf(plan, first, 'standard')?.solver?.isMostlyPreparation;
  return isSmall ? SHORT_SEARCH_MS : 0;
}

/**
 * Runs a plan on this thread and up to `workers` − 1 more. They share each antenna's frequencies where they can. With a
 * `job` from which to rebuild the plan, they share other stages by their points.
 */
export async function runOnThreads(
  plan: Plan,
  workers: number,
  { job, ...controls }: RunControls & { readonly job?: StudyJob } = {},
): Promise<Result> {
  if (workers < 2) return runPlan(plan, controls);
  const threads = new HelperThreads(workers - 1);
  // A study's own metric may read any of a solved field, and a helper sends back only its summary.
  const canShare = !plan.metrics.some(({ isOwn }) => isOwn);
  const sharesStages = canShare && needsFullWave(plan);
  let helpers = sharesStages && !isCrowded(plan) ? threads.forFrequencies() : undefined;
  const newWhole: Plan['newWhole'] = (antenna, setting) => {
    helpers ??= joiningLater(() => threads.forFrequencies(), aloneMs(plan, antenna));
    return new SharedAntenna(antenna, setting, helpers);
  };
  const shared = job && new SharedEvaluation(job, threads);
  try {
    return await runPlan(canShare ? { ...plan, newWhole } : plan, {
      ...controls,
      share: (problem, stage) =>
        !shared || (sharesStages && solvesWhole(stage)) ? problem : shared.share(problem, stage),
    });
  } finally {
    await threads.close();
  }
}
