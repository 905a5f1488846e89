import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { range } from 'd3-array';
import type { Helpers } from '../analysis/Helpers.js';
import type * as helperTasks from './helperTasks.js';
import { Pool } from './Pool.js';
import { helpersAt } from './sharedFrequencies.js';

type Tasks = Pick<typeof helperTasks, 'evaluate' | 'serve'>;

/** A polish has about ten frequencies, so more threads than these would add only their memory. */
const MOST_FOR_FREQUENCIES = 4;
/**
 * On two cores a helper slows a job that is shorter than this, by up to a fifth: it takes the core on which V8 compiles the
 * solver, and compiles it all again.
 */
const SHORT_JOB_MS = 8000;

/** The threads beside a study's own. Each starts when it is first asked for. */
export class HelperThreads {
  private readonly pools: Pool<Tasks>[] = [];

  constructor(readonly count: number) {}

  thread(index: number): Pool<Tasks> {
    this.pools[index] ??= new Pool(1);
    return this.pools[index];
  }

  /** If the threads cannot start, they claim no frequencies and the work stays here. */
  forFrequencies({ mayBeShort }: { readonly mayBeShort: boolean }): Helpers {
    return helpersAt(
      range(Math.min(this.count, MOST_FOR_FREQUENCIES)).map((index) => {
        const { port1, port2 } = new MessageChannel();
        this.thread(index)
          .run('search', 'serve', port2)
          .catch(() => {});
        return port1;
      }),
      mayBeShort && availableParallelism() <= 2 ? SHORT_JOB_MS : 0,
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.pools.map((pool) => pool.close()));
  }
}
