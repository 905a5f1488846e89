/** What is called met, and what each metric is. */
import { describe, expect, it } from 'vitest';
import { isTrusted } from '../src/antenna/points.js';
import { solve, synthesize } from '../src/index.js';
import { profileOf } from './support/antennas.js';
import { fixed, hollow } from './support/studies.js';

it.each([
  ['doubtful-mode', false],
  ['slot-resonance', false],
  ['unconverged', false],
  ['second-mode', true],
  ['transition', true],
])('a point that warns %s is trusted: %s', (code, trusted) => {
  expect(isTrusted({ regime: 'leaky', warnings: ['slot-mode-near', code] })).toBe(trusted);
});

it.each([{}, { limits: { totalThickness: { max: '30 mm' } } }])(
  'a doubtful mode is never met, with or without targets: %j',
  async (goals) => {
    const antenna = { guide: 'WR-90', slot: { width: '2 mm' }, fill: { material: 'PTFE', thickness: '22.86 mm' } };
    const result = await solve({ antenna, band: { from: '7 GHz', to: '8.5 GHz', points: 4 }, ...goals });
    expect(result.warnings.map(({ code }) => code)).toContain('doubtful-mode');
    expect(result.status).toBe('unmet');
  },
);

describe('a limit', () => {
  const targetOf = async (bounds) =>
    (await solve(fixed({ limits: { totalThickness: bounds } }, { cover: { thickness: '1 mm', eps: 2 } }))).targets[0];

  it.each([
    [{ min: 1 }, 0, true],
    [{ max: 1 }, 0, true],
    [{ min: 0.5, max: 1.25 }, 0.25, true],
    [{ min: 0.75, max: 2 }, 0.25, true],
    [{ min: 1.5 }, -0.5, false],
    [{ max: 0.5 }, -0.5, false],
  ])('of %j on 1 mm has the margin %d', async (bounds, margin, met) => {
    expect(await targetOf(bounds)).toMatchObject({ achieved: 1, margin, met, unit: 'mm' });
  });
});

it('a band that starts below cut-off misses a target, and a slow wave misses only where a beam is needed', async () => {
  const statusOf = async (changes, antenna) => (await solve(fixed(changes, antenna))).status;
  const limits = { totalThickness: { max: '30 mm' } };
  const slow = { fill: { thickness: '11 mm', eps: 2 } };
  expect(await statusOf({ band: '5-9 GHz', limits })).toBe('unmet');
  expect(await statusOf({ limits }, slow)).toBe('met');
  expect(await statusOf({ limits: { beamSquint: { max: 90 } } }, slow)).toBe('unmet');
});

it('the scan’s errors are signed distances from its targets, in the study’s own convention', async () => {
  const band = { from: '9 GHz', to: '10 GHz', points: 2 };
  const [low, high] = (await solve(fixed({ band }))).points.map((point) => 90 - point.angleFromAxisDeg);
  for (const sign of [1, -1]) {
    const scan = { from: `${low + 0.2 * sign} deg`, to: `${high - 0.7 * sign} deg`, measuredFrom: 'broadside' };
    const { metrics, targets } = await solve(fixed({ band, scan, tolerances: { samples: 1 } }));
    expect(targets.map(({ margin, met }) => [Number(margin.toFixed(6)), met])).toEqual([
      [0.3, true],
      [-0.2, false],
    ]);
    expect(metrics.scanError).toBeCloseTo(0.7, 6);
    expect(metrics.robustScanError).toBeCloseTo(0.7, 6);
  }
});

it('the cut-offs and singleModeMargin are those of H10 and H20 where the guide is narrowest and widest', async () => {
  const guide = { width: profileOf([22, 24, 23]), height: '10 mm' };
  const { metrics, cutOffGHz } = await solve({ antenna: { ...hollow, guide, length: '100 mm' }, band: '9-10 GHz' });
  expect(cutOffGHz.dominant).toBeCloseTo(299.792458 / 44, 5);
  expect(cutOffGHz.second).toBeCloseTo(299.792458 / 24, 5);
  expect(metrics.singleModeMargin).toBeCloseTo(299.792458 / 24 - 10, 5);
});

it('the headline metrics are the worst of the band, named in the study or not', async () => {
  const antenna = { slot: { width: profileOf([1, 3]), thickness: '1 mm' }, length: '100 mm' };
  const limits = {
    gain: { min: 0 },
    beamwidth: { max: 90 },
    sideLobeLevel: { max: 0 },
    reflection: { max: 0 },
    radiatedPower: { min: 0 },
  };
  const [named, unnamed] = await Promise.all(
    [limits, {}].map((some) => solve(fixed({ band: '9-9.2 GHz', limits: some }, antenna))),
  );
  for (const name of Object.keys(limits)) expect(named.metrics[name], name).toBeCloseTo(unnamed.metrics[name], 2);
  expect(named.metrics.reflection).toBeCloseTo(Math.max(...named.radiation.map(({ s11Db }) => s11Db)), 1);
  const leaked = named.radiation.map(({ s11Db, s21Db }) => 1 - 10 ** (s11Db / 10) - 10 ** (s21Db / 10));
  expect(named.metrics.leakedPower).toBeCloseTo(Math.min(...leaked), 3);
});

it('a linear law is held in the middle of the band too', async () => {
  const band = { from: '8 GHz', to: '11 GHz', points: 49 };
  const angles = (await solve(fixed({ band }))).points.map((point) => point.angleFromAxisDeg);
  const sag = Math.max(...angles.map((angle, i) => angles[0] + ((angles[48] - angles[0]) * i) / 48 - angle));
  for (const [share, status] of [
    [1.01, 'met'],
    [0.99, 'unmet'],
  ]) {
    const scan = { from: `${angles[0]} deg`, to: `${angles[48]} deg`, law: 'linear', tolerance: `${share * sag} deg` };
    expect((await solve(fixed({ band, scan }))).status).toBe(status);
  }
});

it('a design whose parts do not fit together is never met', async () => {
  // Each rule alone can be kept, but a slot of 8 mm has no room at either offset.
  const slot = { width: '8 mm', offset: { oneOf: ['3.5 mm', '6.5 mm'] } };
  const { status, targets } = await synthesize(fixed({ limits: { totalThickness: { max: 1 } } }, { slot }));
  expect(status).toBe('unmet');
  expect(targets.filter(({ met }) => !met)).toMatchObject([
    { name: expect.stringMatching(/runs over/), achieved: 0.5 },
  ]);
});

it('an antenna that varies is met only where the finite slot has an answer', async () => {
  const statusUnder = async (eps) => {
    const antenna = { slot: { width: profileOf([1, 2]) }, cover: { thickness: '0.5 mm', eps }, length: '100 mm' };
    return (await solve(fixed({ limits: { totalThickness: { max: 1 } } }, antenna))).status;
  };
  expect([await statusUnder(2), await statusUnder(-10)]).toEqual(['met', 'unmet']);
});

it('only a value that ends on its bound is called pressed', async () => {
  const pressedWith = async (least) => {
    const cover = { thickness: { min: '1 mm', max: '3 mm' }, eps: 2 };
    const study = fixed({ limits: { totalThickness: { min: least } }, minimize: 'totalThickness' }, { cover });
    return (await synthesize(study)).pressedBounds;
  };
  expect(await pressedWith(2)).toEqual([]);
  expect(await pressedWith(0.5)).toMatchObject([{ path: 'cover.thickness', bound: 'min', value: 1 }]);
});
