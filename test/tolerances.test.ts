import { expect, it, vi } from 'vitest';
import { WholeAntenna } from '../src/analysis/WholeAntenna.js';
import { solve, synthesize } from '../src/index.js';
import { wilsonInterval } from '../src/numerics/wilsonInterval.js';
import { profileOf } from './support/antennas.js';
import { closedBeta } from './support/sections.js';
import { anglesOf, fixed, hollow, quick } from './support/studies.js';

const covered = (thickness = 0.5, eps = 3) => ({ ...hollow, cover: { thickness: `${thickness} mm`, eps } });
const band = { from: '8 GHz', to: '11 GHz', points: 2 };
const gradientOf = (result, path) => result.sensitivities.find((row) => row.path === path);

it('a barely coupled guide has the closed guide’s sensitivity to its width', async () => {
  const result = await solve(
    fixed({ model: 'uniform' }, { slot: { wall: 'broad', width: '0.1 mm', offset: '11.45 mm' } }),
  );
  // sin θ = λ/2a gives dθ/da = −tan θ/a.
  expect(gradientOf(result, 'guide.width').lowEndDegPerUnit).toBeCloseTo(
    (-Math.tan(Math.acos(closedBeta(9))) / 23) * (180 / Math.PI),
    2,
  );
});

it('sensitivities predict what a changed antenna does at both ends', async () => {
  const result = await solve({ antenna: covered(), band });
  for (const [path, step, changed] of [
    ['cover.thickness', 0.005, covered(0.505)],
    ['cover.eps', 0.02, covered(0.5, 3.02)],
  ]) {
    const shifts = (await anglesOf(changed, band)).map(
      (angle, i) => (angle - result.points[i].angleFromAxisDeg) / step,
    );
    expect(shifts[0] / gradientOf(result, path).lowEndDegPerUnit).toBeCloseTo(1, 1);
    expect(shifts[1] / gradientOf(result, path).highEndDegPerUnit).toBeCloseTo(1, 1);
  }
});

it('a window of ±1σ gives the normal distribution’s 68.3 % yield, repeatably', async () => {
  const [below, nominal, above] = await Promise.all(
    [2.98, 3, 3.02].map(async (eps) => (await anglesOf(covered(0.5, eps), '9 GHz'))[0]),
  );
  const study = {
    antenna: covered(),
    band: '9 GHz',
    scan: { from: `${nominal} deg`, tolerance: `${(below - above) / 2} deg` },
    tolerances: { cover: { eps: '2 %' }, samples: 3000 },
  };
  const result = await solve(study);
  expect(result.yield.share).toBeCloseTo(0.6827, 1);
  expect(gradientOf(result, 'cover.eps').tolerance).toBeCloseTo(0.06, 12);
  expect(result.yield.interval[0]).toBeLessThan(0.6827);
  expect(result.yield.interval[1]).toBeGreaterThan(0.6827);
  expect(result.metrics.robustScanError / (1.5 * (below - above))).toBeCloseTo(1, 2);
  expect((await solve(study)).yield).toEqual(result.yield);
});

it('the interval is Wilson’s', () => {
  // Newcombe, Statistics in Medicine 17 (1998), table II.
  expect(wilsonInterval(81, 263).map((bound) => bound.toFixed(4))).toEqual(['0.2553', '0.3662']);
  expect(wilsonInterval(0, 20).map((bound) => bound.toFixed(4))).toEqual(['0.0000', '0.1611']);
});

it('the robust metric finds a design with a better yield than the thinnest one', async () => {
  const study = quick({
    scan: { from: '51 deg', to: '44.2 deg', tolerance: '0.3 deg' },
    tolerances: { cover: { thickness: '50 µm' }, samples: 300 },
  });
  const [robust, thin] = [
    await synthesize({ ...study, minimize: 'robustScanError' }),
    await synthesize({ ...study, minimize: 'totalThickness' }),
  ];
  expect(robust.yield.interval[0]).toBeGreaterThan(thin.yield.interval[1]);
});

