// Each WebAssembly routine against its plain twin. They must agree to the last bit, so that no result depends on which ran.
import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { afterAll, expect, it, vi } from 'vitest';
import { ROW_RESOLUTIONS } from '../src/antenna/row/resolution.js';
import { apertureBasis } from '../src/antenna/spectral/apertureBasis.js';
import { RESOLUTIONS } from '../src/antenna/spectral/resolution.js';
import { emptyRule } from '../src/antenna/spectral/spectralRule.js';
import { packLayers } from '../src/antenna/spectral/transmissionLines.js';
import { seededRandom } from '../src/numerics/random.js';

async function loadSolver() {
  vi.resetModules();
  await import('../src/run/nodeSimd.js');
  return {
    ...(await import('../src/antenna/row/FaceMatrix.js')),
    ...(await import('../src/antenna/row/RowEquation.js')),
    ...(await import('../src/antenna/spectral/assembleWithSimd.js')),
    ...(await import('../src/antenna/spectral/Region.js')),
    ...(await import('../src/antenna/spectral/SlotMatrix.js')),
    ...(await import('../src/numerics/simd.js')),
    ...(await import('../src/numerics/ComplexFactors.js')),
    ...(await import('../src/numerics/DiagonalBlocks.js')),
    ...(await import('../src/numerics/shelf.js')),
    ...(await import('../src/numerics/BlendedConvolution.js')),
    ...(await import('../src/numerics/fourier.js')),
    ...(await import('../src/numerics/combinations.js')),
    ...(await import('../src/numerics/SymmetricFactors.js')),
    ...(await import('../src/numerics/Skyline.js')),
    ...(await import('../src/numerics/blendedDifferences.js')),
    ...(await import('../src/numerics/symmetricElimination.js')),
  };
}

const fast = await loadSolver();
vi.stubGlobal('WebAssembly', undefined);
const plain = await loadSolver();
afterAll(() => vi.unstubAllGlobals());

/** Adding zero makes −0 and 0 one number. */
const numbersOf = (values) => Array.from(values, (value) => value + 0);
const drawn = (length, random) => Float64Array.from({ length }, () => 2 * random() - 1);

/** `work` gets a solver, the drawn values and a source of random numbers, and returns numbers. */
function expectTwins(values, work, numRuns = 100) {
  const property = fc.property(fc.record(values), fc.nat(), (drawnValues, seed) => {
    const [ours, twins] = [fast, plain].map((solver) =>
      numbersOf(work(solver, drawnValues, seededRandom(seed, 'simd'))),
    );
    expect(twins.every(Number.isFinite)).toBe(true);
    expect(ours).toEqual(twins);
  });
  fc.assert(property, { seed: 1, numRuns });
}

it('the build loads, and without WebAssembly the plain code stands in', () => {
  expect(fast.simd).toBeDefined();
  expect(plain.simd).toBeUndefined();
});

it('factors a matrix of any skyline, and its solution gives the right-hand side back', () => {
  const values = { size: fc.integer({ min: 1, max: 30 }), reach: fc.integer({ min: 1, max: 40 }) };
  expectTwins(values, ({ SymmetricFactors, Skyline }, { size, reach }, random) => {
    const firsts = range(size).map((row) => Math.max(0, row - Math.floor(reach * random())));
    const skyline = new Skyline(firsts);
    const packed = drawn(skyline.length, random);
    for (const row of range(size)) packed[skyline.placeOf(row, row) + 1] += size;
    const [matrix, right] = [packed.slice(), drawn(2 * size, random)];
    const factors = new SymmetricFactors(packed, skyline);
    const x = factors.solve(right);
    for (const row of range(size)) {
      const columns = range(size).filter((column) => Math.min(row, column) >= firsts[Math.max(row, column)]);
      const re = sum(columns, (column) => {
        const at = skyline.placeOf(row, column);
        return matrix[at] * x[2 * column] - matrix[at + 1] * x[2 * column + 1];
      });
      expect(re).toBeCloseTo(right[2 * row], 10);
    }
    return [factors.phase, ...packed, ...x];
  });
});

it("a band too large for WebAssembly's memory is factored and solved by the plain code", () => {
  const size = 2 * Math.ceil(fast.simd.scratch.length / 12);
  const skyline = new fast.Skyline(range(size).map((row) => Math.max(0, row - 1)));
  const packed = new Float64Array(skyline.length);
  for (let row = 0; row < size; row++) packed[skyline.placeOf(row, row)] = 4;
  const solved = new fast.SymmetricFactors(packed, skyline).solve(new Float64Array(2 * size).fill(1));
  expect(solved.every((value) => value === 0.25)).toBe(true);
});

