import { describe, expect, it } from 'vitest';
import { wallLossShift } from '../src/antenna/wallLoss.js';
import thick from './fixtures/thick.json';
import { apart, broad, closedBeta, k0At, layer, narrow, pointOf, thickSectionOf } from './support/sections.js';

describe.each([
  ['fullWave', 2e-5],
  ['fem', 6e-5],
])('against the %s reference', (key, tolerance) => {
  it.each(thick.filter((row) => row[key]))('$name', (row) => {
    const point = pointOf(thickSectionOf(row), row.frequencyGHz);
    expect(apart(point, row[key])).toBeLessThan(tolerance);
    expect(point.warnings).not.toContain('unconverged');
  });
});

it.each([
  ['narrow', narrow({ slotWidthMm: 2, slotCentreMm: 3, cover: [layer(0.5, 3)] })],
  ['broad', broad({ slotWidthMm: 2 })],
])('a %s wall that thins tends to the thin-wall answer', (_, section) => {
  const thin = pointOf(section);
  const pointAt = (thicknessMm) => pointOf({ ...section, channel: layer(thicknessMm) });
  const distances = [1e-1, 1e-2, 1e-3, 1e-4, 1e-6].map((thicknessMm) => apart(pointAt(thicknessMm), thin));
  expect(distances.every((distance, i) => i === 0 || distance < distances[i - 1] / 4)).toBe(true);
  expect(distances[4]).toBeLessThan(1e-6);
  // The basis changes from right angles to knife edges at a thousandth of the slot's width.
  expect(apart(pointAt(2.001e-3), pointAt(1.999e-3))).toBeLessThan(1e-5);
});

it('the channel’s own walls lose what its current says', () => {
  const [k0, widthMm, conductivity] = [k0At(9), 0.02, 5.8e7];
  const depthMm = Math.PI / 2 / k0 / Math.sqrt(1 - closedBeta(9) ** 2);
  const resistance = Math.sqrt((Math.PI * 9e9 * 4e-7 * Math.PI) / conductivity) / 376.7303;
  // A hairline channel a quarter wave deep shows a short, so the guide's wall current H runs on into it.
  const section = narrow({ slotWidthMm: widthMm, channel: layer(depthMm) });
  const [perfect, lossy] = [undefined, conductivity].map((metal) => pointOf({ ...section, conductivity: metal }));
  const guideWalls = -wallLossShift({ ...section, conductivity }, k0).im / (2 * closedBeta(9));
  // Two plates carry H_y = H·cos(γz) and H_z = H·(β/γ)·sin(γz); the guide carries β·a·b/4 for H = γ.
  const plates = (2 * (resistance / 2) * ((k0 * depthMm) / 2)) / (2 * ((closedBeta(9) * 23 * 10 * k0 * k0) / 4));
  expect((lossy.alphaOverK0 - perfect.alphaOverK0 - guideWalls) / plates).toBeCloseTo(1, 1);
});
