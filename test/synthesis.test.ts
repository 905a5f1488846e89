import { describe, expect, it } from 'vitest';
import { solve, synthesize } from '../src/index.js';
import { OPTIMIZERS } from '../src/optimize/optimizers.js';
import { MATERIALS } from '../src/study/catalogue/materials.js';
import { anglesOf, fixed, hollow, quick } from './support/studies.js';

const noScan = { scan: undefined, band: '9 GHz' };

it('a met design holds its angles when solved again from its written values', async () => {
  const result = await synthesize(quick());
  const angles = await anglesOf(result.antenna, quick().band);
  expect(result.status).toBe('met');
  expect(angles).toEqual(result.points.map((point) => point.angleFromAxisDeg));
  expect(Math.max(Math.abs(angles[0] - 51), Math.abs(angles[2] - 44.2))).toBeLessThanOrEqual(0.5);
});

it('angles from broadside describe the same job', async () => {
  const result = await synthesize(
    quick({ scan: { from: '39 deg', to: '45.8 deg', measuredFrom: 'broadside', tolerance: '0.5 deg' } }),
  );
  expect(result.antenna).toEqual((await synthesize(quick())).antenna);
  expect(result.targets[0].achieved).toBeCloseTo(90 - result.points[0].angleFromAxisDeg, 10);
});

it('metrics follow their definitions, and see between the band’s points', async () => {
  const antenna = {
    ...hollow,
    cover: { thickness: '0.5 mm', eps: 2 },
    fill: { thickness: '2 mm', eps: 2 },
    length: '400 mm',
  };
  const band = { from: '8 GHz', to: '11 GHz' };
  const { metrics } = await solve({ antenna, band: { ...band, points: 2 }, scan: { from: '62 deg', to: '38 deg' } });
  const { points } = await solve({ antenna, band: { ...band, points: 301 } });
  const leaked = points.map(
    (p) => 1 - Math.exp((-2 * p.alphaOverK0 * 2 * Math.PI * p.frequencyGHz * 400) / 299.792458),
  );
  expect(metrics.scanNonlinearity).toBeCloseTo(
    Math.max(...points.map((p) => Math.abs(p.angleFromAxisDeg - 62 + 8 * (p.frequencyGHz - 8)))),
    2,
  );
  expect(metrics.leakedPower).toBeCloseTo(Math.min(...leaked), 6);
  expect(metrics.requiredLength).toBeCloseTo((400 * Math.log(0.1)) / Math.log(1 - Math.min(...leaked)), 2);
  expect(metrics.beamSquint).toBeCloseTo(points[0].angleFromAxisDeg - points[300].angleFromAxisDeg, 4);
  expect(metrics.totalThickness).toBe(2.5);
});

it('radiation metrics are the worst of the band’s beams and budgets', async () => {
  const worst = {
    beamwidth: [Math.max, 'beam', 'beamwidthDeg'],
    directivity: [Math.min, 'beam', 'directivityDbi'],
    gain: [Math.min, 'beam', 'gainDbi'],
    sideLobeLevel: [Math.max, 'beam', 'sideLobeDb'],
    radiatedPower: [Math.min, 'budget', 'radiated'],
    surfaceWavePower: [Math.max, 'budget', 'surfaceWave'],
    dielectricHeat: [Math.max, 'budget', 'dielectricHeat'],
    wallHeat: [Math.max, 'budget', 'wallHeat'],
    loadPower: [Math.max, 'budget', 'load'],
  };
  const limits = Object.fromEntries(
    [...Object.keys(worst), 'peakOffset'].map((name) => [name, { max: name === 'sideLobeLevel' ? 0 : 1 }]),
  );
  const antenna = { cover: { material: 'FR-4', thickness: '0.8 mm' }, length: '300 mm', metal: 'brass' };
  // The metrics are asked of 3 points, and checked against 25 on a band so narrow that they resolve its ripple.
  const band = { from: '9 GHz', to: '9.1 GHz' };
  const { metrics } = await solve(fixed({ band: { ...band, points: 3 }, limits }, antenna));
  const { radiation, points } = await solve(fixed({ band: { ...band, points: 25 } }, antenna));
  for (const [name, [pick, part, key]] of Object.entries(worst)) {
    expect(metrics[name] / pick(...radiation.map((point) => point[part][key])), name).toBeCloseTo(1, 3);
  }
  expect(metrics.peakOffset).toBeCloseTo(
    Math.max(...radiation.map(({ beam }, i) => Math.abs(beam.peakFromAxisDeg - points[i].angleFromAxisDeg))),
    3,
  );
});