it("a blended kernel's differences, which are those of its convolution", () => {
  const values = { count: fc.integer({ min: 3, max: 20 }), blend: fc.integer({ min: 1, max: 3 }), cut: fc.nat(10) };
  expectTwins(
    values,
    ({ blendedDifferences, differencesStart, BlendedConvolution }, { count, blend, cut }, random) => {
      const kernels = range(blend).map(() => drawn(2 * count, random));
      const weights = range(blend).map(() => drawn(count, random));
      const reach = Math.max(1, count - 2 - cut);
      const entries = blendedDifferences(
        kernels.map((kernel) => kernel.subarray(0, 2 * (reach + 2))),
        weights,
        reach,
      ).slice();
      const point = count - 1;
      const rises = new Float64Array(2 * count)
        .fill(1, 2 * point - 2, 2 * point - 1)
        .fill(-1, 2 * point, 2 * point + 1);
      const [fluxes] = new BlendedConvolution(kernels.map((kernel) => [kernel])).times([rises], weights);
      for (const apart of [0, 1, reach])
        expect(entries[2 * (differencesStart(point, reach) + apart)]).toBeCloseTo(
          fluxes[2 * (point - apart - 1)] - fluxes[2 * (point - apart)],
          10,
        );
      return entries;
    },
    30,
  );
});

it('combines sequences, with weights that are complex, real or zero', () => {
  const values = { length: fc.integer({ min: 1, max: 20 }), count: fc.integer({ min: 1, max: 8 }) };
  expectTwins(values, ({ combine }, { length, count }, random) => {
    const sources = Array.from({ length: count }, () => drawn(2 * length, random));
    const combinations = [length, Math.ceil(length / 2)].map((outLength) => ({
      weights: Array.from(drawn(2 * count, random), (weight) => (random() < 0.4 ? 0 : weight)),
      out: drawn(2 * outLength, random),
    }));
    combine(sources, combinations);
    return combinations.flatMap(({ out }) => [...out]);
  });
});

it('factors a general matrix', () => {
  expectTwins({ size: fc.integer({ min: 10, max: 30 }) }, ({ ComplexFactors }, { size }, random) =>
    new ComplexFactors(drawn(2 * size * size, random), size).solve(drawn(2 * size, random)),
  );
});

it('eliminates unknowns', () => {
  const values = { size: fc.integer({ min: 8, max: 25 }), kept: fc.integer({ min: 1, max: 3 }) };
  expectTwins(values, ({ eliminateDownTo }, { size, kept }, random) => {
    const matrix = drawn(2 * size * size, random);
    eliminateDownTo(matrix, size, kept);
    return matrix;
  });
});

it("applies a row's reactions, with blocks of every size", () => {
  const values = { slots: fc.integer({ min: 1, max: 9 }), size: fc.integer({ min: 1, max: 8 }), offset: fc.nat(8) };
  expectTwins(values, ({ FaceMatrix }, { slots, size, offset }, random) => {
    const stride = 2 * (size + offset);
    const matrix = new FaceMatrix(slots, () => Math.floor((size + 1) * random()), { offset: 2 * offset, stride });
    matrix.entries.set(drawn(matrix.entries.length, random));
    const out = drawn(slots * stride, random);
    matrix.addTimes(drawn(slots * stride, random), out);
    return out;
  });
});

it('multiplies by diagonal blocks, and their inverses undo that', () => {
  const values = { count: fc.integer({ min: 1, max: 5 }), size: fc.integer({ min: 1, max: 12 }) };
  expectTwins(values, ({ DiagonalBlocks }, { count, size }, random) => {
    const blocks = new DiagonalBlocks(drawn(2 * count * size * size, random), size);
    const x = drawn(2 * count * size, random);
    const back = blocks.inverse().times(blocks.times(x));
    expect(Math.max(...back.map((value, at) => Math.abs(value - x[at])))).toBeLessThan(1e-10);
    return back;
  });
});

it("fills a row's reactions, with slots along the axis or across it, near and far, and with the plane's edges", () => {
  const values = {
    isLengthwise: fc.boolean(),
    hasCover: fc.boolean(),
    hasEdges: fc.boolean(),
    resolution: fc.constantFrom(ROW_RESOLUTIONS.search, ROW_RESOLUTIONS.standard),
  };
  const layer = (thicknessMm) => ({ thicknessMm, eps: 2.2, mu: 1, tanDelta: 1e-3 });
  const fill = ({ RowEquation }, { isLengthwise, hasCover, hasEdges, resolution }, random) => {
    const section = { wall: 'broad', wallMm: 17, fill: [layer(4)], cover: hasCover ? [layer(0.5)] : [] };
    const slots = [0, 1, 2, 3, 7, 40].map((place) => ({
      x: 6.5 + 4 * random(),
      y: place * (isLengthwise ? 14 : 5) + random(),
      length: 7 + 5 * random(),
      width: 1,
    }));
    const edges = hasEdges ? { admittance: (kt) => ({ re: kt * kt, im: -kt }) } : undefined;
    const { own, inside, outside } = new RowEquation({ section, slots, isLengthwise }, 0.2, resolution, edges).matrix
      .parts;
    return [own, inside[0], outside].flatMap(({ entries }) => [...entries]);
  };
  expectTwins(values, fill, 24);
});

