// Times the steps that hold the SIMD loops, on the result on standard input, once V8 has compiled them.
import { readFileSync } from 'node:fs';
import { median, range } from 'd3-array';
import { structureOf } from '../dist/src/analysis/structureOf.js';
import { wavenumber } from '../dist/src/antenna/crossSection.js';
import { denseSolver } from '../dist/src/antenna/finite/denseSolver.js';
import { kernelsOf } from '../dist/src/antenna/finite/kernels.js';
import { layOut } from '../dist/src/antenna/finite/Layout.js';
import { SLOT_RESOLUTIONS } from '../dist/src/antenna/finite/resolution.js';
import { SectionAdmittance } from '../dist/src/antenna/finite/SectionAdmittance.js';
import { SlotEquation } from '../dist/src/antenna/finite/SlotEquation.js';
import { complex, mul } from '../dist/src/numerics/complex.js';
import { timeOf } from './measure.mjs';

const REPEATS = 100;
const SAMPLES = 100;

const { geometry, points } = JSON.parse(readFileSync(0, 'utf8'));
const k0 = wavenumber(points.at(-1).frequencyGHz);
const layout = layOut(structureOf(geometry), k0, SLOT_RESOLUTIONS.standard);
const kernels = kernelsOf(layout, k0);
const equation = new SlotEquation(layout, kernels);
const admittances = layout.anchors.map(({ section }) => new SectionAdmittance(section, kernels.setting));
const path = range(SAMPLES)
  .map((i) => complex((2 * i) / SAMPLES, 0.02))
  .map((zeta) => [mul(zeta, zeta), zeta]);

const STEPS = {
  'the spectral sums': () => {
    for (const admittance of admittances) for (const [s, zeta] of path) admittance.assemble(s, zeta);
  },
  'the kernels, with their set-up': () => kernelsOf(layout, k0),
  'filling and factoring the matrix': () => denseSolver(equation),
};
const warmSeconds = (step) =>
  median(
    range(REPEATS)
      .map(() => timeOf(step))
      .slice(REPEATS / 2),
  );
console.log(JSON.stringify(Object.fromEntries(Object.entries(STEPS).map(([name, step]) => [name, warmSeconds(step)]))));
