/** Arrays of any count, and with a taper. */
import { extent, range, sum } from 'd3-array';
import { expect, it } from 'vitest';
import { artworkOf } from '../../src/analysis/board/artworkOf.js';
import { channelOf } from '../../src/analysis/layout/channelOf.js';
import { treeNetwork } from '../../src/analysis/layout/dividerTree.js';
import { guidePlanOf } from '../../src/analysis/layout/guidePlanOf.js';
import { analyze } from '../../src/index.js';
import { abs2, complex, div } from '../../src/numerics/complex.js';
import { planStudy } from '../../src/synthesis/plan/planStudy.js';
import { rowAmplitudes } from '../../src/synthesis/row/rowAmplitudes.js';
import { arrayOf } from '../../src/synthesis/row/sizeDividers.js';
import { printedArray } from '../support/rows.js';

const antennaOf = (antenna, band) => planStudy({ antenna, band }).space.at([]).antenna;
const ARRAYS = range(2, 17).flatMap((count) => [{ count }, { count, taper: '-20 dB' }]);

it.each([
  [3, undefined],
  [4, -20],
  [5, -18],
])('a tree feeds %i rows in phase, in the shares of a taper of %s dB', (count, taperDb) => {
  const walls = { widthMm: 1, solidMm: 1, betweenMm: 0.1 };
  const { s } = treeNetwork(arrayOf(walls, count, taperDb, Math.hypot(3.4, Math.PI)), complex(0, 3.4));
  const [reflected, ...waves] = s.map(([wave]) => wave);
  const wanted = rowAmplitudes(count, taperDb);
  const relative = waves.map((wave) => div(wave, waves[0]));
  const [early, late] = extent(relative, ({ re, im }) => Math.atan2(im, re));
  // Phases within ±0.1 rad cost under 0.05 dB of gain.
  expect(late - early).toBeLessThan(0.2);
  relative.forEach((wave, i) => {
    expect(Math.abs(10 * Math.log10(abs2(wave) * (wanted[0] / wanted[i]) ** 2))).toBeLessThan(0.7);
  });
  expect(abs2(reflected) + sum(waves, abs2)).toBeCloseTo(1, 2);
});

it('every printed tree keeps its vias a pitch apart, and leaves no gap of two in a wall', () => {
  for (const array of ARRAYS) {
    const { vias } = artworkOf(antennaOf({ ...printedArray(2), array }, '24 GHz'), 24);
    const nearest = vias.map(({ at: [z, y] }, i) =>
      vias.reduce(
        (least, { at }, j) =>
          i === j || Math.abs(at[0] - z) > 2 ? least : Math.min(least, Math.hypot(at[0] - z, at[1] - y)),
        2,
      ),
    );
    const [least, most] = extent(nearest);
    expect([array, least > 0.69, most < 1]).toEqual([array, true, true]);
  }
});

it('every milled tree is one channel, with an island between each two rows', () => {
  const slots = {
    layout: 'alternating',
    count: 4,
    thickness: '1 mm',
    width: '1.5 mm',
    length: '14 mm',
    pitch: '18 mm',
    displacement: '2 mm',
  };
  for (const array of ARRAYS) {
    const { islands } = channelOf(guidePlanOf(antennaOf({ guide: 'WR-90', slots, array }, '10 GHz')));
    expect([array, islands.length]).toEqual([array, array.count - 1]);
  }
});

it('three tapered rows are as a solver of every via has them', async () => {
  const antenna = { ...printedArray(3, { launch: 'none' }), array: { count: 3, taper: '-17 dB' } };
  const [{ gainDbi, peakFromAxisDeg, sideLobeDb, s11 }] = await analyze(antenna, ['23.3 GHz', '24 GHz']);
  // From test/fixtures/generators/layout.py, on the exported plan.
  expect(Math.abs(peakFromAxisDeg - 86.2)).toBeLessThan(0.7);
  expect(Math.abs(gainDbi - 5.31)).toBeLessThan(0.4);
  expect(Math.abs(sideLobeDb + 6.1)).toBeLessThan(1);
  expect(Math.abs(Math.hypot(...s11) - 10 ** (-3.1 / 20))).toBeLessThan(0.04);
});