describe('scan laws', () => {
  it('a table is held at its rows, also between the band’s points', async () => {
    const hidden = { ...hollow, cover: { thickness: '0.7 mm', eps: 3 } };
    const table = [];
    for (const frequency of ['9.1 GHz', '9.37 GHz', '10 GHz'])
      table.push({ frequency, angle: `${(await anglesOf(hidden, frequency))[0]} deg` });
    const result = await synthesize(quick({ scan: { table, tolerance: '0.02 deg' } }));
    expect(result.status).toBe('met');
    expect((await anglesOf(result.antenna, '9.37 GHz'))[0]).toBeCloseTo(Number.parseFloat(table[1].angle), 1);
  });

  it('a linear law fails in mid-band where the ends alone pass', async () => {
    const band = { from: '8 GHz', to: '11 GHz', points: 2 };
    const [from, to] = (await anglesOf(hollow, band)).map((angle) => `${angle} deg`);
    expect((await solve(fixed({ band, scan: { from, to } }))).status).toBe('met');
    expect((await solve(fixed({ band, scan: { from, to, law: 'linear' } }))).status).toBe('unmet');
  });
});

describe('faults that other optimisers have', () => {
  it('a range with min = max is held fixed, and a study with nothing free is just checked', async () => {
    const held = await synthesize(
      quick({}, { cover: { thickness: { min: '0 mm', max: '2 mm' }, eps: { min: 2.2, max: 2.2 } } }),
    );
    expect([held.status, held.antenna.cover.eps]).toEqual(['met', 2.2]);
    expect(await synthesize(quick({}, { cover: { thickness: '1 mm', eps: { min: 2.2, max: 2.2 } } }))).toMatchObject({
      evaluations: 1,
      convergence: [],
    });
  });

  it('an optimum on a bound converges to the bound', async () => {
    const result = await synthesize(quick({ ...noScan, minimize: 'totalThickness' }));
    expect(result.antenna.cover.thickness).toBe('0 mm');
    expect(result.pressedBounds).toContainEqual({ path: 'cover.thickness', bound: 'min', value: 0, unit: 'mm' });
  });

  it('a metric that is NaN on half the box finishes, with the failures counted', async () => {
    let failures = 0;
    const half = ({ antenna }) => {
      if (antenna.cover[0].eps <= 4) return -antenna.cover[0].eps;
      failures++;
      return Number.NaN;
    };
    const result = await synthesize(quick({ ...noScan, metrics: { half }, minimize: 'half' }));
    expect(result.metrics.half).toBeCloseTo(-4, 1);
    expect(failures).toBeGreaterThan(0);
    expect(result.failedEvaluations).toBe(failures);
  });

  it('a metric that is always NaN ends unmet', async () => {
    expect(
      await synthesize(quick({ metrics: { never: () => Number.NaN }, minimize: 'never', budget: 100 })),
    ).toMatchObject({ status: 'unmet', metrics: { never: null } });
  });

  it('a metric that throws, or returns no number, is named with the design', async () => {
    const broken = () => {
      throw new Error('no luck');
    };
    await expect(synthesize(quick({ metrics: { broken }, minimize: 'broken' }))).rejects.toThrow(
      /metrics.broken: threw: no luck.*"cover":\{"thickness":"[\d.]+ mm"/s,
    );
    await expect(synthesize(quick({ metrics: { empty: () => {} }, minimize: 'empty' }))).rejects.toThrow(
      /metrics.empty: must return a number/,
    );
  });

  it.each(OPTIMIZERS)('a budget of 20 is kept by $name', async ({ name, repeatable }) => {
    let calls = 0;
    const result = await synthesize(quick({ metrics: { counted: () => 1 / ++calls }, minimize: 'counted' }), {
      budget: 20,
      optimizer: name,
    });
    expect(calls).toBeLessThanOrEqual(20);
    expect(result.evaluations).toBeLessThanOrEqual(20);
    expect(result.optimizer).toEqual({ name, repeatable });
  });

  it.each([1, 2, 3, 7])('a budget of %d is kept with one objective and with two', async (budget) => {
    for (const minimize of [['totalThickness'], ['totalThickness', 'requiredLength']]) {
      expect((await synthesize(quick({ ...noScan, minimize, budget }))).evaluations).toBeLessThanOrEqual(budget);
    }
  });

  it('contradictory limits end unmet, with each miss and its margin', async () => {
    const result = await synthesize(
      quick({ ...noScan, limits: { totalThickness: { min: '1.5 mm', max: '0.5 mm' } }, budget: 500 }),
    );
    expect(result.status).toBe('unmet');
    expect(result.targets).toMatchObject([{ name: 'totalThickness', met: false }]);
    expect(result.targets[0].margin).toBeLessThanOrEqual(-0.5);
  });
});

it('an impossible scan gives the closest design and the bounds that hold it back', async () => {
  const result = await synthesize(quick({ scan: { from: '40 deg', to: '35 deg' }, budget: 1500 }));
  expect(result.status).toBe('unmet');
  expect(result.targets.map((target) => target.margin < 0)).toEqual([true, true]);
  expect(result.pressedBounds.map(({ path, bound }) => `${path} ${bound}`)).toEqual([
    'cover.thickness max',
    'cover.eps max',
  ]);
});

it('a design that passes the coarse search but fails the final check is replaced by one that passes', async () => {
  // A spike that only the denser band sees, on the side of the box that the objective prefers.
  const spike = ({ samples, antenna }) => (samples.length > 20 && antenna.cover[0].eps > 3 ? antenna.cover[0].eps : 0);
  const metrics = { spike, eps: ({ antenna }) => antenna.cover[0].eps };
  const result = await synthesize(
    quick({ scan: undefined, metrics, limits: { spike: { max: 1 } }, maximize: 'eps', budget: 1500 }),
  );
  expect(result.status).toBe('met');
  expect(result.antenna.cover.eps).toBeLessThanOrEqual(3);
});

it('a study’s own optimiser drives the search, and cannot overrun the budget', async () => {
  const optimizer = {
    name: 'darts',
    repeatable: true,
    run(task) {
      for (;;) task.evaluate(task.levels.map(task.random));
    },
  };
  const result = await synthesize(quick({ optimizer, minimize: 'scanError', budget: 300 }));
  expect(result).toMatchObject({ status: 'met', optimizer: { name: 'darts' } });
  expect(result.evaluations).toBeLessThanOrEqual(300);
});

it('catalogue choices are true choices: the best stock sheet of all is found', async () => {
  const cover = { material: 'any', thickness: { min: '0.1 mm', max: '1 mm', stock: true } };
  const study = (antenna) => fixed({ scan: { from: '50.3 deg', tolerance: '5 deg' }, minimize: 'scanError' }, antenna);
  const errors = [];
  for (const { name, stockMm } of MATERIALS) {
    for (const mm of stockMm.filter((value) => value <= 1))
      errors.push((await solve(study({ cover: { material: name, thickness: `${mm} mm` } }))).metrics.scanError);
  }
  expect((await synthesize(study({ cover }))).metrics.scanError).toBe(Math.min(...errors));
});

it('several objectives give a front of checked designs with one recommended', async () => {
  const result = await synthesize(
    quick({ minimize: ['totalThickness', 'scanError'], scan: { from: '50 deg', to: '43.5 deg', tolerance: '2 deg' } }),
  );
  const pairs = result.pareto.map(({ metrics }) => [metrics.totalThickness, metrics.scanError]);
  expect(pairs.length).toBeGreaterThan(8);
  expect(
    pairs.every(
      ([thickness, error], i) => error <= 2 && (i === 0 || (thickness > pairs[i - 1][0] && error < pairs[i - 1][1])),
    ),
  ).toBe(true);
  expect(result.pareto.filter((point) => point.recommended).map((point) => point.antenna)).toEqual([result.antenna]);
});

it('an aborted search returns its best design, marked as interrupted', async () => {
  const controller = new AbortController();
  const onProgress = ({ evaluations }) => evaluations >= 30 && controller.abort();
  const result = await synthesize(quick({ minimize: 'scanError' }), { signal: controller.signal, onProgress });
  expect(result.interrupted).toBe(true);
  expect(result.evaluations).toBeLessThan(50);
});
