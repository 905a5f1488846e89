/** Serpentines and arrays against independent solvers, and as files. */
import { readFileSync } from 'node:fs';
import { groups, max, mean, min, pairs, range, sum } from 'd3-array';
import { expect, it } from 'vitest';
import { narrowingMm } from '../../src/analysis/board/equivalentGuide.js';
import { wavenumber } from '../../src/antenna/crossSection.js';
import { solveJunction } from '../../src/antenna/junction/solveJunction.js';
import { postsAlong } from '../../src/antenna/junction/Walls.js';
import { closedNetwork, line } from '../../src/antenna/network/Network.js';
import { Response } from '../../src/antenna/radiation/Response.js';
import { RowEquation } from '../../src/antenna/row/RowEquation.js';
import { RowField } from '../../src/antenna/row/RowField.js';
import { RowSolution } from '../../src/antenna/row/RowSolution.js';
import { ROW_RESOLUTIONS } from '../../src/antenna/row/resolution.js';
import { exportResult, saveResult, solve } from '../../src/index.js';
import { abs, complex, exp, mul, scale } from '../../src/numerics/complex.js';
import { workspace } from '../support/command.js';
import { milledSerpentine, printedArray, printedSerpentine } from '../support/rows.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));

/** A layout's own serpentine. Each bend has its tip's distance from the slots, and the right half of its shape. */
function responseOf(layout, walls, bends, frequencyGHz) {
  const { heightMm, wallMm, eps, tanDelta, conductivity, slots } = layout;
  const section = {
    wall: 'broad',
    wallMm: walls.solidMm,
    slotWidthMm: 1,
    slotCentreMm: 1,
    cover: [],
    conductivity,
    fill: [{ thicknessMm: heightMm, eps, mu: 1, tanDelta }],
    channel: { thicknessMm: wallMm, eps: 1, mu: 1, tanDelta: 0 },
  };
  const count = slots.length;
  const joints = (decay) => [
    ...bends.map(({ tipMm, shape }, i) => {
      // The bend itself is solved without loss, and is about 1.3 widths long.
      const way = exp(complex(-decay.re * (2 * tipMm + 1.3 * walls.solidMm), -decay.im * 2 * tipMm));
      const s = solveJunction(walls, shape, decay.im).map((row) => row.map((entry) => mul(entry, way)));
      return { network: closedNetwork(s, [1, 1]), ends: [i, i + 1].map((run) => 2 * run + 1 - (i % 2)) };
    }),
    ...[0, 2 * count - 2 + (count % 2)].map((end, port) => ({
      network: line(1, exp(scale(decay, layout.ports[0][1]))),
      ends: [2 * count + port, end],
    })),
  ];
  const inRuns = slots.map(([x, , width, length], run) => ({
    x: walls.solidMm / 2 + x - run * (walls.widthMm + walls.betweenMm),
    y: 0,
    length,
    width,
    run,
  }));
  const row = {
    section,
    isLengthwise: false,
    endsMm: [0, 0],
    slots: slots.map(([y, x, width, length]) => ({ x, y, length, width })),
    runs: { count, isLengthwise: true, slots: inRuns, joints },
  };
  return new Response(
    () => new RowField(new RowSolution(new RowEquation(row, wavenumber(frequencyGHz), ROW_RESOLUTIONS.standard))),
  );
}

function expectNear({ beam, ports }, expected, [angleDeg, gainDb, reflection]) {
  expect(Math.abs(beam.peakFromAxisDeg - expected.peakFromAxisDeg)).toBeLessThan(angleDeg);
  expect(Math.abs(beam.gainDbi - expected.gainDbi)).toBeLessThan(gainDb);
  expect(Math.abs(abs(ports.s11) - (expected.s11 ?? 10 ** (expected.s11Db / 20)))).toBeLessThan(reflection);
}

it.each(fixture('serpentine').figures)(
  'a serpentine of 987 vias is as a solver of every via has it, at $frequencyGHz GHz',
  (expected) => {
    const layout = fixture('serpentine');
    const wallAt = (x) =>
      layout.vias
        .filter((via) => Math.abs(via[0] - x) < 1e-3)
        .map(([, y]) => y)
        .sort((a, b) => a - b);
    const pitchMm = mean(range(15), (i) =>
      mean(pairs(wallAt((i + 0.5) * 5.2), (a, b) => b - a).filter((gapMm) => gapMm < 1)),
    );
    const walls = {
      widthMm: 5.2,
      solidMm: 5.2 - narrowingMm(0.4, pitchMm),
      betweenMm: 0,
      vias: { diameterMm: 0.4, pitchMm },
    };
    const bends = range(15).map((i) => {
      const own = layout.vias.map(([x, y, diameter]) => [x - (i + 0.5) * 5.2, i % 2 ? -y : y, diameter]);
      const heights = own
        .filter(([x]) => Math.abs(x) < 1e-3)
        .map(([, y]) => y)
        .sort((a, b) => a - b);
      const tipMm = heights.find((y, at) => !(heights[at + 1] < y + 1));
      const half = own
        .map(([x, y, diameter]) => [Math.abs(x) < 1e-3 ? 0 : x, y - tipMm, diameter])
        .filter(([x, y]) => x >= 0 && x < 5.19 && y > -1e-3);
      const root = [
        5.2,
        max(
          own.filter(([x, y]) => Math.abs(x - 5.2) < 1e-3 && y < tipMm + 2),
          ([, y]) => y - tipMm,
        ),
      ];
      return {
        tipMm,
        shape: { posts: [...half, [...root, 0.4]], ports: [{ at: [2.6, 0], outward: -1, wallEnds: [[0, 0], root] }] },
      };
    });
    const response = responseOf(layout, walls, bends, expected.frequencyGHz);
    expectNear(response, expected, [0.7, 0.4, 0.04]);
    expect(Math.abs(response.beam.sideLobeDb - expected.sideLobeDb)).toBeLessThan(1);
  },
);

