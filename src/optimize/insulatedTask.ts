import type { SearchTask, Trial } from './types.js';

/** The task for a user's optimiser. It hands out copies, so nothing that the optimiser changes reaches the search. */
export function insulatedTask(task: SearchTask): SearchTask {
  const copies = new WeakMap<Trial, Trial>();
  const copyOf = (trial: Trial): Trial => {
    const copy = copies.get(trial) ?? structuredClone(trial);
    copies.set(trial, copy);
    return copy;
  };
  return {
    levels: [...task.levels],
    objectiveCount: task.objectiveCount,
    get remaining() {
      return task.remaining;
    },
    get best() {
      return task.best && copyOf(task.best);
    },
    random: () => task.random(),
    evaluate: (x) => copyOf(task.evaluate(x)),
    evaluateAll: async (xs) => (await task.evaluateAll(xs)).map(copyOf),
  };
}
