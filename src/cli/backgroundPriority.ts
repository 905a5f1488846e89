import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';

/** Node starts this many threads for V8 to compile on, however few the cores. */
const COMPILING_THREADS = 4;
/** Each then weighs a third of the solver's thread. Any lower, and on a busy machine the solver waits too long for its compiled code. */
const NICENESS = 5;

/**
 * On few cores V8's threads push the solver off its own, so they get a lower priority. Only Linux has one for each thread.
 * Call it before any worker starts: later threads and programs keep the command's own.
 */
export function lowerBackgroundPriority(cores = availableParallelism()): void {
  if (process.platform !== 'linux' || cores > COMPILING_THREADS) return;
  try {
    const priority = Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW);
    const threads = readdirSync('/proc/self/task').map(Number);
    // A container may be shown its host's numbers, which inside it name other programs.
    if (!threads.includes(process.pid)) return;
    for (const thread of threads) if (thread !== process.pid) setPriority(thread, priority);
  } catch {
    // A sandbox may forbid it, which costs only time.
  }
}
