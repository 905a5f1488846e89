/** Running under a cap on virtual memory, as clusters set with `ulimit -v`. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { InputError } from '../study/InputError.js';

const FLAG = '--disable-wasm-trap-handler';
/** In GB: what Node, NLopt and the report reserve on one thread, and what each further thread adds. */
const FIRST_THREAD_GB = 2;
const THREAD_GB = 0.8;

/** In GB; infinite where there is no cap, or no way to know it. */
function capGB(): number {
  try {
    return (
      Number(
        /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? Number.POSITIVE_INFINITY,
      ) / 1e9
    );
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** How many worker threads fit under the cap. */
export const mostWorkers = (): number => Math.max(1, Math.floor((capGB() - FIRST_THREAD_GB) / THREAD_GB));

/**
 * Node reserves 10 GB around each WebAssembly memory unless it is started with a flag. Under a cap, this runs the command
 * again with that flag and resolves to its exit status; otherwise it resolves to undefined.
 */
export async function rerunUnderCap(): Promise<number | undefined> {
  const cap = capGB();
  if (cap === Number.POSITIVE_INFINITY) return undefined;
  if (cap < FIRST_THREAD_GB)
    throw new InputError(
      `virtual memory is limited to ${cap.toFixed(1)} GB, and synth needs ${FIRST_THREAD_GB} GB, most of which it never uses. Raise the limit, as with 'ulimit -v 4000000'.`,
    );
  if (process.execArgv.includes(FLAG) || !process.allowedNodeEnvironmentFlags.has(FLAG)) return undefined;
  // glibc would reserve 64 MB more for every thread.
  const env = { MALLOC_ARENA_MAX: '1', ...process.env };
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    env,
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('exit', (status, signal) => resolve(status ?? 128 + constants.signals[signal ?? 'SIGKILL']));
  });
}
