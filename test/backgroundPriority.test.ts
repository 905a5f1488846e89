import { execFileSync } from 'node:child_process';
import { getPriority } from 'node:os';
import { describe, expect, it } from 'vitest';

const MODULE = new URL('../dist/src/cli/backgroundPriority.js', import.meta.url);

/** Of a fresh process that starts at the priority `start`, on so many cores. */
function prioritiesAfter(start, cores) {
  const program = `
    import { execFileSync } from 'node:child_process';
    import { readdirSync } from 'node:fs';
    import { getPriority, setPriority } from 'node:os';
    import { Worker } from 'node:worker_threads';
    import { lowerBackgroundPriority } from '${MODULE}';
    const threads = readdirSync('/proc/self/task').map(Number);
    for (const thread of threads) setPriority(thread, ${start});
    lowerBackgroundPriority(${cores});
    const code = "require('worker_threads').parentPort.postMessage(require('os').getPriority())";
    console.log(JSON.stringify({
      own: getPriority(),
      others: [...new Set(threads.filter((thread) => thread !== process.pid).map((thread) => getPriority(thread)))],
      worker: await new Promise((resolve) => new Worker(code, { eval: true, execArgv: [] }).on('message', resolve)),
      program: Number(execFileSync('nice')),
    }));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' }));
}

describe.runIf(process.platform === 'linux')("V8's threads", () => {
  const own = getPriority();

  it.each([
    ['give way on two cores', own, 2, Math.min(19, own + 5)],
    ['stop at the lowest priority under nice', Math.max(own, 17), 2, 19],
    ['are left alone where each has a core', own, 8, own],
  ])('%s, and the solver, its helpers and other programs keep their priority', (_, start, cores, expected) => {
    expect(prioritiesAfter(start, cores)).toEqual({ own: start, others: [expected], worker: start, program: start });
  });
});
