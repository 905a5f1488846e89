/** The search on the finite slot, on antennas short enough to be quick. */
import { describe, expect, it } from 'vitest';
import { solve, synthesize } from '../../src/index.js';
import { Ledger } from '../../src/optimize/Ledger.js';
import { CostlyPolish } from '../../src/optimize/nlopt/costlyPolish.js';
import { OPTIMIZERS } from '../../src/optimize/optimizers.js';
import { assess } from '../../src/synthesis/assess/assess.js';
import { crossSectionStage } from '../../src/synthesis/longSlot/crossSectionStage.js';
import { firstTaper } from '../../src/synthesis/longSlot/firstTaper.js';
import { slotApproach } from '../../src/synthesis/longSlot/slotApproach.js';
import { planStudy } from '../../src/synthesis/plan/planStudy.js';
import { Run } from '../../src/synthesis/search/Run.js';
import mainJob from '../../studies/scan30deg.js';
import { MAIN, workspace } from '../support/command.js';
import { hollow, quick, tapered } from '../support/studies.js';

it('the costly polish follows a curved constraint to a worst case’s known optimum', async () => {
  // The least max(x, y) outside the circle of radius 0.8 is at x = y = 0.8/√2.
  const evaluate = ([x, y]) => {
    const inside = 10 * (0.64 - x * x - y * y);
    return {
      objectives: [Math.max(x, y)],
      terms: [[x, y]],
      constraints: [inside],
      violation: Math.max(0, inside),
      outcome: 'valid',
    };
  };
  const ledger = new Ledger({ levels: [0, 0], objectiveCount: 1, evaluate }, { budget: 100, random: Math.random });
  let best = ledger.evaluate([0.95, 0.2]);
  await new CostlyPolish().run(
    ledger,
    best,
    { terms: ({ terms }) => terms[0], rounds: 8, tolerance: 1e-5 },
    (trial) => {
      best = trial;
    },
  );
  for (const value of best.x) expect(value).toBeCloseTo(0.8 / Math.SQRT2, 3);
});

it('the first taper holds the phase, and leaks most past the middle', async () => {
  const plan = planStudy(tapered());
  const { antenna, written } = plan.space.at(
    firstTaper(
      plan,
      plan.space.variables.map(() => 0.45),
    ),
  );
  const modeAt = async (share) => {
    const at = ({ valuesMm }) => `${valuesMm[share * (valuesMm.length - 1)]} mm`;
    const { guide, slot } = written();
    const section = {
      guide: { ...guide, width: at(antenna.guide.widthProfile) },
      slot: { ...slot, absorber: undefined, width: at(antenna.radiator.widthProfile) },
    };
    return (await solve({ antenna: section, band: '9.5 GHz' })).points[0];
  };
  const [feed, middle] = await Promise.all([0, 0.5].map(modeAt));
  expect(Math.abs(feed.betaOverK0 - middle.betaOverK0)).toBeLessThan(0.005);
  expect(middle.alphaOverK0 / feed.alphaOverK0).toBeGreaterThan(4);
});

it.each([1, 2])('a limit that one mode meets too easily is met on the finite slot too, for seed %d', async (seed) => {
  const { antenna, band } = tapered();
  const slot = { ...antenna.slot, width: { min: '1 mm', max: '6 mm' } };
  const { status } = await synthesize({
    antenna: { guide: 'WR-90', slot, length: { min: '100 mm', max: '700 mm' } },
    band,
    metrics: { lengthMm: ({ antenna }) => antenna.lengthMm },
    limits: { gain: { min: '16 dBi' }, radiatedPower: { min: 0.7 } },
    minimize: 'lengthMm',
    seed,
  });
  expect(status).toBe('met');
});

it('a taper is met on a far denser band, beats a uniform slot, and its progress names each stage', async () => {
  const stages = new Set();
  const study = tapered({ tolerances: { guide: { width: '20 µm' }, slot: { width: '20 µm' }, samples: 12 } });
  const result = await synthesize(study, { onProgress: ({ stage }) => stages.add(stage) });
  const dense = await solve({
    ...study,
    tolerances: undefined,
    antenna: result.antenna,
    band: { ...study.band, points: 201 },
  });
  expect([result.status, dense.status]).toEqual(['met', 'met']);
  // No uniform amplitude has side lobes below −13.3 dB.
  expect(dense.metrics.sideLobeLevel).toBeLessThan(-16);
  expect([...stages]).toEqual([
    'choosing the cross-section',
    'shaping the taper',
    'polishing on the finite slot',
    'checking',
    'estimating the yield',
  ]);
  expect(result.yield.samples).toBe(12);
  expect(result.sensitivities.find(({ path }) => path === 'guide.width').lowEndDegPerUnit).toBeLessThan(-1);
});

