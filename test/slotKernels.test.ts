/** The finite slot's kernels do not depend on how their integral was cut up, or on what they reuse. */
import { max } from 'd3-array';
import { expect, it } from 'vitest';
import { structureOf } from '../src/analysis/structureOf.js';
import { kernelsOf } from '../src/antenna/finite/kernels.js';
import { layOut } from '../src/antenna/finite/Layout.js';
import { SLOT_RESOLUTIONS } from '../src/antenna/finite/resolution.js';
import { SectionTables } from '../src/antenna/finite/SectionTable.js';
import { antennaOf } from './support/antennas.js';
import { k0At } from './support/sections.js';

const k0 = k0At(10);
const { standard } = SLOT_RESOLUTIONS;
const FINEST = { panelNodes: 12, panelTolerance: 1e-6 };

function kernelsWith(changes, { resolution = {}, like } = {}) {
  const antenna = { guide: 'WR-90', slot: { width: '2 mm', thickness: '1 mm' }, length: '200 mm', ...changes };
  const layout = layOut(structureOf(antennaOf(antenna)), [k0, k0], { ...standard, ...resolution }, like?.layout);
  const kernels = kernelsOf(new SectionTables(layout), k0, like);
  return { layout, ...kernels, path: kernels.table.cut, demand: kernels.table.demand };
}

/** The largest difference between two stiffnesses, over the first one's largest value. */
function gapBetween(...both) {
  const [a, b] = both.map(({ anchors }) => anchors[0].stiffness.flatMap((pair) => [...pair]));
  return max(a, (value, i) => Math.abs(value - b[i])) / max(a, Math.abs);
}

const COVERED = { cover: { thickness: '6 mm', eps: 6 } };
const THICK = { slot: { width: '2 mm', thickness: '5 mm' } };

it.each([
  ['under a thick cover', COVERED],
  ['in a wall with two faces', THICK],
])('%s, the usual panels give the kernel of far finer ones', (_, changes) => {
  const finest = kernelsWith(changes, { resolution: FINEST });
  expect(gapBetween(finest, kernelsWith(changes))).toBeLessThan(standard.panelTolerance / 10);
});

it('rough panels of few nodes are split until they give the kernel of many', () => {
  const finest = kernelsWith(COVERED, { resolution: FINEST });
  const [whole, split] = [1e9, 1e-6].map((panelTolerance) =>
    kernelsWith(COVERED, { resolution: { panelNodes: 3, panelTolerance } }),
  );
  expect(gapBetween(finest, split)).toBeLessThan(gapBetween(finest, whole) / 10);
  expect(Math.min(...split.path.panels.map(({ from, to }) => to - from))).toBeGreaterThan(split.path.lift / 2);
});

it('a slightly longer slot has the kernel of its own grid on its neighbour’s path', () => {
  const like = kernelsWith({}, { resolution: FINEST });
  const longer = { length: '200.2 mm' };
  const [near, afresh] = [like, undefined].map((other) => kernelsWith(longer, { resolution: FINEST, like: other }));
  expect(gapBetween(afresh, near)).toBeLessThan(gapBetween(afresh, like) / 100);
});

it('a neighbour with the same grid and cross-section shares the kernel itself', () => {
  const like = kernelsWith({});
  expect(kernelsWith({ leadIn: '30 mm' }, { like }).infinite[0]).toBe(like.infinite[0]);
});

it('a guide with dozens of modes is refused', () => {
  expect(() => kernelsWith({ guide: { width: '120 mm', height: '60 mm' } })).toThrow(/too many modes/);
});

it('the cross-sections are resolved for the path’s far end, and for the slowest surface wave', () => {
  const { demand, path, thresholds } = kernelsWith(COVERED);
  expect(demand.resolution.farthestKy).toBeCloseTo(path.panels.at(-1).to, 9);
  expect(max(demand.singularities, ({ kt2 }) => kt2.re)).toBeGreaterThan(max(thresholds) ** 2);
});

it('a mode just under its cut-off is summed term by term beside a second one that propagates', () => {
  // At 10 GHz, TE20 in 36 mm has (β/k0)² = 0.31, TE30 has −0.56, and TE40 has −1.77.
  const guide = { width: '36 mm', height: '5 mm' };
  const slot = { wall: 'broad', width: '2 mm', offset: '8 mm', thickness: '1 mm' };
  expect(kernelsWith({ guide, slot }).demand.harmonics).toBe(4);
});
