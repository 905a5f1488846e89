/** Threads that share an antenna's frequencies change nothing but the time. */
import { join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { describe, expect, it, vi } from 'vitest';
import { WholeAntenna } from '../src/analysis/WholeAntenna.js';
import { SHARES } from '../src/antenna/radiation/Response.js';
import { joiningLater } from '../src/run/threads/joiningLater.js';
import { orderFiller, SharedAntenna } from '../src/run/threads/SharedAntenna.js';
import { helpersAt } from '../src/run/threads/sharedFrequencies.js';
import { antennaOf } from './support/antennas.js';
import { ROOT } from './support/command.js';
import { alternating } from './support/rows.js';

const longSlot = (width) => ({ guide: 'WR-90', slot: { width, thickness: '1.27 mm', plug: 'PTFE' }, length: '90 mm' });
/** The first is below cut-off. */
const BAND = [6, 9, 9.5];

describe.each([
  ['a long slot', longSlot],
  ['a row', (width) => alternating({ count: 3, width })],
])('%s', (_, antennaWith) => {
  const read = (whole) =>
    BAND.map((frequencyGHz) => {
      const { ports, network, lobes } = whole.responseAt(frequencyGHz) ?? {};
      return { ports, network, lobes, obstacle: whole.obstacleAt(frequencyGHz) };
    });
  const solvedWith = (helpers) => {
    const setting = { highestGHz: 9.5, accuracy: 'search', keepsFactors: true };
    const whole = new (helpers ? SharedAntenna : WholeAntenna)(antennaOf(antennaWith('1.6 mm')), setting, helpers);
    const wholes = whole.neighbours([whole.antenna, antennaOf(antennaWith('1.601 mm'))], BAND);
    whole.expect(BAND, { extras: SHARES });
    const { budget, farField } = whole.responseAt(9);
    return { answers: wholes.map(read), budget: { ...budget }, gain: farField().gain(1) };
  };

  it('has the same answers, gradients, budget and field from a helper’s messages', () => {
    const fill = orderFiller();
    let sent = 0;
    const share = (tasks) => {
      sent += new Set(tasks.map(({ frequencyGHz }) => frequencyGHz)).size;
      return new Map(structuredClone(tasks).map((task, i) => [i, structuredClone(fill(task))]));
    };
    expect(solvedWith({ share })).toEqual(solvedWith(undefined));
    expect(sent).toBe(BAND.length + 2);
  });

  it('gives each of several antennas its own answers', () => {
    const fill = orderFiller();
    const share = (tasks) => new Map(structuredClone(tasks).map((task, i) => [i, structuredClone(fill(task))]));
    const setting = { lowestGHz: 6, highestGHz: 9.5, accuracy: 'search' };
    const [shared, alone] = [{ share }, undefined].map((helpers) =>
      ['1.6 mm', '1.2 mm'].map(
        (width) => new (helpers ? SharedAntenna : WholeAntenna)(antennaOf(antennaWith(width)), setting, helpers),
      ),
    );
    shared[0].expectAll(shared, BAND);
    expect(shared.map((whole) => whole.lacks(9, []))).toEqual([false, false]);
    expect(shared.map(read)).toEqual(alone.map(read));
  });
});

it('helpers that join later get the rest of the tasks, and none if the run is short', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const start = vi.fn(() => ({
    share(tasks, solveHere) {
      solveHere(0);
      return new Map([[1, [tasks[1]]]]);
    },
  }));
  const helpers = joiningLater(start, 250);
  const here = [];
  const solveHere = (index) => {
    here.push(index);
    vi.advanceTimersByTime(100);
  };
  expect([helpers.share(['a', 'b'], solveHere).size, start.mock.calls.length]).toEqual([0, 0]);
  expect([...helpers.share(['c', 'd', 'e'], solveHere)]).toEqual([[2, ['e']]]);
  expect(here).toEqual([0, 1, 0, 1]);
  vi.useRealTimers();
});

describe('a helper on a thread of its own', () => {
  const FREQUENCIES = [0, 1, 2, 3];

  /** The frequencies solved here, and the helper's answers. This thread holds its first until the helper has claimed one. */
  async function sharedWith(answerText) {
    const { port1, port2 } = new MessageChannel();
    const hasBegun = new Int32Array(new SharedArrayBuffer(4));
    const helper = new Worker(
      `const { workerData: { port, hasBegun, file } } = require('node:worker_threads');
      import(file).then(({ serve }) => serve(port, ({ frequencyGHz: f }) => {
        Atomics.store(hasBegun, 0, 1);
        Atomics.notify(hasBegun, 0);
        ${answerText};
      }));`,
      {
        eval: true,
        workerData: {
          port: port2,
          hasBegun,
          file: join(ROOT, 'dist', 'src', 'run', 'threads', 'sharedFrequencies.js'),
        },
        transferList: [port2],
      },
    );
    const here = [];
    const answers = helpersAt([port1]).share(
      FREQUENCIES.map((frequencyGHz) => ({ frequencyGHz })),
      (index) => {
        here.push(index);
        Atomics.wait(hasBegun, 0, 0);
      },
    );
    await helper.terminate();
    return { here, answers };
  }

  it('takes some frequencies, and each is solved once', async () => {
    const { here, answers } = await sharedWith('return [String(f)]');
    expect([...here, ...answers.keys()].sort()).toEqual(FREQUENCIES);
    expect([answers.size > 0, [...answers].every(([f, [answer]]) => answer === String(f))]).toEqual([true, true]);
  });

  it.each(['throw new Error()', 'process.exit()'])('leaves its work to the search after %s', async (fault) => {
    const { here, answers } = await sharedWith(fault);
    expect([here.length < FREQUENCIES.length, answers.size]).toEqual([true, 0]);
  });
});
