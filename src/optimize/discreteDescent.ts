import { polish } from './nlopt/polish.js';
import { bestOf, byMerit } from './ranking.js';
import type { SearchTask, Trial } from './types.js';
import { centreOfLevel, levelAt } from './variables.js';

const POLISHED_A_ROUND = 6;

/** Points that differ from x in one discrete variable by a few levels, or in two by one level each. */
function neighbours(x: readonly number[], levels: readonly number[], free: readonly number[]): number[][] {
  const moved = (from: readonly number[], index: number, by: number): number[][] => {
    const level = levelAt(from[index], levels[index]) + by;
    return level >= 0 && level < levels[index] ? [from.with(index, centreOfLevel(level, levels[index]))] : [];
  };
  return free.flatMap((index, position) => [
    ...[-3, -2, -1, 1, 2, 3].flatMap((by) => moved(x, index, by)),
    ...free
      .slice(position + 1)
      .flatMap((other) =>
        [-1, 1].flatMap((by) => moved(x, index, by)).flatMap((once) => [-1, 1].flatMap((by) => moved(once, other, by))),
      ),
  ]);
}

/** Walks the discrete variables in `free`, fitting the continuous ones again around each promising choice. */
export async function discreteDescent(task: SearchTask, start: Trial, free: readonly number[]): Promise<Trial> {
  const choiceOf = (x: readonly number[]): string => free.map((index) => levelAt(x[index], task.levels[index])).join();
  const polished = new Set([choiceOf(start.x)]);
  let best = start;
  for (;;) {
    const from = best;
    const fresh = neighbours(from.x, task.levels, free).filter((x) => !polished.has(choiceOf(x)));
    // Two choices can stand for one design, as when two levels map to the same stock thickness.
    const candidates = [from, ...(await task.evaluateAll(fresh))]
      .filter((trial, i, all) => all.findIndex((other) => byMerit(other, trial) === 0) === i)
      .slice(1)
      .sort(byMerit);
    for (const candidate of candidates.slice(0, POLISHED_A_ROUND)) {
      polished.add(choiceOf(candidate.x));
      best = bestOf([best, await polish(task, candidate, { mostIterations: 10, tolerance: 1e-3 })]);
    }
    if (best === from) return best;
  }
}
