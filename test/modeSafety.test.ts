import { expect, it } from 'vitest';
import { bandWarnings } from '../src/antenna/warnings.js';
import { linspace } from '../src/numerics/linspace.js';
import { seededRandom } from '../src/numerics/random.js';
import { compareBands, randomSection } from './support/randomSections.mjs';
import { apart, broad, layer, modesOf, narrow, pointOf } from './support/sections.js';

const pointsOf = (...given) => modesOf(...given).map((mode) => mode.point);
const slowFill = [layer(12), layer(11, 2)];

it.each([
  ['cut-off', narrow(), 5],
  ['leaky', narrow(), 9],
  ['bound', narrow({ fill: slowFill }), 9],
  ['surface-wave', narrow({ slotWidthMm: 2, fill: slowFill, cover: [layer(3, 10)] }), 9],
])('a %s wave is named so, and has a beam only if it is leaky', (regime, section, frequencyGHz) => {
  const point = pointOf(section, frequencyGHz);
  expect(point.regime).toBe(regime);
  expect(point.angleFromAxisDeg !== null).toBe(regime === 'leaky');
  expect(point.alphaOverK0 === 0).toBe(regime === 'bound');
});

it('a band runs through cut-off smoothly, and ends where a cold solve does', () => {
  const points = pointsOf(narrow(), linspace(4, 9, 201));
  const squares = points.map(({ betaOverK0, alphaOverK0 }) => betaOverK0 ** 2 - alphaOverK0 ** 2);
  expect(squares.every((value, i) => i === 0 || (value > squares[i - 1] && value - squares[i - 1] < 0.05))).toBe(true);
  expect(apart(points.at(-1), pointOf(narrow()))).toBeLessThan(1e-7);
  expect(bandWarnings(narrow(), points)).toMatchObject([{ code: 'cut-off', fromGHz: 4 }]);
});

it('a frequency exactly at the closed guide’s cut-off has an answer', () => {
  for (const section of [narrow(), broad()]) expect(pointOf(section, 299.792458 / 46).alphaOverK0).toBeGreaterThan(0);
});

it.each([
  ['narrow', narrow()],
  ['broad', broad()],
])('the second mode of a %s-wall guide is announced at the H20 cut-off', (_, section) => {
  const warning = bandWarnings(section, pointsOf(section, linspace(10, 14, 5))).find(
    ({ code }) => code === 'second-mode',
  );
  expect(warning.fromGHz).toBeCloseTo(299.792458 / 23, 5);
  expect(warning.message).toContain('13.034 GHz');
});

it('the slot mode’s approach is announced, and then the doubt about identity', () => {
  // From 8 GHz the followed wave stays fast, while at 10 GHz the closed guide's mode is slow.
  const points = pointsOf(narrow({ fill: slowFill }), linspace(7, 10, 7));
  expect(points[0].warnings).toEqual([]);
  expect(points.at(-1).warnings).toEqual(expect.arrayContaining(['slot-mode-near', 'doubtful-mode']));
});

it('a structure beyond the solver gets a reason, not a number', () => {
  const point = pointOf(narrow({ slotWidthMm: 1e-5, slotCentreMm: 5e-6 }));
  expect(point).toMatchObject({ regime: 'unsolved', reason: 'beyond-solver', betaOverK0: null, alphaOverK0: null });
});

it('bands of 3 and of 101 points agree, or the point carries a warning', () => {
  const random = seededRandom(2, 'tracking');
  const points = Array.from({ length: 120 }, () => randomSection(random)).flatMap((section) =>
    compareBands((count) => modesOf(section, linspace(7, 12, count)), 101),
  );
  expect(points.filter(({ agree, warned }) => !agree && !warned)).toEqual([]);
  expect(points.filter(({ warned }) => warned).length).toBeLessThan(0.2 * points.length);
});

it('a dense band’s interpolated points are those that a cold solve checks in full', () => {
  const random = seededRandom(3, 'dense');
  for (const section of Array.from({ length: 20 }, () => randomSection(random))) {
    const points = pointsOf(section, linspace(8, 11, 400));
    for (const point of [points[7], points[133], points[391]].filter(({ warnings }) => warnings.length === 0)) {
      const cold = pointOf(section, point.frequencyGHz);
      expect(cold.warnings).toEqual([]);
      expect(apart(point, cold)).toBeLessThan(5e-7);
    }
  }
});
