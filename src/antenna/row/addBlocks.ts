/** The reactions between two slots' functions, by quadrature on their points. */
import { type Address, type Simd, simd } from '../../numerics/simd.js';
import type { PlacedPoints } from './PlacedSlot.js';
import type { PointKernel } from './pointKernels.js';

/** The block has `size` functions a side, and lies in the entries from `start` on. */
export type BlockAdder = (
  start: number,
  size: number,
  test: PlacedPoints,
  source: PlacedPoints,
  kernel: PointKernel,
) => void;

/** In numbers: room for the kernels between the most points that two slots can have, and for a few hundred slots' points. */
const ROOM = { kernels: 2 ** 18, points: 2 ** 18 };

let kernels = new Float64Array(0);
let fields = new Float64Array(0);

function plainAdder(entries: Float64Array): BlockAdder {
  return (start, size, test, source, kernel) => {
    const rows = test.x.length;
    const columns = source.x.length;
    if (kernels.length < 6 * rows * columns) kernels = new Float64Array(6 * rows * columns);
    if (fields.length < 2 * rows) fields = new Float64Array(2 * rows);
    const values = kernels;
    const field = fields;
    kernel.write(test, source, values);
    for (let part = 0; part < 3; part++) {
      const factor = test.sizes[part] * source.sizes[part];
      for (const { index: column, weights: sources } of source.parts[part]) {
        for (let row = 0, at = 2 * part; row < rows; row++) {
          let re = 0;
          let im = 0;
          for (let point = 0; point < columns; point++, at += 6) {
            re += values[at] * sources[point];
            im += values[at + 1] * sources[point];
          }
          field[2 * row] = re;
          field[2 * row + 1] = im;
        }
        for (const { index, weights } of test.parts[part]) {
          let re = 0;
          let im = 0;
          for (let point = 0; point < rows; point++) {
            re += weights[point] * field[2 * point];
            im += weights[point] * field[2 * point + 1];
          }
          entries[start + 2 * (index * size + column)] += factor * re;
          entries[start + 2 * (index * size + column) + 1] += factor * im;
        }
      }
    }
  };
}

/** As simd/slotPoints.ts reads them. Gives where they end. */
function copyPoints({ x, y, sizes, packedParts }: PlacedPoints, scratch: Float64Array, start: number): number {
  let at = start;
  scratch[at++] = x.length;
  for (let part = 0; part < sizes.length; part++) scratch[at++] = sizes[part];
  for (let point = 0; point < x.length; point++) {
    scratch[at++] = x[point];
    scratch[at++] = y[point];
  }
  scratch.set(packedParts, at);
  return at + packedParts.length;
}

/** The scratch holds the kernels, then the points that have been copied, and then the entries. */
function simdAdder(routines: Simd): BlockAdder {
  const { scratch, scratchAt } = routines;
  const addresses = new Map<PlacedPoints, Address>();
  const [values, entries] = [scratchAt(0), scratchAt(ROOM.kernels + ROOM.points)];
  let used = ROOM.kernels;
  const addressOf = (points: PlacedPoints): Address => {
    let address = addresses.get(points);
    if (address === undefined) {
      address = scratchAt(used);
      addresses.set(points, address);
      used = copyPoints(points, scratch, used);
    }
    return address;
  };
  return (start, size, test, source, kernel) => {
    if (used > ROOM.kernels + ROOM.points / 2) {
      addresses.clear();
      used = ROOM.kernels;
    }
    const testAt = addressOf(test);
    const sourceAt = addressOf(source);
    if (!kernel.writeWithSimd?.(routines, testAt, sourceAt, values)) kernel.write(test, source, scratch);
    routines.addBlock(entries + 8 * start, size, values, testAt, sourceAt);
  };
}

/** Adds to `entries` the blocks that `visit` asks for. It must not use WebAssembly's scratch itself. */
export function addBlocks(entries: Float64Array, visit: (add: BlockAdder) => void): void {
  const first = ROOM.kernels + ROOM.points;
  if (!simd || first + entries.length > simd.scratch.length) {
    visit(plainAdder(entries));
    return;
  }
  simd.scratch.set(entries, first);
  visit(simdAdder(simd));
  entries.set(simd.scratch.subarray(first, first + entries.length));
}
