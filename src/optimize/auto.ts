/**
 * The default search. Short CMA-ES runs from fresh starts each find a promising region, SLSQP takes it to the local
 * optimum, and a walk over the discrete choices follows. It stops once restarts keep finding nothing better.
 */
import { runCmaEs } from './boundedCmaEs.js';
import { defaultPopulationSize } from './CmaEs.js';
import { discreteDescent } from './discreteDescent.js';
import { polish } from './nlopt/polish.js';
import { bestOf, isFeasible } from './ranking.js';
import { traceFront } from './traceFront.js';
import type { Optimizer, SearchTask, Trial } from './types.js';
import { centreOfLevel, continuousIndices, randomPoint, relaxedIndices } from './variables.js';

/** With this few combinations, each restart takes one of them in turn. */
const FEW_COMBINATIONS = 6;
/** A run this near to feasible is ready for the polish. */
const NEAR_FEASIBLE = 3;
const LEAST_FEASIBLE_RESTARTS = 8;
const MOST_RESTARTS = 60;

/** Combination `index` of the discrete variables, in mixed radix; continuous variables keep their value from x. */
function withCombination(x: readonly number[], levels: readonly number[], index: number): number[] {
  let rest = index;
  return x.map((value, i) => {
    if (levels[i] === 0) return value;
    const level = rest % levels[i];
    rest = Math.floor(rest / levels[i]);
    return centreOfLevel(level, levels[i]);
  });
}

/** `combination` pins the discrete variables; without it they are searched too. */
async function restart(task: SearchTask, index: number, combination: number | undefined): Promise<Trial> {
  const { levels } = task;
  const pinned = combination !== undefined;
  const all = [...levels.keys()];
  const free = pinned ? all.filter((i) => levels[i] === 0) : all;
  const random = randomPoint(levels, task.random);
  // While nothing is feasible, later restarts look harder.
  const effort = task.best && isFeasible(task.best) ? 1 : 1 + Math.floor(index / 6);
  const found = await runCmaEs(task, {
    start: pinned ? withCombination(random, levels, combination) : random,
    free,
    sigma: 0.25,
    populationSize: defaultPopulationSize(free.length) * Math.min(effort, 4),
    isEnough: (best, generation) =>
      (generation >= 2 && best.violation < NEAR_FEASIBLE / effort) ||
      generation >= (4 + free.length) * Math.min(effort, 3),
  });
  const hasScales = relaxedIndices(levels).length > continuousIndices(levels).length;
  let local = await polish(task, hasScales ? await polish(task, found, { relaxed: true, mostIterations: 25 }) : found);
  if (!isFeasible(local) && task.objectiveCount > 0 && local.violation < NEAR_FEASIBLE) {
    local = bestOf([local, await polish(task, local, { terms: () => [], mostIterations: 10 })]);
  }
  local = bestOf([found, local]);
  return pinned
    ? local
    : discreteDescent(
        task,
        local,
        all.filter((i) => levels[i] > 0),
      );
}

async function searchOneObjective(task: SearchTask): Promise<void> {
  const { levels } = task;
  const combinations = levels.reduce((product, count) => product * (count || 1), 1);
  if (!levels.includes(0) && (combinations <= task.remaining || combinations <= FEW_COMBINATIONS)) {
    for (let first = 0; first < combinations; first += 64) {
      const count = Math.min(64, combinations - first);
      await task.evaluateAll(Array.from({ length: count }, (_, i) => withCombination(levels, levels, first + i)));
    }
    return;
  }
  let [feasibleRestarts, improvedAt, record] = [0, 0, Number.POSITIVE_INFINITY];
  const fruitful = new Set<number | undefined>();
  for (let index = 0; index < MOST_RESTARTS; index++) {
    const combination = combinations <= FEW_COMBINATIONS ? index % combinations : undefined;
    // A combination that keeps failing while another succeeds gets one turn in three.
    const round = Math.floor(index / combinations);
    if (fruitful.size > 0 && !fruitful.has(combination) && round >= 3 && round % 3 !== 2) continue;
    const local = await restart(task, index, combination);
    if (!isFeasible(local)) continue;
    fruitful.add(combination);
    if (task.objectiveCount === 0) return;
    feasibleRestarts++;
    const [value] = local.objectives;
    if (value + 2e-3 * Math.abs(value) < record) improvedAt = feasibleRestarts;
    record = Math.min(record, value);
    if (feasibleRestarts >= Math.max(LEAST_FEASIBLE_RESTARTS, 2 * improvedAt)) return;
  }
}

export const auto: Optimizer = {
  name: 'auto',
  repeatable: true,
  multiObjective: true,
  run: (task) => (task.objectiveCount > 1 ? traceFront(task, searchOneObjective) : searchOneObjective(task)),
};
