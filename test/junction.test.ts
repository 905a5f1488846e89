import { range, sum } from 'd3-array';
import { expect, it } from 'vitest';
import { narrowingMm } from '../src/analysis/board/equivalentGuide.js';
import { solveJunction } from '../src/antenna/junction/solveJunction.js';
import { tabulated } from '../src/antenna/junction/tabulated.js';
import { uTurn } from '../src/antenna/junction/uTurn.js';
import { yDivider } from '../src/antenna/junction/yDivider.js';
import { analyze, solve } from '../src/index.js';
import { abs, abs2, complex, distance, phasor } from '../src/numerics/complex.js';
import { hankel } from '../src/numerics/hankel.js';
import { rowAmplitudes } from '../src/synthesis/row/rowAmplitudes.js';
import { milledSerpentine, printed, printedArray, printedSerpentine } from './support/rows.js';

const MILLED = { widthMm: 20, solidMm: 20, betweenMm: 2 };
const vias = (widthMm, diameterMm, pitchMm) => ({
  widthMm,
  solidMm: widthMm - narrowingMm(diameterMm, pitchMm),
  betweenMm: 0,
  vias: { diameterMm, pitchMm },
});
/** Both reference planes lie at y = 0. */
const straight = ({ widthMm }, posts) => ({
  posts,
  ports: [-1, 1].map((outward) => ({ at: [0, 0], outward, wallEnds: [[widthMm / 2, 0]] })),
});

// Abramowitz and Stegun, tables 9.1 and 9.2.
it.each([
  [1, [0.7651977, -0.088257, 0.4400506, 0.7812128, 0.1149035, 1.6506826]],
  [10, [-0.2459358, -0.0556712, 0.0434727, -0.2490154, 0.2546303, 0.0058681]],
])('Hankel’s functions at %d are those of the tables', (x, expected) => {
  const values = new Float64Array(6);
  hankel(x, 3, values);
  expect([...values]).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});

it('a post in the middle of a guide has the reactance of Marcuvitz', () => {
  // Waveguide Handbook, section 5.11, for a thin post.
  const [a, d, beta] = [20, 0.4, 0.15];
  const k = Math.hypot(beta, Math.PI / a);
  const series = sum(range(3, 2000, 2), (n) => 1 / Math.sqrt(n * n - ((k * a) / Math.PI) ** 2) - 1 / n);
  const reactance = ((a * beta) / (4 * Math.PI)) * (Math.log((4 * a) / (Math.PI * d)) - 2 + 2 * series);
  const [[{ re, im }]] = solveJunction(
    MILLED,
    straight(MILLED, [
      [a / 2, 0, a / 25 / Math.PI],
      [0, 0, d],
    ]),
    beta,
  );
  // A shunt jX reflects −1/(1 + 2jX).
  expect([re, im]).toEqual([-1, 2 * reactance].map((part) => expect.closeTo(part / (1 + 4 * reactance ** 2), 2)));
});

it.each([
  [5.2, 0.4, 0.8],
  [5.2, 0.5, 0.7],
  [12, 0.8, 1.4],
])(
  'rows %s mm apart, of %s mm vias every %s mm, carry the wave of their solid guide',
  (widthMm, diameterMm, pitchMm) => {
    const walls = vias(widthMm, diameterMm, pitchMm);
    const [[reflected], [passed]] = solveJunction(
      walls,
      straight(walls, [[widthMm / 2, 0, diameterMm]]),
      3 / walls.solidMm,
    );
    expect(abs(reflected)).toBeLessThan(0.002);
    // Between its readings the wave goes 1.7 widths, so this is a width within 0.02 %.
    expect(distance(passed, phasor(0))).toBeLessThan(0.0015);
  },
);

it.each([
  ['a milled bend', MILLED, uTurn(MILLED)],
  ['a bend of vias', vias(5.2, 0.4, 0.7), uTurn(vias(5.2, 0.4, 0.7))],
  ['a milled divider', MILLED, yDivider(MILLED, 2)],
  ['a divider of vias', vias(5.8, 0.4, 0.7), yDivider(vias(5.8, 0.4, 0.7), 0)],
])('%s is matched, reciprocal and lossless', (_, walls, junction) => {
  const s = solveJunction(walls, junction.shapeOf(walls, 0.93), 3 / walls.solidMm);
  expect(abs(s[0][0])).toBeLessThan(0.08);
  s.forEach((row, i) => {
    expect(sum(row, abs2)).toBeCloseTo(1, 2);
    for (const [j, entry] of row.entries()) expect(distance(entry, s[j][i])).toBeLessThan(0.004);
  });
});

