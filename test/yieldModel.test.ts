/** The yield of samples whose constraints are given functions of two normal errors. */

import { expect, it, vi } from 'vitest';
import { LinearSamples } from '../src/synthesis/yield/LinearSamples.js';
import { withoutFlanks } from '../src/synthesis/yield/withoutFlanks.js';
import { YieldEstimate } from '../src/synthesis/yield/YieldEstimate.js';

vi.mock('../src/synthesis/assess/assess.js', () => ({ assess: (_, design) => design }));
vi.mock('../src/analysis/Geometry.js', () => ({ geometryOf: (antenna) => antenna }));
vi.mock('../src/analysis/dimensions.js', () => ({
  LOAD_PHASE: 'load.phase',
  dimensionsOf: () => [
    { path: 'a', tolerance: 1 },
    { path: 'exact', tolerance: 0 },
    { path: 'b', tolerance: 1 },
  ],
}));

/** The normal distribution at 1 and 2. */
const [ONE_SIGMA, TWO_SIGMA] = [0.8413, 0.9772];
const linear = ([a, b]) => [2 * b - 4, a - 1];
const ROWS = [
  { target: 'roomy', value: -4, frequencyGHz: 9 },
  { target: 'tight', value: -1, frequencyGHz: 9 },
];

async function estimate({ truth = linear, constraints = ROWS, needsFullWave = true, ...fields } = {}) {
  const seen = { solves: 0 };
  const plan = { seed: 1, band: { search: [8, 9.5, 11], polish: [8, 9, 10, 11] }, limits: [], ...fields };
  const assessment = { antenna: {}, constraints, needsFullWave, design: { constraints } };
  const estimated = await YieldEstimate.of(plan, {}, assessment, ({ frequenciesGHz }) => {
    seen.frequenciesGHz = frequenciesGHz;
    return {
      levels: [0, 0],
      evaluateNear: (_, all) => all.map((errors) => ({ constraints: linear(errors).map((value) => value + 7) })),
      evaluate(errors) {
        seen.solves++;
        return truth(errors) ? { outcome: 'valid', constraints: truth(errors) } : { outcome: 'failed' };
      },
    };
  });
  return { estimated, seen };
}

const expectNear = (share, wanted, within) => expect(Math.abs(share - wanted)).toBeLessThan(within);

it('linear samples have the normal distribution’s yield, from twelve solves', async () => {
  const { estimated, seen } = await estimate({ tolerances: { samples: 20_000 }, leastYield: 0.9 });
  const { share, targets, tolerances, model, neededFactor } = await estimated.confirmed();
  expect(estimated.model.spreads).toEqual([expect.closeTo(2, 9), expect.closeTo(1, 9)]);
  expect([seen.solves, model, estimated.forecast]).toEqual([12, { solved: 12, correction: 0 }, share]);
  expectNear(share, ONE_SIGMA * TWO_SIGMA, 0.01);
  expectNear(targets[0].share, TWO_SIGMA, 0.005);
  expectNear(targets[1].share, ONE_SIGMA, 0.01);
  expect(tolerances.map(({ path }) => path)).toEqual(['a', 'b']);
  expectNear(tolerances[0].cost, TWO_SIGMA * (1 - ONE_SIGMA), 0.025);
  // 95 % needs 1.645 standard deviations.
  expectNear(neededFactor, 1 / 1.645, 0.08);
});

it('a small bias of the model is taken out', async () => {
  const truth = ([a, b]) => [2 * b - 4, a - 0.9];
  const { estimated } = await estimate({ truth, tolerances: { samples: 20_000 } });
  const { share, model, neededFactor } = await estimated.confirmed();
  expectNear(share, 0.8159 * TWO_SIGMA, 0.01);
  expectNear(model.correction, (0.8159 - ONE_SIGMA) * TWO_SIGMA, 0.005);
  expect(neededFactor).toBeUndefined();
});

it('a model that scatters is checked on more solves, and its interval holds the true share', async () => {
  // The ripple has a variance of 0.125, which lowers the room to 1/√1.125 deviations.
  const truth = ([a, b]) => [2 * b - 4, a - 1 + 0.5 * Math.sin(40 * b)];
  const { estimated, seen } = await estimate({ truth });
  const { interval, model } = await estimated.confirmed();
  expect([model.solved > 12, model.solved <= 36, seen.solves]).toEqual([true, true, model.solved]);
  expect([interval[0] < 0.827 * TWO_SIGMA, interval[1] > 0.827 * TWO_SIGMA]).toEqual([true, true]);
});

