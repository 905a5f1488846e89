/** How the polish rounds a design, and what room it keeps for a yield. */
import { describe, expect, it, vi } from 'vitest';
import { CurvedModel } from '../src/optimize/nlopt/surrogates.js';
import { onLattice } from '../src/optimize/onLattice.js';
import { planStudy } from '../src/synthesis/plan/planStudy.js';
import { roundedDesign, shopPositions } from '../src/synthesis/plan/rounding.js';
import { FullWavePolish } from '../src/synthesis/search/FullWavePolish.js';
import { fullWaveProblem } from '../src/synthesis/search/fullWaveProblem.js';
import { withoutJumps } from '../src/synthesis/search/margins.js';
import { Run } from '../src/synthesis/search/Run.js';
import { withRiskiest, withTightest } from '../src/synthesis/search/tightest.js';
import { centringOf } from '../src/synthesis/yield/centring.js';
import { LinearSamples } from '../src/synthesis/yield/LinearSamples.js';
import { tellingFrequencies } from '../src/synthesis/yield/sampleBands.js';
import { tapered } from './support/studies.js';

describe('rounding to whole numbers', () => {
  /** Each row of `gradients` is held within ±0.25 of its value at the point. */
  const rounded = (point, gradients) =>
    onLattice(
      {
        point,
        values: gradients.flatMap(() => [-0.25, -0.25]),
        gradients: gradients.flatMap((row) => [row, row.map((slope) => -slope)]),
        termCount: 0,
      },
      point.map((value) => [0, -1, 1].map((more) => Math.round(value) + more)),
    );

  it('takes the nearest steps where they meet the constraints', () => {
    expect(rounded([1.1, 2.9], [[1, 1]])).toEqual([1, 3]);
  });

  it('rounds one up where three that are rounded down would miss their sum', () => {
    expect(rounded([0.35, 0.35, 0.35], [[1, 1, 1]]).toSorted()).toEqual([0, 0, 1]);
  });

  it('moves two at once where either alone is worse', () => {
    const rows = [
      [10, -10, 0],
      [1, 1, 10],
    ];
    expect(rounded([0.4, 0.4, 0.12], rows)).toEqual([1, 1, 0]);
  });
});

it('each position offered for a size is a whole step of the shop, beside the nearest', () => {
  const plan = planStudy(tapered({ tolerances: { guide: { width: '25 µm' } } }));
  const x = plan.space.variables.map(() => 0.4321);
  const widthAt = (position, rounding) =>
    roundedDesign(plan, x.with(0, position), rounding).antenna.guide.widthProfile.valuesMm[0];
  const nearest = widthAt(x[0], 'shop');
  for (const rounding of ['shop', 12])
    expect(shopPositions(plan, x)[0].map((position) => widthAt(position, rounding))).toEqual(
      [0, -0.01, 0.01].map((step) => expect.closeTo(nearest + step, 6)),
    );
});

const buildsOf = (rows) =>
  new LinearSamples(
    rows.map(([frequencyGHz, value]) => ({ target: 'level', frequencyGHz, value })),
    rows.map(([, , spread]) => [spread]),
  );

it('the room for a yield is the normal quantile of its aim, and no less than it was', () => {
  // A limit of 90 % aims at 94.5 %, which is 1.6 standard deviations. Rooms go in quarters.
  const marginWith = (leastRoom) => centringOf({ seed: 1, leastYield: 0.9 }, buildsOf([[9, 0, 2]]), leastRoom).margins;
  expect([0, 1, 2.5].map(marginWith)).toEqual([[2 * 1.75], [2 * 1.75], [2 * 2.5]]);
});

it('the polish takes on the frequencies with the least room for their spread', () => {
  const samples = buildsOf([
    [8, -0.01, 1],
    [9, -0.1, 0.01],
    [10, -2, 1],
    [11, -1, 1],
    [12, -2.4, 1],
    [13, -3, 6],
  ]);
  expect(withRiskiest(samples, [8])).toEqual([8, 10, 11, 13]);
});

it('a tight limit adds its highest peaks to the polish, and one with ample room adds none', () => {
  const [tight, ample] = ['tight', 'ample'].map((name) => ({ name }));
  const samples = [8, 8.5, 9, 9.5, 10, 10.5, 11].map((frequencyGHz) => ({ frequencyGHz }));
  const assessment = {
    analysis: { samples },
    measurements: new Map([
      [tight, { values: [0, 9, 0, 10, 0, 9.5, 0] }],
      [ample, { values: [0, 0, 9, 0, 0, 0, 0] }],
    ]),
    constraints: [
      { target: 'tight', value: -0.1 },
      { target: 'ample', value: -3 },
    ],
  };
  const plan = { limits: [{ metric: tight }, { metric: ample }], objectives: [] };
  expect(withTightest(plan, assessment, [8, 11], 2)).toEqual([8, 9.5, 10.5, 11]);
});

