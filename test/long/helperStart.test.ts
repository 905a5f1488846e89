/** When a helper thread joins a long slot's search. The clock stands still, so one that waits never starts. */
import { availableParallelism } from 'node:os';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { HelperThreads } from '../../src/run/threads/HelperThreads.js';
import { runOnThreads } from '../../src/run/threads/onThreads.js';
import { planStudy } from '../../src/synthesis/plan/planStudy.js';
import mainJob from '../../studies/scan30deg.js';

vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: vi.fn() }));

const searchOn = (cores, study) => {
  availableParallelism.mockReturnValue(cores);
  return runOnThreads(planStudy(study), cores);
};

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance'] });
  vi.spyOn(HelperThreads.prototype, 'forFrequencies').mockImplementation(() => {
    throw new Error('A helper started.');
  });
});
afterEach(() => vi.useRealTimers());

it('the main job runs alone on two cores, though its ranges hold large slots', async () => {
  expect((await searchOn(2, mainJob)).status).toBe('met');
});

it('it has helpers at once on four', async () => {
  await expect(searchOn(4, mainJob)).rejects.toThrow('A helper started.');
});

it('a large slot has one at once on two', async () => {
  const large = { ...mainJob, antenna: { ...mainJob.antenna, length: '2 m' } };
  await expect(searchOn(2, large)).rejects.toThrow('A helper started.');
});
