import { range, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { closedDominantMode } from '../src/antenna/modes/closedGuide.js';
import { wallLossShift } from '../src/antenna/wallLoss.js';
import { broad, closedBeta, k0At, layer, narrow, pointOf } from './support/sections.js';

describe('wall loss', () => {
  // Pozar, Microwave Engineering: α = Rs·(2bπ² + a³k²)/(a³·b·β·k·η), in SI units, for a guide filled with ε.
  function textbookAlphaOverK0(eps) {
    const [a, b, k0] = [0.023, 0.01, 1000 * k0At(9)];
    const k = k0 * Math.sqrt(eps);
    const beta = Math.sqrt(k * k - (Math.PI / a) ** 2);
    const resistance = Math.sqrt((Math.PI * 9e9 * 4e-7 * Math.PI) / 5.8e7);
    return (
      (resistance * (2 * b * Math.PI ** 2 + a ** 3 * k * k)) /
      (a ** 3 * b * beta * k * (376.7303 / Math.sqrt(eps))) /
      k0
    );
  }

  it.each([1, 2.5])('is the closed guide’s textbook attenuation, for either wall and ε = %d', (eps) => {
    const beta = Math.sqrt(closedBeta(9) ** 2 + eps - 1);
    for (const section of [
      narrow({ fill: [layer(9, eps), layer(14, eps)] }),
      broad({ fill: [layer(4, eps), layer(6, eps)] }),
    ]) {
      expect(
        -wallLossShift({ ...section, conductivity: 5.8e7 }, k0At(9)).im / (2 * beta) / textbookAlphaOverK0(eps),
      ).toBeCloseTo(1, 5);
    }
  });

  it('raises β by as much as α, as a surface impedance of (1 + j)·Rs does', () => {
    const point = pointOf(broad({ slotCentreMm: 11.5, conductivity: 5.8e7 }), 9, 'uniform');
    expect((point.betaOverK0 - closedBeta(9)) / textbookAlphaOverK0(1)).toBeCloseTo(1, 2);
  });

  it('adds to α', () => {
    const point = pointOf(broad({ slotCentreMm: 11.5, conductivity: 5.8e7 }), 9, 'uniform');
    expect(point.alphaOverK0 / textbookAlphaOverK0(1)).toBeCloseTo(1, 3);
  });
});

/** α = Rs·∮|H|²/(4P) from the closed-form field in each of two layers, one of which it only decays into. */
describe.each([
  ['narrow', narrow({ fill: [layer(18), layer(5, 6, 1.5)] })],
  ['narrow', narrow({ fill: [layer(5, 6, 1.5), layer(18)] })],
  ['broad', broad({ fill: [layer(6), layer(4, 6, 1.5)] })],
])('wall loss of a layered guide with a %s-wall slot', (wall, section) => {
  it('is that of the power-loss integral', () => {
    const [k0, isTe] = [k0At(9), wall === 'narrow'];
    const span = section.wallMm * k0;
    const kx2 = isTe ? 0 : (Math.PI / span) ** 2;
    const kt2 = closedDominantMode(section, k0) + kx2;
    expect(kt2).toBeGreaterThan(1);
    const layers = section.fill.map(({ thicknessMm, eps, mu }) => {
      const [depth, g2] = [thicknessMm * k0, eps * mu - kt2];
      const g = Math.sqrt(Math.abs(g2));
      const [sin, cos] = g2 > 0 ? [Math.sin, Math.cos] : [Math.sinh, Math.cosh];
      // From the layer's own wall, and 1 where the layers meet: E of a TE mode, or H of a TM one.
      const field = (z) => (isTe ? sin(g * z) / sin(g * depth) : cos(g * z) / cos(g * depth));
      const axial = (z) => (g * cos(g * z)) / sin(g * depth) / mu;
      const integral = (f) => (depth * sum(range(4000), (i) => f((depth * (i + 0.5)) / 4000))) / 4000;
      return isTe
        ? {
            carried: (span * integral((z) => field(z) ** 2)) / mu,
            lost: span * axial(0) ** 2 + 2 * integral((z) => axial(z) ** 2 + (kt2 * field(z) ** 2) / mu ** 2),
          }
        : {
            carried: ((span / 2) * kt2 * integral((z) => field(z) ** 2)) / eps,
            lost: (span / 2) * kt2 * field(0) ** 2 + 2 * kx2 * integral((z) => field(z) ** 2),
          };
    });
    const resistance = Math.sqrt((Math.PI * 9e9 * 4e-7 * Math.PI) / 5.8e7) / 376.7303;
    const twoBetaAlpha = (resistance * sum(layers, ({ lost }) => lost)) / sum(layers, ({ carried }) => carried);
    expect(-wallLossShift({ ...section, conductivity: 5.8e7 }, k0).im / twoBetaAlpha).toBeCloseTo(1, 5);
  });
});
