/** Threads that share an antenna's frequencies change nothing but the time. */
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { describe, expect, it, vi } from 'vitest';
import { orderFiller } from '../src/analysis/orderFiller.js';
import { WholeAntenna } from '../src/analysis/WholeAntenna.js';
import { SLOT_RESOLUTIONS } from '../src/antenna/finite/resolution.js';
import { SHARES } from '../src/antenna/radiation/Response.js';
import { helpersAt } from '../src/run/sharedFrequencies.js';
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
      const { scattering, lobes, phase } = whole.slotAt(frequencyGHz) ?? {};
      return { scattering, lobes, phase, obstacle: whole.obstacleAt(frequencyGHz) };
    });
  const solvedWith = (helpers) => {
    const options = { keepsFactors: true, helpers };
    const whole = new WholeAntenna(antennaOf(antennaWith('1.6 mm')), 9.5, SLOT_RESOLUTIONS.search, options);
    const wholes = whole.neighbours([whole.antenna, antennaOf(antennaWith('1.601 mm'))], BAND);
    whole.share(BAND, { shares: SHARES });
    const { budget, farField } = whole.slotAt(9);
    return { answers: wholes.map(read), budget: { ...budget }, gain: farField().gain(1) };
  };

  it('has the same answers, slopes, budget and field from a helper’s messages', () => {
    const fill = orderFiller();
    let sent = 0;
    const share = (order) => {
      const received = structuredClone(order);
      sent += order.frequenciesGHz.length;
      return new Map(order.frequenciesGHz.map((f) => [f, structuredClone(fill(received, f))]));
    };
    expect(solvedWith({ share })).toEqual(solvedWith(undefined));
    expect(sent).toBe(BAND.length + 2);
  });
});

describe('a helper on a thread of its own', () => {
  const FREQUENCIES = [1, 2, 3, 4];

  /** The frequencies solved here, and the helper's answers. This thread holds its first until the helper has claimed one. */
  async function sharedWith(answerText) {
    const { port1, port2 } = new MessageChannel();
    const hasBegun = new Int32Array(new SharedArrayBuffer(4));
    const helper = new Worker(
      `const { workerData: { port, hasBegun, file } } = require('node:worker_threads');
      import(file).then(({ serve }) => serve(port, (_, f) => {
        Atomics.store(hasBegun, 0, 1);
        Atomics.notify(hasBegun, 0);
        ${answerText};
      }));`,
      {
        eval: true,
        workerData: { port: port2, hasBegun, file: join(ROOT, 'dist', 'src', 'run', 'sharedFrequencies.js') },
        transferList: [port2],
      },
    );
    const here = [];
    const answers = helpersAt([port1]).share({ frequenciesGHz: FREQUENCIES }, (frequencyGHz) => {
      here.push(frequencyGHz);
      Atomics.wait(hasBegun, 0, 0);
    });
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

it('helpers are asked once, and only after this thread has solved alone for its time', () => {
  const { port1, port2 } = new MessageChannel();
  let nowMs = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
  const helpers = helpersAt([port1], 30);
  const asked = [];
  for (const frequenciesGHz of [[1, 2], [3, 4, 5], [6]])
    helpers.share({ frequenciesGHz }, (frequencyGHz) => {
      nowMs += 10;
      if (receiveMessageOnPort(port2)) asked.push(frequencyGHz);
    });
  clock.mockRestore();
  port1.close();
  expect(asked).toEqual([4, 6]);
});
