/**
 * A Pareto front for tightly constrained problems, where evolution alone crawls: find each objective's own optimum,
 * fill in between by polishing Chebyshev scalarisations, then let NSGA-II try other regions and choices.
 */
import { Ledger } from './Ledger.js';
import { Nsga2 } from './Nsga2.js';
import { polish } from './nlopt/polish.js';
import { frontScales, withTrial } from './pareto.js';
import { isFeasible } from './ranking.js';
import type { Evaluation, SearchTask, Trial } from './types.js';

const DIRECTIONS = 18;
const POPULATION = 32;
const GENERATIONS = 20;

/** Weights that add up to one: evenly spaced for two objectives, and uniformly random for more. */
function weightsFor(task: SearchTask, direction: number): number[] {
  if (task.objectiveCount === 2) return [(direction + 1) / (DIRECTIONS + 1), 1 - (direction + 1) / (DIRECTIONS + 1)];
  const draws = Array.from({ length: task.objectiveCount }, () => -Math.log(1 - task.random()));
  return draws.map((draw) => draw / draws.reduce((sum, value) => sum + value));
}

export async function traceFront(task: SearchTask, searchOne: (task: SearchTask) => Promise<void>): Promise<void> {
  let front: readonly Trial[] = [];
  const noted = (trial: Trial): Trial => {
    if (isFeasible(trial)) front = withTrial(front, trial);
    return trial;
  };
  const budget = Math.max(1, Math.floor(task.remaining / (2 * task.objectiveCount)));
  for (let m = 0; m < task.objectiveCount; m++) {
    const alone = (trial: Trial): Evaluation => ({
      ...noted(trial),
      objectives: trial.objectives.slice(m, m + 1),
      terms: trial.terms.slice(m, m + 1),
    });
    const problem = {
      levels: task.levels,
      objectiveCount: 1,
      evaluate: (x: readonly number[]) => alone(task.evaluate(x)),
      evaluateAll: async (xs: readonly (readonly number[])[]) => (await task.evaluateAll(xs)).map(alone),
    };
    await new Ledger(problem, { budget, random: task.random }).run(searchOne);
  }

  for (let direction = 0; direction < DIRECTIONS && front.length > 0; direction++) {
    const [scales, weights] = [frontScales(front), weightsFor(task, direction)];
    const terms = (trial: Trial): number[] =>
      trial.terms.flatMap((values, m) =>
        values.map((value) => 1 + (weights[m] * (value - scales[m].ideal)) / scales[m].span),
      );
    const nearest = front.reduce((best, trial) =>
      Math.max(...terms(trial)) < Math.max(...terms(best)) ? trial : best,
    );
    noted(await polish(task, nearest, { terms, mostIterations: 15 }));
    await task.evaluateAll([]);
  }

  const strategy = new Nsga2(task.levels, POPULATION, task.random);
  strategy.tell(front);
  for (let generation = 0; generation < GENERATIONS; generation++)
    strategy.tell(await task.evaluateAll(strategy.ask()));
}