it.each(fixture('bends').openEms)(
  'a milled serpentine with stepped bends is as openEMS has it, at $frequencyGHz GHz',
  (expected) => {
    const walls = { widthMm: 20, solidMm: 20, betweenMm: 2 };
    const corners = [
      [21, 8],
      [17, 8],
      [17, 14],
      [11, 14],
      [11, 19],
      [-11, 19],
    ];
    const faces = [
      ...pairs(corners),
      [
        [-1, 0],
        [1, 0],
      ],
    ]
      .flatMap((face) => postsAlong(walls, face))
      .filter(([x]) => x > -1e-9);
    const posts = groups(faces, ([x, y]) => `${x} ${y}`).map(([, [post]]) => post);
    const shape = {
      posts,
      ports: [
        {
          at: [11, 0],
          outward: -1,
          wallEnds: [
            [1, 0],
            [21, 8],
          ],
        },
      ],
    };
    expectNear(
      responseOf(
        fixture('bends'),
        walls,
        [0, 1].map(() => ({ tipMm: 34, shape })),
        expected.frequencyGHz,
      ),
      expected,
      [1, 0.5, 0.05],
    );
  },
);

// By test/fixtures/generators/layout.py on each one's plan: GHz, the peak from the axis, gain, side lobes, S11, and the beamwidth across.
it.each([
  [
    'a printed serpentine',
    printedSerpentine({}, { launch: 'none' }),
    [
      [23.3, 110.45, 5.91, -11.6, -14.8, 78.5],
      [24.7, 52.9, 7.93, -8.8, -14.5, 71.25],
    ],
  ],
  [
    'a milled serpentine',
    milledSerpentine(),
    [
      [9, 112.45, 5.3, -1, -17.8, 75],
      [9.6, 82.7, 9.27, -4.8, -10.5, 77.5],
    ],
  ],
  [
    'a printed array',
    printedArray(4, { launch: 'none' }),
    [
      [23.3, 86.25, 8.52, -6.5, -3.5, 27.75],
      [24, 84.65, 11.15, -8.8, -4.2, 27.25],
    ],
  ],
])('%s is as a solver of its plan has it, and has a report and files', async (_, antenna, rows) => {
  const band = { from: `${rows[0][0]} GHz`, to: `${rows[1][0]} GHz`, points: 2 };
  const result = await solve({
    antenna,
    band,
    limits: { beamwidthAcross: { max: '90 deg' } },
    tolerances: { samples: 1 },
  });
  rows.forEach(([, peakFromAxisDeg, gainDbi, sideLobeDb, s11Db], i) => {
    const point = result.radiation[i];
    expectNear(
      { beam: point.beam, ports: { s11: complex(10 ** (point.s11Db / 20)) } },
      { peakFromAxisDeg, gainDbi, s11Db },
      [0.7, 0.4, 0.04],
    );
    expect(Math.abs(point.beam.sideLobeDb - sideLobeDb)).toBeLessThan(1);
    expect(sum(Object.values(point.budget))).toBeCloseTo(1, 1.7);
  });
  expect(result.metrics.beamwidthAcross).toBeGreaterThan(max(rows, (row) => row[5]) - 1);
  expect(result.metrics.beamwidthAcross).toBeLessThan(1.2 * min(rows, (row) => row[5]));

  const space = workspace();
  await saveResult(result, space.cwd);
  expect(space.read('report.html')).not.toMatch(/NaN|undefined/);
  const { skipped } = await exportResult(result, space.path('out'));
  expect([result.status, skipped.map(({ format }) => format)]).toEqual(['met', []]);
  for (const file of ['hfss_parameters.py', 'cst_parameters.mcs'])
    expect(space.read(`out/${file}`)).toMatch(antenna.array ? /"row_pitch", "5.78/ : /"bend2_depth"/);
  if (!antenna.board) {
    // Three runs 20 wide between walls of 2, with a margin of 30 on each side; and a blank has 1 to spare all round.
    expect(space.read('out/bill-of-materials.csv')).toMatch(/metal-base.*14 × \d+ × 126.*metal-top.*termination/s);
    expect(space.read('out/drawing.html')).toMatch(/Channel, 8 deep.*Slots, by their centres/s);
  }
  expect(space.json('out/layout.json').slots).toHaveLength(result.slots.length * (antenna.array?.count ?? 1));
});

it.each([
  ['an even serpentine', printedSerpentine({ count: 4 })],
  ['an odd serpentine', printedSerpentine()],
  ['an array of eight', printedArray(8)],
])('%s with its connectors keeps every design rule', async (_, antenna) => {
  const { targets, geometry } = await solve({ antenna, band: '24 GHz' });
  expect([targets, geometry.board.launch.kind]).toEqual([[], 'connector']);
});
