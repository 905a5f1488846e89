import type { Result } from '../synthesis/result/Result.js';
import { runOnThreads } from './onThreads.js';
import type { RunSignals } from './RunSignals.js';
import { inFile, type ListedStudy, planOf } from './studyJob.js';

/** Runs a study from its file, on this thread and up to `workers` − 1 more. */
export function runStudy({ job, source }: ListedStudy, signals: RunSignals, workers: number): Promise<Result> {
  return inFile(job, async () => {
    const result = await runOnThreads(await planOf(job), workers, {
      job,
      shouldStop: () => signals.stopped,
      onProgress(progress) {
        signals.progress = progress;
      },
    });
    return { ...result, source };
  });
}
