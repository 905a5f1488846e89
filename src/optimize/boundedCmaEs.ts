/** CMA-ES in the unit box, with restarts. */
import { clamp } from '../numerics/clamp.js';
import { CmaEs, defaultPopulationSize } from './CmaEs.js';
import { bestOf, byMerit } from './ranking.js';
import type { Optimizer, SearchTask, Trial } from './types.js';
import { randomPoint } from './variables.js';

/** The mirrors stand a little outside the box, so that a bound itself is sampled. */
const OVERHANG = 0.03;

function foldIntoBox(value: number): number {
  const width = 1 + 2 * OVERHANG;
  const phase = Math.abs((value + OVERHANG) % (2 * width));
  return clamp(Math.min(phase, 2 * width - phase) - OVERHANG, 0, 1);
}

export interface CmaEsRun {
  readonly start: readonly number[];
  /** The variables that vary; the rest keep their start. */
  readonly free: readonly number[];
  readonly sigma: number;
  readonly populationSize: number;
  readonly isEnough?: (best: Trial, generation: number) => boolean;
}

/** One run, until it converges, stagnates or has done enough. Returns its best trial. */
export async function runCmaEs(task: SearchTask, run: CmaEsRun): Promise<Trial> {
  const { start, free, sigma, populationSize } = run;
  const leastSpread = free.map((index) => (task.levels[index] > 0 ? 0.2 / task.levels[index] : 0));
  const strategy = new CmaEs({
    mean: free.map((index) => start[index]),
    sigma,
    random: task.random,
    populationSize,
    leastSpread,
  });
  const patience = 20 + Math.ceil((30 * free.length) / populationSize);
  let best: Trial | undefined;
  let improvedAt = 0;
  for (;;) {
    const points = strategy.ask().map((sample) => {
      const x = [...start];
      free.forEach((index, i) => {
        x[index] = foldIntoBox(sample[i]);
      });
      return x;
    });
    const trials = await task.evaluateAll(points);
    strategy.tell(trials);
    const leader = bestOf(trials);
    if (!best || byMerit(leader, best) < 0) [best, improvedAt] = [leader, strategy.generation];
    const converged = leastSpread.every((least, i) => strategy.spread(i) <= Math.max(1e-7, 1.01 * least));
    const lost = free.some((_, i) => !(strategy.spread(i) < 100));
    if (converged || lost || strategy.generation - improvedAt > patience || run.isEnough?.(best, strategy.generation))
      return best;
  }
}

const RESTARTS = 6;

/** Each restart doubles the population (Auger and Hansen 2005). */
export const cmaEs: Optimizer = {
  name: 'cma-es',
  repeatable: true,
  async run(task) {
    const free = task.levels.map((_, index) => index);
    for (let restart = 0; restart <= RESTARTS; restart++) {
      const populationSize = defaultPopulationSize(free.length) * 2 ** restart;
      await runCmaEs(task, { start: randomPoint(task.levels, task.random), free, sigma: 0.3, populationSize });
    }
  },
};
