/** A board's files, as gerbv and KiCad see them. */
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { exportResult, solve } from '../../src/index.js';
import { seededRandom } from '../../src/numerics/random.js';
import { DEBIAN_PYTHON, ROOT, workspace } from '../support/command.js';
import { printed } from '../support/rows.js';

/** Three pixels. */
const BESIDE_MM = 0.06;

function python(space, script, ...args) {
  const { stdout, stderr } = space.run(DEBIAN_PYTHON, [join(ROOT, 'test', 'system', script), ...args]);
  expect(stdout, stderr).toMatch(/^[{[]/m);
  return JSON.parse(stdout.trim().split('\n').at(-1));
}

it('gerbv and KiCad have every slot and via where the result has it, and a ground pour breaks no rule', () => {
  const space = workspace({
    'a.json': { antenna: printed({}, { difference: '0.4 mm' }), band: '24 GHz', tolerances: { samples: 1 } },
  });
  space.synth('solve', 'a.json', '--out', 'result');
  expect(space.synth('export', 'result', '--out', 'out', '--format', 'gerber', 'kicad').status).toBe(0);
  const { slots, geometry } = space.json('result/result.json');
  const { board, guide } = geometry;
  const around = (z, y, halfZ, halfY, beyond) =>
    [-1, 1].flatMap((side) => [
      [z + side * (halfZ + beyond), y],
      [z, y + side * (halfY + beyond)],
    ]);
  const atSlots = (beyond) =>
    slots.flatMap((slot) => around(slot.positionMm, slot.offsetMm, slot.widthMm / 2, slot.lengthMm / 2, beyond));
  const read = (places) => python(space, 'readBoard.py', 'out', '-10 -2 40 10', JSON.stringify(places));
  const places = [...atSlots(-BESIDE_MM), ...atSlots(BESIDE_MM)];
  const { copper } = read(places);
  expect(copper).toEqual([false, true].flatMap((isCopper) => new Array(4 * slots.length).fill(isCopper)));

  const { faults, pads, copper: poured } = python(space, 'pourBoard.py', 'out', JSON.stringify([...places, [0, -30]]));
  expect([faults, poured]).toEqual([[], [...copper, true]]);

  const vias = pads.filter(({ drill, z }) => drill === board.viaDiameterMm && z > -10 && z < 30);
  const rows = [-1, 1].map((side) =>
    vias
      .filter(({ y }) => Math.abs(y - (guide.widthMm + side * board.widthMm) / 2) < 1e-5)
      .map(({ z }) => z)
      .sort((a, b) => a - b),
  );
  expect([rows[0], 2 * rows[0].length, pads.filter(({ number }) => /[12]/.test(number)).length]).toEqual([
    rows[1],
    vias.length,
    2,
  ]);
  // The six gaps before each mouth share what is left of a pitch.
  const inner = rows[0].slice(6, -6);
  expect(inner).toEqual(inner.map((_, i) => expect.closeTo(inner[0] + i * board.viaPitchMm, 4)));
  const gaps = rows[0].slice(1).map((z, i) => (z - rows[0][i]) / board.viaPitchMm);
  expect([Math.min(...gaps) > 0.9999, Math.max(...gaps) < 7 / 6]).toEqual([true, true]);
  expect([rows[0][0] < -board.widthMm / 2, rows[0].at(-1) > slots.at(-1).positionMm + board.widthMm / 2]).toEqual([
    true,
    true,
  ]);
  const atVias = (beyond) =>
    vias.flatMap(({ z, y }) => around(z, y, board.viaDiameterMm / 2, board.viaDiameterMm / 2, beyond));
  expect(read([...atVias(-BESIDE_MM), ...atVias(BESIDE_MM)]).holes).toEqual(
    [true, false].flatMap((isHole) => new Array(4 * vias.length).fill(isHole)),
  );
});

it('gerbv shows no short and nothing finer than the rules, on random boards from 2 to 80 GHz', async () => {
  const random = seededRandom(1, 'boards');
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const mm = (value) => `${value.toFixed(3)} mm`;
  const space = workspace();
  const jobs = [];
  for (const frequencyGHz of [2, 3.5, 5.8, 9, 14, 20, 28, 38, 50, 62, 80]) {
    const [laminate, eps] = pick([
      ['RO3003', 3],
      ['RT/duroid 5880', 2.2],
      ['RO4350B', 3.66],
    ]);
    const wavelengthMm = 299.8 / frequencyGHz / Math.sqrt(eps);
    const diameterMm = Math.max(0.2, 0.06 * wavelengthMm);
    const gapMm = frequencyGHz < 25 ? pick([0.15, 0.2]) : 0.1;
    const board = {
      laminate,
      thickness: mm(Math.min(1.524, (0.05 + 0.05 * random()) * wavelengthMm)),
      width: mm(0.8 * wavelengthMm),
      vias: { diameter: mm(diameterMm), pitch: mm(1.99 * diameterMm) },
      rules: { gap: mm(gapMm), web: '0.19 mm' },
    };
    const [length, pitch, spacing, width] = [0.4, 1.2, 0.3, 0.06].map((share) => mm(share * wavelengthMm));
    const antenna = {
      ...printed(board, { count: 2, length, pitch, spacing, width }),
      groundPlane: { width: mm(1.2 * wavelengthMm) },
    };
    const result = await solve({ antenna, band: `${frequencyGHz} GHz`, tolerances: { samples: 1 } });
    if (result.status !== 'met') continue;
    await exportResult(result, space.path(`${frequencyGHz}`), { formats: ['gerber'] });
    jobs.push([`${frequencyGHz}`, gapMm]);
  }
  expect(jobs.length).toBeGreaterThan(8);
  // The bottom has the guide with both its lines, and four grounds that touch neither.
  expect(python(space, 'inspectCopper.py', JSON.stringify(jobs))).toEqual(
    jobs.map(() => ({ topPieces: 1, bottomPieces: 5, stitched: 5, holesOffCopper: 0, isTooFine: false })),
  );
}, 300_000);
