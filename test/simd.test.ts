// Each WebAssembly routine against its plain twin. They must agree to the last bit, so that no result depends on which ran.
import fc from 'fast-check';
import { afterAll, expect, it, vi } from 'vitest';
import { seededRandom } from '../src/numerics/random.js';

async function loadSolver() {
  vi.resetModules();
  return {
    ...(await import('../src/numerics/simd.js')),
    ...(await import('../src/numerics/SymmetricFactors.js')),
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
function expectTwins(values, work) {
  const property = fc.property(fc.record(values), fc.nat(), (drawnValues, seed) => {
    const [ours, twins] = [fast, plain].map((solver) =>
      numbersOf(work(solver, drawnValues, seededRandom(seed, 'simd'))),
    );
    expect(twins.every(Number.isFinite)).toBe(true);
    expect(ours).toEqual(twins);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
}

it('the build loads, and without WebAssembly the plain code stands in', () => {
  expect(fast.simd).toBeDefined();
  expect(plain.simd).toBeUndefined();
});

it('factors a triangle or a band', () => {
  const values = { size: fc.integer({ min: 1, max: 30 }), reach: fc.integer({ min: 1, max: 40 }) };
  expectTwins(values, ({ SymmetricFactors, rowStart, bandRowStart }, { size, reach }, random) => {
    const packed = drawn(reach < size ? bandRowStart(size, reach) + 2 * size : rowStart(size), random);
    const { phase } = new SymmetricFactors(packed, size, Math.min(size, reach));
    return [phase, ...packed];
  });
});

it("a band too large for WebAssembly's memory is factored by the plain code", () => {
  const size = 2 * Math.ceil(fast.simd.scratch.length / 20);
  const packed = new Float64Array(fast.bandRowStart(size, 1) + 2 * size);
  for (let row = 0; row < size; row++) packed[fast.bandRowStart(row, 1) + 2 * row] = 4;
  const solved = new fast.SymmetricFactors(packed, size, 1).solve(new Float64Array(2 * size).fill(1));
  expect(solved.every((value) => value === 0.25)).toBe(true);
});
