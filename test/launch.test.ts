import fc from 'fast-check';
import { expect, it } from 'vitest';
import { artworkOf } from '../src/analysis/board/artworkOf.js';
import { launchNetwork } from '../src/analysis/board/launchNetwork.js';
import { viaRun } from '../src/analysis/layout/viaRun.js';
import { wavenumber } from '../src/antenna/crossSection.js';
import { abs } from '../src/numerics/complex.js';
import { linspace } from '../src/numerics/linspace.js';
import { planStudy } from '../src/synthesis/plan/planStudy.js';
import simulated from './fixtures/launches.json';

function antennaOf([material, thickness, width, diameter, pitch, [from, to]], length = 10) {
  const vias = { diameter: `${diameter} mm`, pitch: `${pitch} mm` };
  const board = {
    laminate: { material, tanDelta: 0 },
    thickness: `${thickness} mm`,
    roughness: '0 mm',
    width: `${width} mm`,
    vias,
  };
  const antenna = { board, slot: { width: '0.3 mm' }, length: `${length} mm` };
  return planStudy({ antenna, band: `${from} to ${to} GHz` }).space.at([]).antenna;
}

it.each(simulated)(
  'a launch agrees with openEMS on a board that it was not fitted to: $board',
  ({ board: row, s11, s21Db }) => {
    const { construction, guide } = antennaOf(row);
    const board = { ...construction.board, effective: undefined };
    linspace(...row[5], 5).forEach((frequencyGHz, i) => {
      const [[reflected], [passed]] = launchNetwork(
        board,
        board.launch.neck,
        guide.widthMm,
        wavenumber(frequencyGHz),
      ).s;
      expect(Math.abs(abs(reflected) - Math.hypot(...s11[i]))).toBeLessThan(0.05);
      // The phase decides how it adds to the slots' own reflection.
      expect(Math.hypot(reflected.re - s11[i][0], reflected.im - s11[i][1])).toBeLessThan(0.06);
      expect(Math.abs(20 * Math.log10(abs(passed)) - s21Db[i])).toBeLessThan(0.15);
    });
  },
);

it('the last vias stand one ring from each mouth, whatever the length', () => {
  for (const length of [10, 10.13, 10.27, 10.39]) {
    const { vias, plane, board } = artworkOf(antennaOf(simulated[3].board, length), 76);
    const places = vias.map(({ at }) => at[0]);
    const ringMm = 0.1 + board.rules.slotToViaMm;
    expect(Math.min(...places) - plane.z[0]).toBeCloseTo(ringMm, 6);
    expect(plane.z[1] - Math.max(...places)).toBeCloseTo(ringMm, 6);
  }
});

it('a run of vias fills its length, with no gap under the pitch or a sixth over it', () => {
  const run = fc.property(
    fc.integer({ min: 600, max: 9000 }),
    fc.integer({ min: 30, max: 200 }),
    (hundredths, size) => {
      const pitch = size / 100;
      const places = viaRun((hundredths * pitch) / 100, pitch);
      const gaps = places.slice(1).map((place, i) => (place - places[i]) / pitch);
      expect(places.at(-1)).toBeCloseTo((hundredths * pitch) / 100, 6);
      expect(Math.min(...gaps)).toBeGreaterThan(1 - 1e-6);
      expect(Math.max(...gaps)).toBeLessThan(7 / 6);
    },
  );
  fc.assert(run, { seed: 1 });
});