it.each([
  ['short of the limit lacks that much', 0.7, 0, 0.1, ['checked']],
  ['short of what is hoped for stays a draft', 0.85, 0.95, 0.1, []],
  ['above what is hoped for is checked in full', 0.96, 0.95, 0, ['checked', 'confirmed']],
  ['just above the limit lacks what its interval does', 0.81, 0, 0.02, ['checked', 'confirmed']],
])('a forecast %s', async (_, forecast, hoped, lack, wanted) => {
  const steps = [];
  const confirmed = async () => steps.push('confirmed') && { interval: [forecast - 0.03, forecast + 0.03] };
  const draft = { outcome: 'valid', violation: 0 };
  const run = new Run({ leastYield: 0.8, space: { variables: [] } }, {});
  vi.spyOn(run, 'checkedAt').mockImplementation(() => steps.push('checked') && draft);
  vi.spyOn(run, 'estimateYield').mockResolvedValue({ forecast, confirmed });
  expect([(await run.hopingFor(hoped, draft)).violation, steps]).toEqual([expect.closeTo(lack, 9), wanted]);
});

it.each([
  ['is kept if the second costs 0.3 dB', -17.7, 'first'],
  ['gives way to a second that costs 0.05 dB', -17.95, 'second'],
])('a first design that meets its limit but not the hope %s', async (_, objective, kept) => {
  const trialOf = (name, value, violation, isDraft) => {
    const evaluation = { outcome: 'valid', violation: 0, objectives: [value], terms: [[value]], constraints: [] };
    return {
      ...evaluation,
      name,
      x: [value],
      violation,
      estimate: {},
      assessment: { evaluation, isDraft, constraints: [], measurements: new Map() },
    };
  };
  const plan = planStudy(tapered());
  const run = { plan, remaining: 100, completed: async () => trialOf('first', -18, 0, false) };
  const polish = new FullWavePolish(run, false);
  vi.spyOn(polish, 'descend').mockImplementation(async () => [{}, { x: plan.space.variables.map(() => 0.4) }]);
  vi.spyOn(polish, 'hopefulCheck').mockResolvedValue(trialOf('draft', -18, 0.05, true));
  vi.spyOn(polish, 'check').mockResolvedValue(trialOf('second', objective, 0, false));
  const winner = await polish.settle(
    plan.space.variables.map(() => 0.5),
    () =>
      ({ terms }) =>
        terms[0],
  );
  expect(winner.name).toBe(kept);
});

it('one lobe’s outlandish margin is cut to twice the usual, and a target that is sensitive throughout keeps its own', () => {
  const lobes = new Array(20).fill(0.25);
  const constraints = [...lobes.map(() => 'lobes'), 'lobes', 'beam', 'beam'].map((target) => ({ target }));
  expect(withoutJumps(constraints, [...lobes, 5.9, 2, 2])).toEqual([...lobes, 0.5, 2, 2]);
});

describe('a curved model of x + 2x² and of y, from their gradients and one trial along x', () => {
  const rowsAt = ([x, y]) => [x + 2 * x * x, y];
  const learnt = (isBetter) => {
    const gradients = [
      [1, 0],
      [0, 1],
    ];
    const model = new CurvedModel({ point: [0, 0], values: [0, 0], gradients, termCount: 1 });
    model.learn([0.5, 0], rowsAt([0.5, 0]), isBetter);
    return model;
  };
  // A secant would be out by 0.125 at half the step, and by 0.375 at one and a half.
  const near = (values) => values.map((value) => expect.closeTo(value, 1));

  it.each([0.25, 0.75])('foretells the rows at x = %d', (x) => {
    expect(learnt(false).valuesAt([x, 0.3])).toEqual(near(rowsAt([x, 0.3])));
  });

  it('is exact at a better point, and has the slope of the parabola there', () => {
    const { point, values, gradients } = learnt(true).tangentAt([0.5, 0]);
    expect([point, values]).toEqual([[0.5, 0], rowsAt(point).map((value) => expect.closeTo(value, 12))]);
    expect(gradients[0][0] / 3).toBeCloseTo(1, 1);
  });
});

it('a limit on the radiated power has the gradient of whole solves where it is near, and none where it has ample room', async () => {
  const slopesWith = async (min) => {
    const plan = planStudy(tapered({ scan: undefined, limits: { radiatedPower: { min } } }));
    const problem = fullWaveProblem(plan, { frequenciesGHz: [9, 10], accuracy: 'search', margin: 0 });
    const x = plan.space.variables.map((_, i) => 0.2 + 0.06 * i);
    const moved = (step) => x.with(4, x[4] + step);
    const slopeOf = ([before, after], step) => (after.constraints[0] - before.constraints[0]) / step;
    const near = await problem.evaluateNear(x, [x, moved(1e-4)]);
    return [
      slopeOf(near, 1e-4),
      slopeOf(
        [moved(-0.02), moved(0.02)].map((point) => problem.evaluate(point)),
        0.04,
      ),
    ];
  };
  const [[near, solved], [ample]] = [await slopesWith('90 %'), await slopesWith('1 %')];
  expect([near / solved, ample]).toEqual([expect.closeTo(1, 1), 0]);
});

it('a long slot’s samples are judged once in a cluster of frequencies, at its worst', () => {
  // A round trip of 3 m makes a ripple of 0.1 GHz.
  const whole = { antenna: { radiator: { kind: 'longSlot' } }, solver: { roundTripMm: 2998 } };
  const levels = { 9.1: -0.2, 9.102: -0.1, 9.104: -0.2, 9.12: -0.3 };
  const constraints = Object.entries(levels).map(([at, value]) => ({
    target: 'lobes',
    frequencyGHz: Number(at),
    value,
  }));
  const plan = { band: { search: [9, 10] }, limits: [] };
  expect(tellingFrequencies(plan, { constraints, needsFullWave: true, whole })).toEqual([9, 9.102, 9.12, 10]);
});