it('a level that turns round in its null fails the model, which is right at the edge that it sees', async () => {
  const { estimated } = await estimate({ truth: ([a, b]) => [2 * b - 4, Math.abs(a) - 1] });
  const { share, model } = await estimated.confirmed();
  expect(model).toBeUndefined();
  expectNear(share, (2 * ONE_SIGMA - 1) * TWO_SIGMA, 0.1);
});

it('solved samples go on until their interval proves the limit', async () => {
  const truth = ([a, b]) => [2 * b - 4, Math.abs(a) - 1];
  const { estimated } = await estimate({ truth, leastYield: 0.6 });
  const { samples, interval } = await estimated.confirmed();
  expect([samples > 100, interval[0] >= 0.6]).toEqual([true, true]);
});

it('no tolerance costs more than all that fails', async () => {
  const { estimated } = await estimate({ truth: () => [-1, -1], tolerances: { samples: 50 } });
  const { share, tolerances } = await estimated.confirmed();
  expect([share, ...tolerances.map(({ cost }) => cost)]).toEqual([1, 0, 0]);
});

it('a large bias puts 100 solved samples in the model’s place', async () => {
  const { estimated, seen } = await estimate({ truth: ([a, b]) => [2 * b - 4, a] });
  const { share, samples, model } = await estimated.confirmed();
  expect([samples, seen.solves, model]).toEqual([100, 112, undefined]);
  expectNear(share, 0.5, 0.15);
});

it.each([
  [{}, 2000, 12],
  [{ tolerances: { samples: 200 } }, 200, 200],
  [{ tolerances: { samples: 201 } }, 201, 12],
  [{ needsFullWave: false }, 1000, 1000],
  [{ constraints: [] }, 100, 100],
])('%j has %i samples, of which %i are solved', async (fields, samples, solves) => {
  const { estimated, seen } = await estimate(fields);
  expect([(await estimated.confirmed()).samples, seen.solves]).toEqual([samples, solves]);
});

it.each([
  [ROWS, () => undefined],
  [[], () => undefined],
])('a build without a whole answer fails: %#', async (constraints, truth) => {
  const { estimated } = await estimate({ truth, constraints, tolerances: { samples: 10 } });
  expect((await estimated.confirmed()).passed).toBe(0);
});

it('a build that lies on a limit passes', async () => {
  const { estimated } = await estimate({ truth: () => [0, 0], tolerances: { samples: 10 } });
  expect((await estimated.confirmed()).passed).toBe(10);
});

const rowsOf = (target, ...values) => values.map(([frequencyGHz, value]) => ({ target, frequencyGHz, value }));
const TIGHT = rowsOf('tight', [8.1, -0.9], [8.2, -0.1], [8.2, -3], [8.3, -0.6], [8.4, -0.5]);
const ROOMY = rowsOf('roomy', [10.1, -2.3], [10.2, -2.1], [10.3, -2.2]);

it.each([
  ['near each limit', { constraints: [...TIGHT, ...ROOMY] }, [8, 8.2, 8.3, 8.4, 10.2, 10.3, 11]],
  ['throughout for a limit on the whole band', { constraints: rowsOf('tight', [undefined, -1]) }, [8, 9.5, 11]],
  ['throughout for an own metric', { limits: [{ metric: {} }, { metric: { isOwn: true } }] }, [8, 9, 9.5, 11]],
  ['on the final check’s band for the mode', { needsFullWave: false }, [8, 9, 10, 11]],
])('samples are judged %s', async (_, fields, frequenciesGHz) => {
  expect((await estimate(fields)).seen.frequenciesGHz).toEqual(frequenciesGHz);
});

it('a ripple that only slides along the band costs no samples, and the far slope keeps its rows', () => {
  // The level is −0.1 − (f − 10 − error/2)² near 10 GHz. Beyond 11 GHz it rises slowly, in a second zone too.
  const near = [9.6, 9.8, 10, 10.3].map((f) => [f, -0.1 - (f - 10) ** 2, f - 10]);
  const rows = [...near, [12, -0.9, 0.01], [14, -0.8, 0.01]];
  const model = new LinearSamples(
    rows.flatMap(([frequencyGHz, value]) =>
      [value, -5 + frequencyGHz / 100].map((own) => ({ target: 'lobes', frequencyGHz, value: own })),
    ),
    rows.flatMap(([, , gradient]) => [[gradient], [0]]),
  );
  const crests = withoutFlanks(model, 1);
  expect([model.worstOf([2])[0] > 0, crests.worstOf([2]), crests.worstOf([-2])]).toEqual([true, [-0.1], [-0.1]]);
  expect(crests.constraints.map(({ frequencyGHz }) => frequencyGHz)).toEqual([10, 10.3, 12, 12, 14, 14]);
});
