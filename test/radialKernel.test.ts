/** The kernels between the slots of a row, against closed forms. */
import { expect, it } from 'vitest';
import { admittancesOf, potentialsOf } from '../src/antenna/row/admittances.js';
import { outsideKernel, slowestWaveOf } from '../src/antenna/row/outsideKernel.js';
import { RadialKernel } from '../src/antenna/row/RadialKernel.js';
import { bracketedRoot } from '../src/numerics/bracketedRoot.js';

const layer = (thicknessMm, eps) => ({ thicknessMm, eps, mu: 1, tanDelta: 0 });
function valuesAt(kernel, distance) {
  const values = new Float64Array(4);
  kernel.addAt(distance, values);
  return [...values];
}
/** F = −Q = j·exp(−jρ)/2πρ. */
const freeSpaceAt = (distance) =>
  [1, -1].flatMap((sign) =>
    [Math.sin(distance), Math.cos(distance)].map((part) => (sign * part) / (2 * Math.PI * distance)),
  );

it.each([
  ['no cover', [], 6],
  ['a cover of air', [layer(0.3, 1)], 3],
])('%s has the kernel of free space, as far as it is asked for', (_, cover, digits) => {
  for (const distance of [0.0123, 0.777, 5.432, 16, 31.9, 32]) {
    const found = valuesAt(outsideKernel(cover, 1, distance), distance);
    expect(found.map((value) => distance * value)).toEqual(
      freeSpaceAt(distance).map((value) => expect.closeTo(distance * value, digits)),
    );
  }
  expect(valuesAt(outsideKernel(cover, 1, 8), 8.1)).toEqual([0, 0, 0, 0]);
});

it.each([
  [0.4, 4],
  [0.7, 4],
])('far over a cover %f thick of ε = %d, the kernel is its TM surface wave', (thickness, eps) => {
  const inside = (kt) => Math.sqrt(eps - kt * kt);
  const kt = bracketedRoot(
    (k) => inside(k) * Math.tan(inside(k) * thickness) - eps * Math.sqrt(k * k - 1),
    1,
    Math.sqrt(eps),
    1e-12,
  );
  const k0 = 0.5;
  const cover = [layer(thickness / k0, eps)];
  expect(slowestWaveOf(cover, k0)).toBeCloseTo(kt, 6);
  // A cylindrical wave is exp(−j·kt·ρ)/√ρ.
  const [near, far] = [90, 120].map((distance) => {
    const [re, im] = valuesAt(outsideKernel(cover, k0, 120), distance).map((value) => value * Math.sqrt(distance));
    const [cos, sin] = [Math.cos(kt * distance), Math.sin(kt * distance)];
    return [re * cos - im * sin, re * sin + im * cos];
  });
  expect(Math.hypot(far[0] - near[0], far[1] - near[1]) / Math.hypot(...near)).toBeLessThan(0.02);
});

it('a thick cover’s kernel holds still on a finer grid, though its leaky waves beat faster than its bound ones', () => {
  const [k0, reach] = [4, 16];
  const cover = [layer(4, 1.1)];
  const spectrum = (kt2) => potentialsOf(admittancesOf({ layers: cover, end: 'free space' }, k0, kt2), kt2);
  const kernels = [outsideKernel(cover, k0, reach), RadialKernel.of(spectrum, reach, 1.05, 8)];
  for (const distance of [1.7, 4.9, 7.7, 11.3, 15.1]) {
    const [usual, finer] = kernels.map((kernel) => valuesAt(kernel, distance).map((value) => distance * value));
    expect(usual).toEqual(finer.map((value) => expect.closeTo(value, 6)));
  }
});
