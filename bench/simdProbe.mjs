// Times the steps that hold the SIMD loops, on the result on standard input and on a row, once V8 has compiled them.

import { readFileSync } from 'node:fs';
import { antennaOf } from '../dist/src/analysis/Geometry.js';
import '../dist/src/run/nodeSimd.js';
import { median, range } from 'd3-array';
import { structureOf } from '../dist/src/analysis/structureOf.js';
import { wavenumber } from '../dist/src/antenna/crossSection.js';
import { denseSolver } from '../dist/src/antenna/finite/denseSolver.js';
import { kernelsOf } from '../dist/src/antenna/finite/kernels.js';
import { layOut } from '../dist/src/antenna/finite/Layout.js';
import { SLOT_RESOLUTIONS } from '../dist/src/antenna/finite/resolution.js';
import { SectionAdmittance } from '../dist/src/antenna/finite/SectionAdmittance.js';
import { SectionTables } from '../dist/src/antenna/finite/SectionTable.js';
import { SlotEquation } from '../dist/src/antenna/finite/SlotEquation.js';
import { sidesOf } from '../dist/src/antenna/finite/sidesOf.js';
import { RowEquation } from '../dist/src/antenna/row/RowEquation.js';
import { RowSolution } from '../dist/src/antenna/row/RowSolution.js';
import { ROW_RESOLUTIONS } from '../dist/src/antenna/row/resolution.js';
import { complex, mul } from '../dist/src/numerics/complex.js';
import { layer, timeOf } from './measure.mjs';

const REPEATS = 100;
const SAMPLES = 100;

const { geometry, points } = JSON.parse(readFileSync(0, 'utf8'));
const k0 = wavenumber(points.at(-1).frequencyGHz);
const layout = layOut(structureOf(antennaOf(geometry)), [k0, k0], SLOT_RESOLUTIONS.standard);
const kernels = kernelsOf(new SectionTables(layout), k0);
const equation = new SlotEquation(layout, kernels);
const admittances = layout.anchors.map(
  ({ section }) => new SectionAdmittance(sidesOf(section, kernels.table.demand), kernels.table.rows[0].setting),
);
const path = range(SAMPLES)
  .map((i) => complex((2 * i) / SAMPLES, 0.02))
  .map((zeta) => mul(zeta, zeta));

const row = {
  section: { wall: 'broad', wallMm: 22.86, fill: [layer(10.16, 1)], cover: [] },
  slots: range(30).map((i) => ({ x: i % 2 ? 13.4 : 9.4, y: 18 * i, length: 15, width: 1.6 })),
  isLengthwise: true,
  endsMm: [-10, 532],
};
const rowEquation = () => new RowEquation(row, wavenumber(9.4), ROW_RESOLUTIONS.standard);
const filled = rowEquation();

const STEPS = {
  "the cross-sections' admittances": () => {
    for (const admittance of admittances) for (const s of path) admittance.at(s);
  },
  'the kernels, with their set-up': () => kernelsOf(new SectionTables(layout), k0),
  'filling and factoring the matrix': () => denseSolver(equation),
  "filling a row's equation": rowEquation,
  'solving it': () => new RowSolution(filled),
};
const warmSeconds = (step) =>
  median(
    range(REPEATS)
      .map(() => timeOf(step))
      .slice(REPEATS / 2),
  );
console.log(JSON.stringify(Object.fromEntries(Object.entries(STEPS).map(([name, step]) => [name, warmSeconds(step)]))));