it('a divider’s table follows its trapped mode', () => {
  const junction = yDivider(MILLED, 1);
  for (const phase of [4.12, 4.33]) {
    const beta = phase / MILLED.solidMm;
    const [[solved], [read]] = [
      solveJunction(MILLED, junction.shapeOf(MILLED), beta),
      tabulated(junction, MILLED, complex(0, beta))(),
    ];
    expect(distance(solved[0], read[0])).toBeLessThan(0.01);
  }
});

it('a taper of three or four rows is Chebyshev’s', () => {
  // From T(x₀) = 10 in each order: x₀² = 5.5 gives x₀²/(2·x₀² − 2), and x₀ = 1.5404 gives x₀²/(3·x₀² − 3).
  const ratios = [3, 4].map((count) => rowAmplitudes(count, -20)).map(([outer, inner]) => outer / inner);
  expect(ratios).toEqual([expect.closeTo(0.6111, 2), expect.closeTo(0.5761, 2)]);
});

it('an array of one row is that row', async () => {
  const { array: _, ...row } = printedArray(1);
  expect(await analyze(printedArray(1), ['24 GHz'])).toEqual(await analyze(row, ['24 GHz']));
});

it('a load adds the reflection that the two-port gives it, and the power budget still sums to 1', async () => {
  const antenna = printed({}, { length: '2.6 mm' });
  const loaded = { ...antenna, load: { reflection: '-6.0206 dB' } };
  const [[{ s11, s21, s22 }], [withLoad]] = await Promise.all([antenna, loaded].map((one) => analyze(one, ['24 GHz'])));
  // S11 + S21²·Γ/(1 − S22·Γ), with Γ = 1/2.
  const [size, phase] = [
    Math.hypot(...s21) ** 2 / Math.hypot(2 - s22[0], s22[1]),
    2 * Math.atan2(s21[1], s21[0]) + Math.atan2(s22[1], 2 - s22[0]),
  ];
  expect(withLoad.s11).toEqual(
    [s11[0] + size * Math.cos(phase), s11[1] + size * Math.sin(phase)].map((part) => expect.closeTo(part, 4)),
  );
  const { radiation } = await solve({ antenna: loaded, band: '24 GHz' });
  expect(sum(Object.values(radiation[0].budget))).toBeCloseTo(1, 2);
});

it('a load of unknown phase costs yield where one phase alone would pass', async () => {
  const antenna = printed({}, { length: '2.6 mm' }, { load: { reflection: '-12 dB' } });
  const levels = async (load) => (await solve({ antenna: { ...antenna, load }, band: '24 GHz' })).metrics.reflection;
  const own = await levels(antenna.load);
  const shareWith = async (load, max) =>
    (
      await solve({
        antenna: { ...antenna, load },
        band: '24 GHz',
        limits: { reflection: { max } },
        tolerances: { samples: 30 },
      })
    ).yield.share;
  const share = await shareWith(antenna.load, `${own} dB`);
  expect([share > 0.03, share < 0.97]).toEqual([true, true]);
});

it('a short doubles a weak slot’s field half a guide wavelength behind it, and cancels it at three quarters', async () => {
  const slots = { thickness: '1 mm', direction: 'across', list: [{ position: '0 mm', length: '6 mm', width: '1 mm' }] };
  // WR-90's guide wavelength is 39.707 mm at 10 GHz.
  const gainWith = async (load) => (await analyze({ guide: 'WR-90', slots, load }, ['10 GHz']))[0].gainDbi;
  const [matched, doubled, cancelled] = await Promise.all(
    ['matched', { short: '19.854 mm' }, { short: '29.78 mm' }].map(gainWith),
  );
  expect(doubled - matched).toBeCloseTo(6.02, 1);
  expect(cancelled - matched).toBeLessThan(-30);
});

it.each([
  [{ ...printedArray(4), array: { count: 4, taper: '-30 dB' } }, /^antenna\.array\.taper: .* write '-24 dB' or more/],
  [{ ...printedArray(4), array: { count: 4, taper: 'Taylor' } }, /^antenna\.array\.taper/],
  [{ ...printedSerpentine(), array: { count: 2 } }, /^antenna\.array: needs straight rows/],
  [printedSerpentine({ run: '8 mm' }), /too near a bend/],
  [printedSerpentine({ count: 1 }), /^antenna\.slots\.count/],
  [printedSerpentine({ pitch: '5 mm' }), /^antenna\.slots\.pitch: has no meaning/],
  [{ ...milledSerpentine(), fill: { eps: 2, thickness: '2 mm' } }, /^antenna\.fill: has no place in a serpentine/],
  [printed({}, {}, { load: { short: '1 mm' } }), /too near a bend or the short/],
])('a bad serpentine, array or load is refused: %#', (antenna, message) =>
  expect(analyze(antenna, ['24 GHz'])).rejects.toThrow(message),
);
