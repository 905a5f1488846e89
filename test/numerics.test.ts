import { expect, it } from 'vitest';
import { besselEnvelope, besselJ, realBesselJ, sphericalBessel } from '../src/numerics/bessel.js';
import { bracketedRoot } from '../src/numerics/bracketedRoot.js';
import { add, complex, distance, div, exp, mul, phasor, scale, sqrt, sub } from '../src/numerics/complex.js';
import { complexZeros } from '../src/numerics/complexZeros.js';
import { contourRule } from '../src/numerics/contourRule.js';
import { forEachGaussNode } from '../src/numerics/gaussLegendre.js';
import { putCosAndSinc } from '../src/numerics/pairs.js';
import { seededRandom } from '../src/numerics/random.js';
import { shorterBlend } from '../src/numerics/shorterBlend.js';
import { spectrumOf } from '../src/numerics/spectrumOf.js';
import { backSubstitute, eliminateDownTo } from '../src/numerics/symmetricElimination.js';

/** Bessel's integral (DLMF 10.9.2), for which the midpoint rule converges geometrically. */
function besselIntegral(order, re, im) {
  const count = 600;
  let sum = complex(0);
  for (let i = 0; i < count; i++) {
    const angle = (Math.PI * (i + 0.5)) / count;
    const [a, b] = [re * Math.sin(angle) - order * angle, im * Math.sin(angle)];
    sum = add(sum, complex((Math.cos(a) * Math.cosh(b)) / count, (-Math.sin(a) * Math.sinh(b)) / count));
  }
  return sum;
}

it.each([
  [1e-9, 0],
  [0.3, 0.3],
  [2.5, 2],
  [17, 1],
  [140, 0],
])('Bessel functions at %d + %dj match their integral', (re, im) => {
  const values = new Float64Array(72);
  besselJ(re, im, 36, values);
  for (const order of [0, 1, 7, 35]) {
    expect(distance(complex(values[2 * order], values[2 * order + 1]), besselIntegral(order, re, im))).toBeLessThan(
      1e-9,
    );
  }
});

it.each([0, 1e-7, -0.8, 3, 9])('Bessel functions at the real %d match their integral', (x) => {
  const values = new Float64Array(12);
  realBesselJ(x, 12, values, 0);
  for (const order of [0, 1, 4, 11]) expect(values[order]).toBeCloseTo(besselIntegral(order, x, 0).re, 11);
});

it.each([0, 0.01, 2, 6.9, 7.1, 40])("spherical Bessel functions at %d match Poisson's integral", (x) => {
  const values = new Float64Array(14);
  sphericalBessel(x, Math.sin(x), Math.cos(x), values);
  for (const order of [0, 1, 5]) {
    // DLMF 10.54.1
    let integral = 0;
    forEachGaussNode(-1, 1, 60, (t, weight) => {
      integral += weight * Math.cos(x * t) * (1 - t * t) ** order;
    });
    expect(values[order]).toBeCloseTo(((x / 2) ** order / (2 * [1, 1, 2, 6, 24, 120][order])) * integral, 8);
  }
});

it.each([complex(0.1, -0.01), complex(3, -0.2), complex(-20, -1)])(
  'the series for cos x and sin(x)/x give Euler’s, at x² = %o',
  (square) => {
    const x = sqrt(square);
    const [rising, falling] = [1, -1].map((way) => exp(mul(complex(0, way), x)));
    const out = Float64Array.of(square.re, square.im, 0, 0);
    putCosAndSinc(out, 0);
    expect(distance(complex(out[0], out[1]), scale(add(rising, falling), 0.5))).toBeLessThan(1e-11);
    expect(distance(complex(out[2], out[3]), div(sub(rising, falling), mul(complex(0, 2), x)))).toBeLessThan(1e-11);
  },
);

it.each([1, 2, 94, 189, 190])('the spectrum of %d even values is their sum, to 1e-6 of its peak', (count) => {
  const random = seededRandom(count, 'spectrum');
  const spectrum = spectrumOf(Float64Array.from({ length: 2 * count }, (_, at) => (at % 2 ? 0.6 : 0.8)));
  for (const phase of [0, ...Array.from({ length: 50 }, () => 14 * random() - 7)]) {
    let sum = complex(0);
    for (let n = 0; n < count; n++) sum = add(sum, mul(complex(0.8, 0.6), phasor(phase * (n - (count >> 1)))));
    expect(distance(spectrum(phase), sum)).toBeLessThan(1e-6 * count);
  }
});

