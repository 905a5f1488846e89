import type { Answers, Helpers } from './SharedAntenna.js';

/** Helpers that `start` only once this thread has had tasks for `delayMs`. Until then it does them all. */
export function joiningLater(start: () => Helpers, delayMs: number): Helpers {
  let dueMs: number | undefined;
  let helpers: Helpers | undefined;
  return {
    share(tasks, solveHere) {
      dueMs ??= performance.now() + delayMs;
      let done = 0;
      while (done < tasks.length && performance.now() < dueMs) solveHere(done++);
      if (done === tasks.length) return new Map<number, Answers>();
      helpers ??= start();
      const answers = helpers.share(tasks.slice(done), (index) => solveHere(done + index));
      return new Map(Array.from(answers, ([index, own]) => [done + index, own]));
    },
  };
}
