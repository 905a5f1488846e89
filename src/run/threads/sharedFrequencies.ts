/**
 * The exchange between a search and its helpers. The solver's callers are synchronous, so the search blocks instead of
 * awaiting. Each thread claims another task as it falls idle, and one that is still starting claims none.
 */

import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Answers, Helpers, Task } from './SharedAntenna.js';

/** A helper that takes this much longer over a task than this thread did has died, and its work is done here. */
const PATIENCE = { factor: 3, ms: 2000 };

interface Request {
  readonly serial: number;
  readonly tasks: readonly Task[];
  /** For each task, 1 once it is claimed; and last, how many the helpers have answered. */
  readonly counters: Int32Array;
  /** The thread's own part of the tasks. */
  readonly part: readonly [from: number, to: number];
}

interface Reply {
  readonly serial: number;
  readonly index: number;
  readonly answers: Answers | undefined;
}

/** Its own part forward, and then the others' backward. Threads thus seldom prepare the same antenna. */
function* claims({ tasks, counters, part: [from, to] }: Request): Generator<number> {
  const isWon = (index: number): boolean => Atomics.exchange(counters, index, 1) === 0;
  for (let index = from; index < to; index++) if (isWon(index)) yield index;
  for (let back = 1; back <= tasks.length; back++) {
    const index = (from + tasks.length - back) % tasks.length;
    if (isWon(index)) yield index;
  }
}

/** The search's side. Each port leads to a thread that calls `serve`. */
export function helpersAt(ports: readonly MessagePort[]): Helpers {
  let serial = 0;
  return {
    share(tasks, solveHere) {
      const { length } = tasks;
      const counters = new Int32Array(new SharedArrayBuffer(4 * (length + 1)));
      const startOf = (thread: number): number => Math.ceil((thread * length) / (ports.length + 1));
      const requestFor = (thread: number): Request => ({
        serial,
        tasks,
        counters,
        part: [startOf(thread), startOf(thread + 1)],
      });
      serial++;
      for (const [i, port] of ports.entries()) port.postMessage(requestFor(i + 1));
      let [awaited, longestMs] = [length, 0];
      for (const index of claims(requestFor(0))) {
        const start = performance.now();
        solveHere(index);
        longestMs = Math.max(longestMs, performance.now() - start);
        awaited--;
      }
      const patienceMs = PATIENCE.ms + PATIENCE.factor * longestMs;
      for (let answered = 0; answered < awaited; answered = Atomics.load(counters, length))
        if (Atomics.wait(counters, length, answered, patienceMs) === 'timed-out') break;

      const found = new Map<number, Answers>();
      for (const port of ports) {
        for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
          const reply: Reply = mail.message;
          if (reply.serial === serial && reply.answers) found.set(reply.index, reply.answers);
        }
      }
      return found;
    },
  };
}

/** A helper's side. */
export function serve(port: MessagePort, answer: (task: Task) => Answers): void {
  port.on('message', (request: Request) => {
    const { serial, tasks, counters } = request;
    for (const index of claims(request)) {
      let answers: Answers | undefined;
      try {
        answers = answer(tasks[index]);
      } catch {
        // The search meets the same fault when it does this task itself, and reports it there.
      }
      port.postMessage({ serial, index, answers } satisfies Reply);
      Atomics.add(counters, tasks.length, 1);
      Atomics.notify(counters, tasks.length);
    }
  });
}