/** Nodes from kx = 0 to where every layer is opaque, in any order, so that the two lanes take different branches. */
function drawnRule(count, pairs, random) {
  const rule = emptyRule(count, pairs, Math.floor(count * random()));
  for (let node = 0; node < count; node++) {
    const size = node === 2 ? 0 : 10 ** (8 * random() - 3);
    rule.squares[2 * node] = size * (node < rule.complexCount ? 2 * random() - 1 : 1);
    rule.squares[2 * node + 1] = node < rule.complexCount ? size * (2 * random() - 1) : 0;
  }
  for (const weights of [rule.weights, rule.imaginaryWeights])
    for (let i = 0; i < weights.length; i++) weights[i] = 2 * random() - 1;
  return rule;
}

const basisOf = (orders) =>
  apertureBasis({ wall: 'broad', slotWidthMm: 1 }, 'full-wave', { ...RESOLUTIONS[0], orders });

function drawnRegion({ basis, placements }, name, count, random) {
  const end = { outside: 'free space', even: 'open' }[name] ?? 'metal';
  const layers = Array.from({ length: Math.floor(3 * random()) + Number(name !== 'outside') }, () => ({
    thicknessMm: 5 * random(),
    eps: 12 * random() - 2,
    mu: 0.5 + random(),
    tanDelta: 0.1 * random(),
  }));
  const rule = drawnRule(count, name === 'outside' ? basis.evenPairs : basis.first.length, random);
  const side = { layers: packLayers(layers), end, teOnly: 0, opaque: 7 };
  return fast.regionOf(rule, side, placements[name], { re: random(), im: random() });
}

/** Gives whether WebAssembly did the work. */
function expectTwinMatrices({ basis, size }, regions, random) {
  const point = { k0: 0.2, halfWidth: 0.05 + random(), sRe: 6 * random() - 1, sIm: random() - 0.5 };
  const zeta = { re: random(), im: random() };
  const [ours, twins] = [fast, plain].map(({ SlotMatrix }) => {
    const matrix = new SlotMatrix(basis, 2);
    matrix.entries.fill(7);
    matrix.assemble(regions, point, zeta);
    return numbersOf(matrix.entries);
  });
  expect(twins.every(Number.isFinite)).toBe(true);
  expect(ours).toEqual(twins);
  return fast.assembleWithSimd(new Float64Array(2 * size * size), regions, point, zeta);
}

it("assembles the slot's matrix, also after other regions have pushed its own off the shelf", () => {
  const random = seededRandom(1, 'regions');
  const cases = Array.from({ length: 100 }, (_, i) => {
    const matrix = new plain.SlotMatrix(basisOf(1 + (i % 5)), 2);
    const regions = Object.keys(matrix.placements).map((name, k) => drawnRegion(matrix, name, 1 + 3 * i + k, random));
    return { matrix, regions };
  });
  const weights = cases.flatMap(({ regions }) => regions.flatMap(({ rule }) => rule.weights));
  expect(weights.length).toBeGreaterThan(fast.USUAL_ROOM);
  for (const { matrix, regions } of [...cases, ...cases.toReversed()])
    expect(expectTwinMatrices(matrix, regions, random)).toBe(true);
});

it('leaves to the plain code a region that is larger than the shelf, or that has TE lines alone', () => {
  const random = seededRandom(1, 'large');
  const matrix = new plain.SlotMatrix(basisOf(12), 2);
  const [small, large] = [20, 64_000].map((count) => drawnRegion(matrix, 'inside', count, random));
  for (const last of [large, fast.regionOf(small.rule, { ...small.side, teOnly: 2 }, small.placement)])
    expect(expectTwinMatrices(matrix, [small, last], random)).toBe(false);
});

it('a transform', () =>
  expectTwins(
    { power: fc.integer({ min: 2, max: 9 }) },
    ({ fourier }, { power }, random) => fourier(drawn(2 ** power, random), 2 ** power),
    20,
  ));

it('a blended convolution, which is also its own sum', () =>
  expectTwins(
    {
      count: fc.integer({ min: 1, max: 20 }),
      faces: fc.integer({ min: 1, max: 2 }),
      blend: fc.integer({ min: 1, max: 3 }),
    },
    ({ BlendedConvolution }, { count, faces, blend }, random) => {
      const many = (length, make) => Array.from({ length }, make);
      const kernels = many(blend, () => many(2 * faces - 1, () => drawn(2 * count, random)));
      const [inputs, weights] = [many(faces, () => drawn(2 * count, random)), many(blend, () => drawn(count, random))];
      const outs = new BlendedConvolution(kernels).times(inputs, weights);
      const [i, to] = [count >> 1, faces - 1];
      let re = 0;
      for (const [m, own] of kernels.entries())
        for (const [from, input] of inputs.entries())
          for (let j = 0; j < count; j++) {
            const [kernel, at] = [own[to + from], 2 * Math.abs(i - j)];
            re +=
              ((weights[m][i] + weights[m][j]) / 2) * (kernel[at] * input[2 * j] - kernel[at + 1] * input[2 * j + 1]);
          }
      expect(outs[to][2 * i]).toBeCloseTo(re, 10);
      return outs.flatMap((out) => [...out]);
    },
    30,
  ));