it('independent tolerances add as the root of the sum of their squares', async () => {
  const [nominal] = await anglesOf(covered(), '9 GHz');
  const shifts = await Promise.all(
    [covered(0.51), covered(0.5, 3.06)].map(async (antenna) => (await anglesOf(antenna, '9 GHz'))[0] - nominal),
  );
  const tolerances = { cover: { thickness: '10 µm', eps: '2 %' }, samples: 1 };
  const { metrics } = await solve({ antenna: covered(), band: '9 GHz', scan: { from: `${nominal} deg` }, tolerances });
  expect(metrics.robustScanError / Math.hypot(...shifts)).toBeCloseTo(1, 1);
});

it('the yield counts the limits: one that lies at the nominal value halves it', async () => {
  const limits = { totalThickness: { max: '0.5 mm' } };
  const { interval } = (
    await solve({ antenna: covered(), band: '9 GHz', limits, tolerances: { cover: { thickness: '50 µm' } } })
  ).yield;
  expect([interval[0] < 0.5, interval[1] > 0.5]).toEqual([true, true]);
});

it('a taper’s sensitivities are those of its true peak, not of its middle cross-section, whatever its tolerances', async () => {
  const resultWith = (eps, tolerances) => {
    // The middle has almost no fill, so its mode hardly feels the fill's ε.
    const fill = { thickness: profileOf([4, 0.5, 4]), eps };
    const slot = { width: '2 mm', thickness: '1 mm', plug: { eps: 3, tanDelta: 0.1 } };
    return solve({ antenna: { ...hollow, slot, fill, length: '200 mm' }, band: '9 GHz', tolerances });
  };
  const peakAt = async (eps) => (await resultWith(eps)).radiation[0].beam.peakFromAxisDeg;
  const slope = ((await peakAt(3.02)) - (await peakAt(2.98))) / 0.04;
  for (const eps of [undefined, 0.02, 1e-9]) {
    const nominal = await resultWith(3, eps && { fill: { eps }, samples: 10 });
    expect(slope / gradientOf(nominal, 'fill.eps').lowEndDegPerUnit, `± ${eps}`).toBeCloseTo(1, 1);
  }
});

it.each(['3 mm', '3.02 mm'])(
  'a width’s profile from 3 mm to %s has the sensitivity of the uniform slot',
  async (middle) => {
    const gradientWith = async (width) => {
      const slot = { width, thickness: '1 mm', plug: 'PTFE', absorber: { length: '30 mm', conductivity: '0.5 S/m' } };
      const study = {
        antenna: { guide: 'WR-90', slot, length: '250 mm' },
        band: { from: '9 GHz', to: '10 GHz', points: 2 },
      };
      const result = await solve({ ...study, scan: { from: '47 deg', to: '41 deg', of: 'pattern' } });
      return gradientOf(result, 'slot.width').lowEndDegPerUnit;
    };
    const profiled = await gradientWith({ profile: ['3 mm', middle, '3 mm'] });
    expect(profiled / (await gradientWith('3 mm'))).toBeCloseTo(1, 1);
  },
);

it('a long slot’s sensitivities solve none of the yield’s neighbours again, and are those found without a yield', async () => {
  const slot = {
    width: '3 mm',
    thickness: '1 mm',
    plug: 'PTFE',
    absorber: { length: '30 mm', conductivity: '0.5 S/m' },
  };
  const fill = { thickness: '2 mm', eps: 3 };
  const study = {
    antenna: { guide: 'WR-90', slot, fill, length: '250 mm' },
    band: { from: '9 GHz', to: '10 GHz', points: 2 },
    scan: { from: '45 deg', to: '38 deg', of: 'pattern' },
  };
  const plain = await solve(study);
  const perturbed = vi.spyOn(WholeAntenna.prototype, 'perturbed');
  const toleranced = await solve({ ...study, tolerances: { slot: { width: '25 µm' }, fill: { thickness: '25 µm' } } });
  const moved = perturbed.mock.calls.map(([antenna]) => antenna);
  perturbed.mockRestore();
  expect(moved.filter(({ radiator }) => radiator.widthMm !== 3)).toHaveLength(1);
  expect(moved.filter((antenna) => antenna.fill[0].thicknessMm !== 2)).toHaveLength(1);
  for (const path of ['slot.width', 'fill.thickness', 'guide.width'])
    for (const end of ['lowEndDegPerUnit', 'highEndDegPerUnit'])
      expect(gradientOf(toleranced, path)[end] / gradientOf(plain, path)[end], path).toBeCloseTo(1, 2);
});
