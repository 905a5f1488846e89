/** The twins of src/antenna/row/addBlocks.ts, and of `FaceMatrix.addTimes`. A vector holds one (re, im) pair. */
import { add, both, DOUBLE, mul, turned, VECTOR } from './lanes';
import { countOf, KERNELS_SIZE, PARTS, placesEnd, sizeOf } from './slotPoints';

function weightedSum(values: usize, stride: i32, weights: usize, count: i32): v128 {
  let sum = both(0);
  for (let i = 0; i < count; i++)
    sum = add(sum, mul(v128.load(values + i * stride), v128.load64_splat(weights + i * DOUBLE)));
  return sum;
}

/** After each slot's points come its `packedParts`. The room after the kernels is a workspace. */
export function addBlock(block: usize, size: i32, kernels: usize, test: usize, source: usize): void {
  const rows = countOf(test);
  const columns = countOf(source);
  const field = kernels + rows * columns * KERNELS_SIZE;
  const testStride = (1 + rows) * DOUBLE;
  const sourceStride = (1 + columns) * DOUBLE;
  let testsEnd = placesEnd(test);
  let sourcesEnd = placesEnd(source);
  for (let part = 0; part < PARTS; part++) {
    const factor = both(sizeOf(test, part) * sizeOf(source, part));
    const tests = testsEnd + DOUBLE;
    const sources = sourcesEnd + DOUBLE;
    testsEnd = tests + i32(load<f64>(testsEnd)) * testStride;
    sourcesEnd = sources + i32(load<f64>(sourcesEnd)) * sourceStride;
    for (let other = sources; other < sourcesEnd; other += sourceStride) {
      for (let row = 0; row < rows; row++) {
        const first = kernels + row * columns * KERNELS_SIZE + part * VECTOR;
        v128.store(field + row * VECTOR, weightedSum(first, KERNELS_SIZE, other + DOUBLE, columns));
      }
      for (let one = tests; one < testsEnd; one += testStride) {
        const entry = block + (i32(load<f64>(one)) * size + i32(load<f64>(other))) * VECTOR;
        v128.store(entry, add(v128.load(entry), mul(factor, weightedSum(field, VECTOR, one + DOUBLE, rows))));
      }
    }
  }
}

/** The `length` numbers of the entries are followed by each block's size. */
export function addMutual(entries: usize, length: i32, slots: i32, x: usize, out: usize, numbersASlot: i32): void {
  const stride = numbersASlot * DOUBLE;
  let sizes = entries + length * DOUBLE;
  let at = entries;
  for (let own = 0; own < slots * stride; own += stride) {
    for (let first = 0; first < own; first += stride, sizes += DOUBLE) {
      const width = i32(load<f64>(sizes)) * VECTOR;
      for (let row = own; row < own + width; row += VECTOR) {
        const re = v128.load64_splat(x + row);
        const im = v128.load64_splat(x + row, DOUBLE);
        let sum = both(0);
        for (let column = first; column < first + width; column += VECTOR, at += VECTOR) {
          const entry = v128.load(at);
          const jEntry = turned(entry);
          const from = x + column;
          sum = add(sum, add(mul(v128.load64_splat(from), entry), mul(v128.load64_splat(from, DOUBLE), jEntry)));
          v128.store(out + column, add(v128.load(out + column), add(mul(re, entry), mul(im, jEntry))));
        }
        v128.store(out + row, add(v128.load(out + row), sum));
      }
    }
    // Past the slot's own block.
    const size = i32(load<f64>(sizes));
    at += size * size * VECTOR;
    sizes += DOUBLE;
  }
}
