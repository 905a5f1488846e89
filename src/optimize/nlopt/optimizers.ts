/** NLopt's algorithms as optimisers. Global ones search the whole box; local ones restart from seeded samples. */
import { bestOf, isFeasible, penalised } from '../ranking.js';
import type { Optimizer, SearchTask, Trial } from '../types.js';
import { continuousIndices, randomPoint } from '../variables.js';
import { loadNlopt } from './adapter.js';
import type { Algorithm } from './instance.js';
import { polish } from './polish.js';

const LOCAL_STARTS = 12;

/** Minimises the penalised objective over `free`, from `start`. */
async function minimizePenalised(
  task: SearchTask,
  algorithm: Algorithm,
  start: readonly number[],
  free: readonly number[],
): Promise<void> {
  if (free.length === 0) return;
  const minimize = await loadNlopt();
  // BOBYQA refuses a single variable, so it gets an idle second one.
  const padded = algorithm === 'LN_BOBYQA' && free.length === 1 ? [...free, -1] : free;
  minimize({
    algorithm,
    lower: padded.map(() => 0),
    upper: padded.map(() => 1),
    start: padded.map((index) => start[index] ?? 0.5),
    xTolerance: algorithm.startsWith('GN_') ? 0 : 1e-5,
    mostCalls: Math.max(1, task.remaining),
    objective: (z) => penalised(task.evaluate(start.map((value, index) => z[free.indexOf(index)] ?? value))),
  });
}

function globalOptimizer(name: string, algorithm: Algorithm, repeatable: boolean): Optimizer {
  return {
    name,
    repeatable,
    run: (task) => minimizePenalised(task, algorithm, randomPoint(task.levels, task.random), [...task.levels.keys()]),
  };
}

function localOptimizer(name: string, descend: (task: SearchTask, start: Trial) => Promise<unknown>): Optimizer {
  return {
    name,
    repeatable: true,
    async run(task) {
      for (let starts = 0; starts < LOCAL_STARTS || !(task.best && isFeasible(task.best)); starts++) {
        const samples = Array.from({ length: 2 * task.levels.length + 2 }, () => randomPoint(task.levels, task.random));
        await descend(task, bestOf(await task.evaluateAll(samples)));
      }
    },
  };
}

const withoutConstraints = (algorithm: Algorithm) => (task: SearchTask, start: Trial) =>
  minimizePenalised(task, algorithm, start.x, continuousIndices(task.levels));

/** NLopt offers no seed, so those that draw random numbers do not repeat. */
export const NLOPT_OPTIMIZERS: readonly Optimizer[] = [
  globalOptimizer('direct-l', 'GN_DIRECT_L', true),
  globalOptimizer('crs2', 'GN_CRS2_LM', false),
  globalOptimizer('isres', 'GN_ISRES', false),
  globalOptimizer('esch', 'GN_ESCH', false),
  globalOptimizer('mlsl', 'G_MLSL_LDS', true),
  localOptimizer('cobyla', (task, start) => polish(task, start, { algorithm: 'LN_COBYLA' })),
  localOptimizer('bobyqa', withoutConstraints('LN_BOBYQA')),
  localOptimizer('subplex', withoutConstraints('LN_SBPLX')),
  localOptimizer('slsqp', (task, start) => polish(task, start)),
];
