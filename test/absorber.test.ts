/** Absorbers with a complex ε and μ. */
import { sum } from 'd3-array';
import { expect, it } from 'vitest';
import { constantsAt, wavenumber } from '../src/antenna/crossSection.js';
import { SectionAdmittance } from '../src/antenna/finite/SectionAdmittance.js';
import { sidesOf, singularitiesFor } from '../src/antenna/finite/sidesOf.js';
import { RESOLUTIONS } from '../src/antenna/spectral/resolution.js';
import { solve } from '../src/index.js';
import { abs, complex, div, mul, sqrt } from '../src/numerics/complex.js';
import { ABSORBERS } from '../src/study/catalogue/absorbers.js';
import { responseOf } from './support/antennas.js';

const antennaWith = (absorber) => ({
  guide: 'WR-90',
  slot: { width: '3 mm', thickness: '1.27 mm', plug: 'PTFE', absorber: { length: '50 mm', ...absorber } },
  length: '150 mm',
});

it.each([
  // The maker's own attenuation in dB/cm at 3, 8.6, 10 and 18 GHz, which it tabulates beside ε and μ.
  ['MF-110', [0.26, 2, 2.2, 6.6]],
  ['MF-112', [0.59, 4.9, 5.6, 10.1]],
  ['MF-114', [2.2, 10.8, 13.2, 24.9]],
  ['MF-116', [5, 21, 32, 57]],
])('Eccosorb %s attenuates as its maker says', (grade, levels) => {
  const { spectrum } = ABSORBERS.find(({ name }) => name.endsWith(grade));
  [3, 8.6, 10, 18].forEach((frequencyGHz, i) => {
    const { eps, tanDelta, mu, muTanDelta } = constantsAt(spectrum, frequencyGHz);
    const index = sqrt(mul(complex(eps, -eps * tanDelta), complex(mu, -mu * muTanDelta)));
    expect((-86.86 * index.im * wavenumber(frequencyGHz)) / levels[i]).toBeCloseTo(1, 1);
  });
});

it('a table is linear between its rows, and held beyond them', () => {
  const { spectrum } = ABSORBERS[1];
  expect([0.5, 14, 40].map((frequencyGHz) => Number(constantsAt(spectrum, frequencyGHz).eps.toFixed(9)))).toEqual([
    6, 4.7, 4.6,
  ]);
});

it('a narrow channel is a plate line: its mutual admittance is γ/(μ·W·sin γt), with γ² = εμ − ky²', () => {
  const [k0, width, depth, s] = [0.2, 0.02, 2, 0.3];
  const air = { eps: 1, mu: 1, tanDelta: 0 };
  const section = {
    wall: 'narrow',
    wallMm: 10,
    slotWidthMm: width,
    slotCentreMm: 5,
    fill: [{ ...air, thicknessMm: 23 }],
    cover: [],
    channel: { ...air, thicknessMm: depth },
    absorber: { spectrum: [{ eps: 5, tanDelta: 0.1, mu: 1.5, muTanDelta: 0.6 }] },
  };
  const setting = {
    k0,
    faces: 2,
    kinds: [],
    harmonics: 1,
    singularities: singularitiesFor(1, 0.1),
    resolution: RESOLUTIONS[2],
  };
  const [, mutual] = new SectionAdmittance(sidesOf(section, setting), setting).at(complex(s, 1e-6));
  const mu = complex(1.5, -0.9);
  const product = mul(complex(5, -0.5), mu);
  const gamma = sqrt(complex(product.re - s, product.im));
  const [a, b] = [gamma.re * k0 * depth, gamma.im * k0 * depth];
  const sine = complex(Math.sin(a) * Math.cosh(b), Math.cos(a) * Math.sinh(b));
  const ratio = div(mul(mutual, complex(k0 * width)), div(gamma, mul(mu, sine)));
  expect(abs(complex(ratio.re - 1, ratio.im))).toBeLessThan(1e-3);
});

it('a material with the plug’s ε acts as more loss in the plug does', async () => {
  const materials = { lossy: { eps: 2.1, tanDelta: 0.4003 } };
  const [named, added] = await Promise.all(
    [{ material: 'lossy' }, { tanDelta: 0.4 }].map((absorber) =>
      solve({ antenna: antennaWith(absorber), materials, band: '9 GHz' }),
    ),
  );
  expect(named.metrics.gain).toBeCloseTo(added.metrics.gain, 6);
  expect([named.antenna.slot.absorber, named.geometry.slot.absorber.material]).toEqual([
    { material: 'lossy', length: '50 mm' },
    'lossy',
  ]);
});

it.each(['MF-110', 'MF-112', 'MF-114', 'silicon 20 ohm-cm'])(
  'the budget counts the loss in %s, and sums to 1',
  (material) => {
    const { budget } = responseOf(antennaWith({ material }), 10);
    expect(budget.absorber).toBeGreaterThan(0.005);
    expect(sum(Object.values(budget))).toBeCloseTo(1, 2);
  },
);

it('an absorber cannot be a fill, and an unknown one is refused with those that there are', async () => {
  const fill = { material: 'MF-112', thickness: '1 mm' };
  await expect(solve({ antenna: { ...antennaWith({ tanDelta: 1 }), fill }, band: '9 GHz' })).rejects.toThrow(
    /fill.material: 'MF-112' is an absorber/,
  );
  await expect(solve({ antenna: antennaWith({ material: 'MF-1' }), band: '9 GHz' })).rejects.toThrow(
    /absorber.material: .*Eccosorb MF-110/,
  );
});
