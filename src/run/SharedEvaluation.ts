import type { Evaluation, Problem } from '../optimize/types.js';
import { Pool } from './Pool.js';
import type { StudyJob } from './studyJob.js';

/** Threads pay once populations have taken longer than they need to start, and each outweighs a message. */
const START_AFTER_MS = 600;
const LEAST_POPULATION_MS = 4;

/**
 * Shares populations between this thread and `helpers` more. An evaluation depends on its point alone, so where it
 * runs changes nothing but the time.
 */
export class SharedEvaluation {
  private pool: Pool | undefined;
  private ready = false;
  private spentMs = 0;
  private timed = 0;

  constructor(
    private readonly job: StudyJob,
    private readonly helpers: number,
  ) {}

  share(problem: Problem): Problem {
    return { ...problem, evaluateAll: (xs) => this.evaluateAll(problem, xs) };
  }

  async close(): Promise<void> {
    await this.pool?.close();
  }

  private here(problem: Problem, xs: readonly (readonly number[])[]): Evaluation[] {
    const start = performance.now();
    const evaluations = xs.map((x) => problem.evaluate(x));
    this.spentMs += performance.now() - start;
    this.timed += xs.length;
    return evaluations;
  }

  private async evaluateAll(problem: Problem, xs: readonly (readonly number[])[]): Promise<Evaluation[]> {
    const worthwhile = this.spentMs > START_AFTER_MS && (xs.length * this.spentMs) / this.timed > LEAST_POPULATION_MS;
    if (worthwhile && !this.pool) {
      this.pool = new Pool(this.helpers);
      // The search goes on here while the threads start; if they cannot, it simply stays here.
      this.pool.run('search', 'evaluate', this.job, []).then(
        () => {
          this.ready = true;
        },
        () => {},
      );
    }
    const { pool } = this;
    if (!worthwhile || !pool || !this.ready) return this.here(problem, xs);
    const size = Math.ceil(xs.length / (this.helpers + 1));
    const others: Promise<Evaluation[]>[] = [];
    for (let from = size; from < xs.length; from += size)
      others.push(pool.run('search', 'evaluate', this.job, xs.slice(from, from + size)));
    const own = async (): Promise<Evaluation[]> => this.here(problem, xs.slice(0, size));
    return (await Promise.all([own(), ...others])).flat();
  }
}
