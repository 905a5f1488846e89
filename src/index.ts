/** The library. Its functions load their modules when first called, so that importing it from a study costs nothing. */
import type { Result } from './run/Result.js';
import type { Progress } from './run/runPlan.js';
import { withSettings } from './study/settings.js';
import type { Study } from './study/types.js';

export type { DispersionPoint, SolvedPoint } from './antenna/points.js';
export type { Optimizer, SearchTask, Trial } from './optimize/types.js';
export { InputError } from './study/InputError.js';
export type { Analysis, Metric, MetricDefinition } from './study/Metric.js';
export type { Result, Study };

export interface SynthesizeOptions extends Pick<Study, 'seed' | 'budget' | 'optimizer'> {
  /** Ends the search early; the result is then the best design so far, marked as interrupted. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Supplies a study's types, and nothing else. */
export function defineStudy(study: Study): Study {
  return study;
}

/** Searches for the design. Rejects with an InputError if the study is at fault; an unmet study is a result. */
export async function synthesize(study: Study, options: SynthesizeOptions = {}): Promise<Result> {
  const [{ planStudy }, { runPlan }] = await Promise.all([import('./study/Plan.js'), import('./run/runPlan.js')]);
  const { signal, onProgress, seed, budget, optimizer } = options;
  return runPlan(planStudy(withSettings(study, { seed, budget, optimizer })), {
    onProgress,
    shouldStop: () => signal?.aborted ?? false,
  });
}

/** Analyses an antenna with every value fixed. */
export async function solve(study: Study): Promise<Result> {
  const [{ planStudy }, { requireFixed, runPlan }] = await Promise.all([
    import('./study/Plan.js'),
    import('./run/runPlan.js'),
  ]);
  return runPlan(requireFixed(planStudy(study)));
}

/** Writes result.json, dispersion.csv, report.html and its plots into the folder, atomically. */
export async function saveResult(result: Result, folder: string): Promise<void> {
  (await import('./run/store/saveResult.js')).saveResult(folder, result);
}