it.each(OPTIMIZERS)('$name takes a tapered study, within its budget', async ({ name }) => {
  const result = await synthesize(tapered({ limits: {}, maximize: undefined }), { optimizer: name, budget: 120 });
  expect(result.evaluations).toBeLessThanOrEqual(120);
  expect(result.status).toBe('met');
});

it.each([1, 2, 3, 12])('a budget of %d is kept', async (budget) => {
  expect((await synthesize(tapered({ budget }))).evaluations).toBeLessThanOrEqual(budget);
});

it('one seed gives one taper on one worker and on two', () => {
  const limits = { ...tapered().limits, radiatedPower: { min: '30 %' } };
  const space = workspace({
    'a.json': tapered({ limits }),
    // On two cores a helper would not join so short a run.
    'cores.cjs': `require('node:os').availableParallelism = () => 4; require('node:module').syncBuiltinESMExports();`,
  });
  const [one, two] = ['1', '2'].map((workers) =>
    space.run(process.execPath, ['--require', './cores.cjs', MAIN, 'a.json', '--json', '--workers', workers]),
  );
  expect([one.status, one.stdout]).toEqual([0, two.stdout]);
});

it('a study’s own metric that reads the radiation is met on the finite slot', async () => {
  const peak = ({ points, radiation }) => radiation(points[0]).beam.peakFromAxisDeg;
  const antenna = {
    ...hollow,
    slot: { ...tapered().antenna.slot, width: '3 mm' },
    fill: { thickness: { min: '0 mm', max: '6 mm' }, eps: 2 },
    length: '200 mm',
  };
  const result = await synthesize({
    antenna,
    band: '10 GHz',
    metrics: { peak },
    limits: { peak: { min: 44.45, max: 44.55 } },
  });
  expect(result.status).toBe('met');
  expect(result.radiation[0].beam.peakFromAxisDeg).toBeCloseTo(44.5, 1);
  expect(result.radiation[0].s11Db).toBeLessThan(0);
});

describe('an unmet study', () => {
  it('names a fixed value that holds it back, and is met once that is free', async () => {
    const study = (width) =>
      quick({ scan: { from: '62 deg', to: '52 deg' }, budget: 1500 }, { guide: { width, height: '10 mm' } });
    const result = await synthesize(study('23 mm'));
    expect([result.status, result.fixedValues[0]]).toEqual([
      'unmet',
      {
        path: 'guide.width',
        value: 23,
        unit: 'mm',
        direction: 'smaller',
        tried: expect.objectContaining({ met: true }),
      },
    ]);
    expect((await synthesize(study({ min: '17 mm', max: '23 mm' }))).status).toBe('met');
  });

  it('has a value that is a hair from its bound on that bound', () => {
    expect(planStudy(quick()).space.at([3.54e-12, 0.5], 6).written().cover.thickness).toBe('0 mm');
  });
});

// In openEMS the plane of 50 mm gives over 1 dB more than that of 108 mm. These seeds first climb the crest at 129 mm.
it.each([4, 6])('the main job starts from the narrow plane on seed %d', async (seed) => {
  const plan = planStudy({ ...mainJob, seed });
  const [start] = await slotApproach.starts(new Run(plan, {}));
  expect(plan.space.at(start).antenna.groundPlane.widthMm).toBeLessThan(60);
});

const startWith = async (parts, seed) => {
  const plan = planStudy({ ...mainJob, antenna: { ...mainJob.antenna, ...parts }, seed });
  const [start] = await slotApproach.starts(new Run(plan, {}));
  const { evaluation } = assess(crossSectionStage(plan).plan, plan.space.at(start), plan.band.search, 0);
  return { antenna: plan.space.at(start).antenna, gain: -evaluation.objectives[0] };
};

it('a free fill gives the gain of the best fixed one, on seeds whose search ends on another', async () => {
  const { fill } = mainJob.antenna;
  const fixed = [];
  for (const material of ['TMM 3', 'TMM 4', 'TMM 6'])
    fixed.push((await startWith({ fill: { ...fill, material } })).gain);
  for (const seed of [6, 18]) expect((await startWith({}, seed)).gain).toBeGreaterThan(Math.max(...fixed) - 0.01);
});

it.each([
  ['at the end of its range', '5.08 mm', true],
  ['within its range', '6.5 mm', true],
  ['beyond its range', '4.8 mm', false],
])('a free offset starts at the wall’s centre if it can, with that %s', async (_, max, isCentred) => {
  const slot = { ...mainJob.antenna.slot, offset: { min: '3.5 mm', max } };
  const { offsetMm } = (await startWith({ slot }, 4)).antenna.radiator;
  expect(offsetMm).toBeLessThanOrEqual(Number.parseFloat(max));
  expect(Math.abs(offsetMm - 10.16 / 2) < 1e-6).toBe(isCentred);
});
