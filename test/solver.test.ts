import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../src/numerics/random.js';
import modes from './fixtures/modes.json';
import moreModes from './fixtures/moreModes.json';
import { randomSection } from './support/randomSections.mjs';
import { apart, broad, closedBeta, layer, modesOf, narrow, pointOf } from './support/sections.js';

// fixtures/README.md gives the reason for each tolerance.
describe.each([
  ['uniform', 'uniform', 1e-6],
  ['fullWave', 'full-wave', 1e-5],
  ['fem', 'full-wave', 7e-5],
])('against the %s reference', (key, model, tolerance) => {
  it.each([...modes, ...moreModes].filter((row) => row[key]))('$name', (row) => {
    expect(apart(pointOf(row, row.frequencyGHz, model), row[key])).toBeLessThan(tolerance);
  });
});

describe.each(['uniform', 'full-wave'])('from theory, in the %s model', (model) => {
  const sections = Array.from({ length: 25 }, (_, i) => randomSection(seededRandom(i, 'theory')));
  const accuracy = model === 'uniform' ? 1e-6 : 1e-5;
  const unchangedBy = (change, frequencyGHz = 9) =>
    Math.max(
      ...sections.map((section) =>
        apart(pointOf(section, 9, model), pointOf({ ...section, ...change(section) }, frequencyGHz, model)),
      ),
    );

  it('a narrowing slot tends to the closed guide, as 1/log(1/W)', () => {
    const reciprocals = [1e-2, 1e-4, 1e-6].map(
      (slotWidthMm) => 1 / (closedBeta(9) - pointOf(narrow({ slotWidthMm }), 9, model).betaOverK0),
    );
    expect(reciprocals[0]).toBeGreaterThan(0);
    expect(reciprocals[1]).toBeGreaterThan(1.5 * reciprocals[0]);
    expect((reciprocals[2] - reciprocals[1]) / (reciprocals[1] - reciprocals[0])).toBeCloseTo(1, 1);
  });

  it('x0 and b − x0 agree', () => {
    expect(unchangedBy(({ wallMm, slotCentreMm }) => ({ slotCentreMm: wallMm - slotCentreMm }))).toBeLessThan(1e-8);
  });

  it('scaling sizes by s and frequency by 1/s changes nothing', () => {
    const scaled = (layers) => layers.map((one) => ({ ...one, thicknessMm: 7.3 * one.thicknessMm }));
    const change = (s) => ({
      wallMm: 7.3 * s.wallMm,
      slotWidthMm: 7.3 * s.slotWidthMm,
      slotCentreMm: 7.3 * s.slotCentreMm,
      fill: scaled(s.fill),
      cover: scaled(s.cover),
    });
    expect(unchangedBy(change, 9 / 7.3)).toBeLessThan(1e-8);
  });

  it('splitting every layer changes nothing', () => {
    const split = (layers) =>
      layers.flatMap((one) => [0.3, 0.7].map((share) => ({ ...one, thicknessMm: share * one.thicknessMm })));
    expect(unchangedBy(({ fill, cover }) => ({ fill: split(fill), cover: split(cover) }))).toBeLessThan(accuracy);
  });

  it('a cover of air changes nothing', () => {
    expect(apart(pointOf(narrow({ cover: [layer(3)] }), 9, model), pointOf(narrow(), 9, model))).toBeLessThan(accuracy);
  });

  it('the sum over the guide is continuous where its method changes', () => {
    // At gaps of 1 and 6 half-widths the edge image and the early taper take over; a centred slot drops odd orders.
    for (const slotCentreMm of [1, 3.5, 5]) {
      const [before, after] = [-1e-7, 1e-7].map((shift) =>
        pointOf(narrow({ slotCentreMm: slotCentreMm + shift }), 9, model),
      );
      expect(apart(before, after)).toBeLessThan(1e-7);
    }
    expect(apart(pointOf(narrow(), 9, model), pointOf(narrow({ slotCentreMm: 5 + 1e-6 }), 9, model))).toBeLessThan(
      1e-7,
    );
  });

  it('a centred broad-wall slot is reported as non-radiating', () => {
    const point = pointOf(broad({ slotCentreMm: 11.5 }), 9, model);
    expect(point).toMatchObject({ regime: 'non-radiating', angleFromAxisDeg: null, warnings: ['non-radiating'] });
    expect(point.alphaOverK0).toBeLessThanOrEqual(model === 'uniform' ? 0 : 1e-5);
    expect(point.betaOverK0).toBeCloseTo(closedBeta(9), model === 'uniform' ? 10 : 2);
  });
});

it('any valid design gives a finite answer with α ≥ 0, or a typed reason', () => {
  const spread = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));
  const signed = (size) => fc.tuple(size, fc.constantFrom(1, 1, -1)).map(([value, sign]) => value * sign);
  const loss = fc.oneof(fc.constant(0), spread(1e-5, 1));
  const layers = (constant, minLength) =>
    fc
      .array(
        fc.tuple(
          spread(1e-4, 25),
          constant(spread(0.1, 100)),
          fc.oneof(fc.constant(1), constant(spread(0.2, 8))),
          loss,
        ),
        { minLength, maxLength: 3 },
      )
      .map((rows) => rows.map((row) => layer(...row)));
  const design = fc.record({
    wall: fc.constantFrom('narrow', 'broad'),
    wallMm: spread(2, 40),
    width: spread(1e-4, 1),
    place: fc.constantFrom(0, 0.01, 0.3, 0.5, 1),
    fill: layers((size) => size, 1),
    cover: layers(signed, 0),
  });
  let solved = 0;
  fc.assert(
    fc.property(
      design,
      spread(1, 40),
      fc.constantFrom('uniform', 'full-wave'),
      ({ width, place, ...rest }, frequencyGHz, model) => {
        const section = {
          ...rest,
          slotWidthMm: width * rest.wallMm,
          slotCentreMm: rest.wallMm * (width / 2 + place * (1 - width)),
        };
        const [{ point, root }] = modesOf(section, [frequencyGHz], model);
        if (point.regime === 'unsolved') {
          expect(['no-root', 'not-passive', 'beyond-solver']).toContain(point.reason);
          return;
        }
        expect(Number.isFinite(point.betaOverK0 + point.alphaOverK0)).toBe(true);
        // The reported α is clamped, so the root itself is checked: Im ζ² = −2αβ.
        expect(root.s.im).toBeLessThan(1e-6);
        solved++;
        expect(point.angleFromAxisDeg === null).toBe(point.regime !== 'leaky');
      },
    ),
    { seed: 1, numRuns: 200 },
  );
  expect(solved).toBeGreaterThan(120);
});
