import { readFileSync } from 'node:fs';
import { sum } from 'd3-array';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { roughnessFactor, solidWidthMm } from '../src/analysis/board/equivalentGuide.js';
import { taperOf } from '../src/analysis/board/launchOf.js';
import { groundedCoplanar, microstrip } from '../src/antenna/network/planarLines.js';
import { trapezoidsOf } from '../src/export/board/kicadFootprint.js';
import { exportResult, solve } from '../src/index.js';
import { workspace } from './support/command.js';
import { printed } from './support/rows.js';

const solved = (antenna, fields = {}) => solve({ antenna, band: '24 GHz', tolerances: { samples: 2 }, ...fields });

// By test/fixtures/generators/vias.py.
it.each([
  [5.9, 0.4, 0.7, 5.62],
  [6, 0.5, 1, 5.687],
  [5, 0.8, 1, 4.338],
])(
  'rows %s mm apart, of %s mm vias every %s mm, are cut off as a solid guide of %s mm is',
  (widthMm, viaDiameterMm, viaPitchMm, solidMm) => {
    expect(Math.abs(solidWidthMm({ widthMm, viaDiameterMm, viaPitchMm }) / solidMm - 1)).toBeLessThan(0.003);
  },
);

it('a board radiates as its solid guide does', async () => {
  const { geometry, metrics } = await solved(printed({ roughness: '0 µm', launch: 'none' }));
  expect(geometry.board).toMatchObject({ widthMm: 5.9, viaDiameterMm: 0.4, viaPitchMm: 0.7, laminate: 'RO3003' });
  expect(geometry.guide.widthMm).toBeCloseTo(5.62, 2);
  const solid = {
    guide: { width: `${geometry.guide.widthMm} mm`, height: '0.762 mm' },
    fill: { material: 'RO3003', thickness: '0.762 mm' },
    metal: 'copper',
    slots: { ...printed().slots, thickness: '35 µm' },
  };
  expect(metrics.gain).toBeCloseTo((await solve({ antenna: solid, band: '24 GHz' })).metrics.gain, 1);
});

it('roughness at most doubles the copper’s resistance, and raises it by 60 % at a skin depth', () => {
  // Copper's skin depth is 0.661 µm at 10 GHz.
  expect([0, 0.000661, 1].map((roughnessMm) => roughnessFactor(roughnessMm, 5.8e7, 10))).toEqual([
    1,
    expect.closeTo(1.605, 2),
    expect.closeTo(2, 4),
  ]);
});

it('FR-4’s ε falls by 1.47 times its ε″ a decade, as Kramers and Kronig ask of a steady loss', async () => {
  const { geometry } = await solved(printed({ laminate: 'FR-4', thickness: '1.6 mm', width: '12 mm' }), {
    band: '10 GHz',
  });
  expect(geometry.board.eps).toBeCloseTo(4.4 - 1.466 * 4.4 * 0.015, 3);
});

it('a microstrip has the textbook impedance', () => {
  // Pozar, Microwave Engineering, example 3.7: 50 Ω on ε = 9.9 is 0.9654 as wide as high.
  expect(microstrip(0.9654, 9.9)).toEqual({ ohms: expect.closeTo(50, 0), epsEffective: expect.closeTo(6.665, 1) });
});

it('a coplanar line with its ground far below has the impedance of conformal mapping', () => {
  // With k = 1/√2, K(k) = K(k′), and Z = 30π/√((ε + 1)/2).
  expect(groundedCoplanar(1, (Math.SQRT2 - 1) / 2, 1000, 7).ohms).toBeCloseTo((30 * Math.PI) / 2, 0);
});

it('a launch’s mouth lies between the line and the guide in impedance, and a steep taper is longer', () => {
  // (π²/8)·(h/a)·η/√(ε − (λ/2a)²) is 17.0 Ω for this guide.
  const { lineWidthMm, mouthWidthMm, taperLengthMm } = taperOf(3.66, 0.508, 10.5, 10.75);
  const [line, mouth] = [lineWidthMm, mouthWidthMm].map((widthMm) => microstrip(widthMm / 0.508, 3.66));
  expect(line.ohms).toBeCloseTo(50, 1);
  expect(mouth.ohms).toBeGreaterThan(17);
  expect(mouth.ohms).toBeLessThan(Math.sqrt(17 * 50));
  expect(taperLengthMm / (27.89 / Math.sqrt(line.epsEffective))).toBeGreaterThan(0.65);
});