it('the envelope, times exp(jx), is the Bessel function', () => {
  const values = new Float64Array(16);
  besselEnvelope(21, 8, values);
  for (const order of [0, 1, 7]) {
    expect(values[2 * order] * Math.cos(21) - values[2 * order + 1] * Math.sin(21)).toBeCloseTo(
      besselIntegral(order, 21, 0).re,
      11,
    );
  }
});

it('an n-point Gauss rule is exact to degree 2n − 1', () => {
  let sum = 0;
  forEachGaussNode(0, 2, 5, (x, weight) => {
    sum += weight * x ** 9;
  });
  expect(sum).toBeCloseTo(2 ** 10 / 10, 10);
});

it.each([1, 1e-4])('the contour passes above a pole at %d', (pole) => {
  const rule = contourRule([complex(1, 1), complex(3)], { singularities: [complex(pole)], frequency: 0.1 }, 9);
  const integral = rule.reduce(
    (sum, { at, weight }) => add(sum, div(weight, sub(mul(at, at), complex(pole * pole)))),
    complex(0),
  );
  const exact = complex(Math.log((3 - pole) / (3 + pole)) / (2 * pole), -Math.PI / (2 * pole));
  expect(distance(integral, exact) * pole).toBeLessThan(1e-8);
});

it('every zero in a region is found, close ones too, and none outside it', () => {
  const inside = [complex(0.2, 0.5), complex(0.2005, 0.5), complex(0.8, 0.1)];
  const f = (z) => [...inside, complex(1.5, 0.5)].reduce((product, zero) => mul(product, sub(z, zero)), complex(1));
  const zeros = complexZeros(f, { at: complex, locate: (z) => [z.re, z.im] }, []).sort((a, b) => a.re - b.re);
  expect(zeros.map((zero, i) => distance(zero, inside[i]) < 1e-9)).toEqual([true, true, true]);
});

it('a bracketed root is found to the tolerance', () => {
  expect(bracketedRoot((x) => x ** 3 - 2, 0, 50, 1e-12)).toBeCloseTo(Math.cbrt(2), 11);
});

it('elimination gives the Schur complement and the solution', () => {
  // M = [[2, j], [j, 1]] and v = (1, 1) give x = ((1 − j)/3, (2 − j)/3) and vᵀx = 1 − 2j/3.
  const matrix = Float64Array.of(0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 0, 0, 1, 0, 0, 1, 1, 0);
  eliminateDownTo(matrix, 3, 1);
  expect(distance(complex(matrix[0], matrix[1]), complex(-1, 2 / 3))).toBeLessThan(1e-14);
  const [, x, y] = backSubstitute(matrix, 3, [complex(-1)]);
  expect(distance(x, complex(1 / 3, -1 / 3)) + distance(y, complex(2 / 3, -1 / 3))).toBeLessThan(1e-14);
});

it('shortens a blend to its rank, and keeps its kernel at every place', () => {
  const of = (count, valueAt) => Float64Array.from({ length: count }, (_, i) => valueAt(i));
  const blendOf = () => ({
    kernels: [0, 1, 2, 3, 4].map((m) => of(30, (d) => Math.cos(d + m) + 1e-7 * Math.sin(m * d * d))),
    weights: [0, 1, 2, 3, 4].map((m) => of(6, (place) => Math.cos(m * place))),
  });
  const kernelAt = ({ kernels, weights }, place, d) =>
    kernels.reduce((total, kernel, m) => total + weights[m][place] * kernel[d], 0);
  const short = shorterBlend(blendOf(), new Array(5).fill(1e-5));
  expect(short.kernels).toHaveLength(2);
  for (let place = 0; place < 6; place++)
    for (let d = 0; d < 30; d++) expect(kernelAt(short, place, d)).toBeCloseTo(kernelAt(blendOf(), place, d), 5);
});
