import { runBatch } from '../run/batch/runBatch.js';
import type { Options } from './arguments.js';
import { BatchSummary } from './BatchSummary.js';
import { EXIT } from './exitStatus.js';
import { watchInterrupts } from './interrupts.js';
import { progressBar } from './progressBar.js';

export async function runMany(files: readonly string[], options: Options): Promise<number> {
  const { out = 'results', settings, workers, shard } = options;
  const signals = watchInterrupts();
  const summary = new BatchSummary(options);
  const bar = await progressBar(options, 'studies');
  await runBatch(files, {
    out,
    settings,
    workers,
    shard,
    signals,
    onProgress: bar.update,
    onOutcome(outcome, wasFinished) {
      bar.clear();
      summary.add(outcome, wasFinished ? ' (already finished)' : '');
    },
  }).finally(bar.clear);
  if (shard) summary.sayTally(`When every shard has ended, merge them with: synth report ${out}`);
  else await summary.writeIndex(out);
  return signals.stopped ? EXIT.interrupted : summary.status;
}