it('a board house’s tolerances are the default, and a spread by ε alone is told', async () => {
  const { yield: samples, warnings } = await solved(
    printed({ launch: 'none' }, { count: 12, length: '2 mm', spacing: '2.3 mm' }),
    { scan: { from: '90 deg', tolerance: '0.5 deg' }, tolerances: { board: { etching: '10 µm' }, samples: 2 } },
  );
  const stated = Object.fromEntries(
    samples.tolerances.map(({ path, tolerance }) => [path, Number(tolerance.toFixed(3))]),
  );
  // RO3003 is held to ±0.04 and ±5 %.
  expect(stated).toMatchObject({
    'board.etching': 0.01,
    'board.width': 0.05,
    'board.eps': 0.04,
    'board.thickness': 0.038,
    'board.registration': 0.05,
  });
  expect(Object.keys(stated)).toEqual(
    expect.arrayContaining(['board.viaDiameter', 'board.roughness', 'board.eachSlot']),
  );
  // Δcos θ = Δε/(2·β/k0), with β/k0 = 1.33, where no launch reflects a second beam.
  expect(warnings.find(({ code }) => code === 'eps-spread').message).toMatch(/spreads the beam by ±0\.[89]/);
});

it.each([
  [printed({}, { width: '0.08 mm' }), /least gap/],
  [printed({ rules: { drill: '0.5 mm' } }), /least drill/],
  [printed({ vias: { diameter: '0.4 mm', pitch: '0.5 mm' } }), /web between vias/],
  [printed({ width: '4.6 mm' }, { length: '4 mm' }), /too near the vias/],
])('a board that breaks a design rule is unmet: %#', async (antenna, name) => {
  const { status, targets } = await solved(antenna);
  expect([status, targets.map((target) => target.name)]).toEqual(['unmet', [expect.stringMatching(name)]]);
});

it.each([
  [printed({ vias: { diameter: '0.3 mm', pitch: '0.9 mm' } }), /^antenna\.board\.vias\.pitch: the vias are too sparse/],
  [printed({ laminate: 'RO3030' }), /^antenna\.board\.laminate.*RO3003/],
  [printed({}, {}, { guide: 'WR-42' }), /^antenna\.guide: has no place/],
  [printed({}, { thickness: '35 µm' }), /^antenna\.slots\.thickness.*board\.copper/],
])('a bad board is refused: %#', async (antenna, message) => {
  await expect(solved(antenna)).rejects.toThrow(message);
});

it('a footprint’s trapezoids cover the plane without its slots', () => {
  const outlines = [
    [
      [0, 0],
      [10, 0],
      [10, 4],
      [0, 4],
    ],
    [
      [1, 1],
      [5, 1],
      [3, 2],
    ],
    [
      [4, 2.5],
      [8, 2.5],
      [8, 3],
      [4, 3],
    ],
  ];
  const areaOf = ([a, b, c, d]) => ((b[0] - a[0]) * (d[1] - a[1] + c[1] - b[1])) / 2;
  expect(sum(trapezoidsOf(outlines), areaOf)).toBeCloseTo(40 - 2 - 2, 9);
});

describe.each([
  [
    'a row',
    printed(
      { thickness: { min: '0.7 mm', max: '0.8 mm', stock: true } },
      {},
      { cover: { material: 'solder mask', thickness: '20 µm' } },
    ),
  ],
  [
    'a long slot',
    {
      board: printed({ laminate: 'RT/duroid 5880', width: '4.9 mm' }).board,
      slot: { width: '0.3 mm', offset: '1.2 mm' },
      length: '40 mm',
    },
  ],
])('%s on a board', (_, antenna) => {
  it('has an archive of the files for the board house, and no milled part', async () => {
    const space = workspace();
    const result = await solved(antenna, { name: 'a\n"b"' });
    expect((await exportResult(result, space.cwd)).skipped).toEqual([]);
    const archive = unzipSync(readFileSync(space.path('antenna-gerber.zip')));
    expect(Object.keys(archive)).toHaveLength(8);
    for (const [name, bytes] of Object.entries(archive)) expect(strFromU8(bytes)).toBe(space.read(name));
    expect(space.read('fabrication-notes.txt')).toMatch(antenna.cover ? /mask: as in its files/ : /mask: NONE/);
    expect(space.read('antenna.kicad_mod').match(/\(pad "[12]".*\(layers "B\.Cu"/g)).toHaveLength(2);
    await expect(exportResult(result, space.cwd, { formats: ['dxf'] })).rejects.toThrow(/printed/);
  });
});
