/** A table of the cross-sections over the band gives what each frequency's own cross-sections give. */
import { max, range } from 'd3-array';
import { expect, it } from 'vitest';
import { slotSolver } from '../src/analysis/longSlot/slotSolver.js';
import { WholeAntenna } from '../src/analysis/WholeAntenna.js';
import { SLOT_RESOLUTIONS } from '../src/antenna/finite/resolution.js';
import { Response } from '../src/antenna/radiation/Response.js';
import { distance } from '../src/numerics/complex.js';
import { once } from '../src/numerics/memoize.js';
import { seededRandom } from '../src/numerics/random.js';
import { antennaOf, profileOf, randomAntenna } from './support/antennas.js';

const FREQUENCIES_GHZ = [8, 8.7, 10.9, 12];
const TAPER = {
  guide: 'WR-90',
  slot: { width: profileOf([0.5, 2, 3, 0.7]), thickness: '1.27 mm', plug: { eps: 2.1 } },
  fill: { thickness: profileOf([2, 3, 2.5]), eps: 3.3 },
  cover: { thickness: '1 mm', eps: 3 },
  length: '300 mm',
  metal: 'brass',
};

const wholeOf = (written, setting) =>
  new WholeAntenna(antennaOf(written), { highestGHz: 12, accuracy: 'standard', ...setting });
const rowsOf = (response) => response.farField().solution.equation.kernels.table.rows.length;

/** The two cut their paths in ky differently, so the panels are made too fine for that to count. */
const FINE_PANELS = { ...SLOT_RESOLUTIONS.standard, panelNodes: 10 };

/** At each frequency: the response with a table, and without. */
function bothOf(written, frequenciesGHz = FREQUENCIES_GHZ) {
  const solvers = [frequenciesGHz[0], undefined].map((lowestGHz) =>
    slotSolver(antennaOf(written), { lowestGHz, highestGHz: 12 }, FINE_PANELS),
  );
  return frequenciesGHz.map((frequencyGHz) =>
    solvers.map((solver) => new Response(once(() => solver.solve(frequencyGHz)))),
  );
}

/** To half of what doubling the resolution may change. */
function expectAlike([tabulated, own]) {
  expect(Math.abs(tabulated.beam.peakFromAxisDeg - own.beam.peakFromAxisDeg)).toBeLessThan(0.025);
  expect(Math.abs(tabulated.beam.gainDbi - own.beam.gainDbi)).toBeLessThan(0.025);
  expect(distance(tabulated.ports.s11, own.ports.s11)).toBeLessThan(2e-3);
}

it('on random antennas, of which most have a table', () => {
  const all = range(16).flatMap((seed) => bothOf(randomAntenna(seededRandom(seed, 'table'))));
  all.forEach(expectAlike);
  expect(all.filter(([tabulated]) => rowsOf(tabulated) > 1).length).toBeGreaterThan(all.length / 2);
});

it('over a band of several stretches, and in its loss', () => {
  for (const [tabulated, own] of bothOf(TAPER, [7, 7.7, 7.8, 12])) {
    expect(rowsOf(tabulated)).toBeGreaterThan(1);
    expectAlike([tabulated, own]);
    expect(tabulated.budget.wallHeat / own.budget.wallHeat).toBeCloseTo(1, 2);
  }
});

it('on a slot of 200 wavelengths, whose phase needs more rows', () => {
  const [[long, own]] = bothOf({ ...TAPER, slot: { width: '0.1 mm', thickness: '1 mm' }, length: '5 m' }, [8]);
  expect(distance(long.ports.s21, own.ports.s21)).toBeLessThan(2e-3);
  expect(rowsOf(long)).toBeGreaterThan(rowsOf(bothOf(TAPER, [8])[0][0]));
});

it.each([
  ['a second surface wave starts within the band', { cover: { thickness: '4 mm', eps: 4.5 } }],
  [
    'a layer hides a resonance between the rows',
    { slot: { ...TAPER.slot, offset: '3 mm' }, fill: { thickness: '5 mm', eps: 10 } },
  ],
])('there is none where %s', (_, changes) => {
  for (const [tabulated, own] of bothOf({ ...TAPER, ...changes })) expect(tabulated.ports).toEqual(own.ports);
});

it('an answer does not depend on the frequencies that were asked before it', () => {
  const [first, second] = [[], [12, 8]].map((before) => {
    const whole = wholeOf(TAPER, { lowestGHz: 8 });
    for (const frequencyGHz of before) whole.responseAt(frequencyGHz);
    return whole.responseAt(9.3).ports;
  });
  expect(first).toEqual(second);
});

it.each([
  ['a wider slot', { slot: { ...TAPER.slot, width: profileOf([0.501, 2.001, 3.001, 0.701]) } }],
  ['a denser fill', { fill: { ...TAPER.fill, eps: 3.301 } }],
  ['a thicker cover', { cover: { ...TAPER.cover, thickness: '1.0001 mm' } }],
  ['a longer slot', { length: '300.01 mm' }],
])('%s, solved to first order on the table, changes S21 as two whole solves say', (_, changes) => {
  const moved = { ...TAPER, ...changes };
  const centre = wholeOf(TAPER, { lowestGHz: 8, keepsFactors: true });
  const near = centre.perturbed(antennaOf(moved));
  const [before, after] = [TAPER, moved].map((written) => wholeOf(written));
  const changeOf = (from, to, frequencyGHz) => {
    const [a, b] = [from, to].map((whole) => whole.responseAt(frequencyGHz).ports.s21);
    return { re: b.re - a.re, im: b.im - a.im };
  };
  const wanted = FREQUENCIES_GHZ.map((frequencyGHz) => changeOf(before, after, frequencyGHz));
  const errors = FREQUENCIES_GHZ.map((frequencyGHz, i) => distance(changeOf(centre, near, frequencyGHz), wanted[i]));
  expect(max(errors)).toBeLessThan(0.05 * max(wanted, ({ re, im }) => Math.hypot(re, im)));
});

it.each([8.6, 9.4])(
  'a neighbour has the gradient of whole solves at %d GHz, between the rows that it solves',
  (frequencyGHz) => {
    const antennaWith = (eps) =>
      antennaOf({
        guide: 'WR-90',
        slot: { width: '2 mm', thickness: '1 mm', plug: { eps, tanDelta: 0.1 } },
        fill: { thickness: '2 mm', eps },
        length: '200 mm',
      });
    const setting = { highestGHz: 11, accuracy: 'standard' };
    const angleOf = (whole) => whole.responseAt(frequencyGHz).beam.peakFromAxisDeg;
    const centre = new WholeAntenna(antennaWith(3), { ...setting, lowestGHz: 8, keepsFactors: true });
    const near = centre.perturbed(antennaWith(3.001));
    const [below, above] = [2.98, 3.02].map((eps) => angleOf(new WholeAntenna(antennaWith(eps), setting)));
    expect(near.responseAt(frequencyGHz).farField().solution.equation.kernels.table.rows.length).toBeGreaterThan(3);
    expect((angleOf(near) - angleOf(centre)) / 0.001 / ((above - below) / 0.04)).toBeCloseTo(1, 1.7);
  },
);
