/** What comes back to the slots from the joints: ½·D·M·Dᵀ, where D has each slot's drives by a unit wave into each end of its run. */
import { rowStart } from '../../numerics/Skyline.js';
import type { Circuit } from './Circuit.js';
import type { Coupling } from './Coupling.js';
import { addMultiple, onShapes, writeDot } from './Coupling.js';

export class ReturnedWaves implements Coupling {
  constructor(
    private readonly circuit: Circuit,
    private readonly drives: readonly (readonly Float64Array[])[],
    private readonly runOf: readonly number[],
    private readonly stride: number,
  ) {}

  addTimes(x: Float64Array, out: Float64Array): void {
    const { circuit, drives, runOf, stride } = this;
    const launched = new Float64Array(2 * circuit.ends);
    const returned = new Float64Array(2 * circuit.ends);
    const own = new Float64Array(2);
    for (let i = 0; i < drives.length; i++)
      for (let way = 0; way < 2; way++) {
        writeDot(drives[i][way], x, i * stride, own, 0);
        launched[4 * runOf[i] + 2 * way] += own[0] / 2;
        launched[4 * runOf[i] + 2 * way + 1] += own[1] / 2;
      }
    for (let end = 0; end < circuit.ends; end++) writeDot(launched, circuit.returnedTo(end), 0, returned, 2 * end);
    for (let i = 0; i < drives.length; i++)
      for (let way = 0; way < 2; way++) addMultiple(drives[i][way], returned, 4 * runOf[i] + 2 * way, out, i * stride);
  }

  addReactions(shapes: Float64Array, packed: Float64Array): void {
    const { circuit, drives, runOf } = this;
    const sums = [0, 1].map((way) =>
      onShapes(
        drives.map((ways) => ways[way]),
        shapes,
      ),
    );
    for (let i = 0; i < drives.length; i++)
      for (let way = 0; way < 2; way++) {
        const row = circuit.returnedTo(2 * runOf[i] + way);
        const testRe = sums[way][2 * i] / 2;
        const testIm = sums[way][2 * i + 1] / 2;
        for (let j = 0; j <= i; j++)
          for (let other = 0; other < 2; other++) {
            const at = 4 * runOf[j] + 2 * other;
            const re = row[at] * sums[other][2 * j] - row[at + 1] * sums[other][2 * j + 1];
            const im = row[at] * sums[other][2 * j + 1] + row[at + 1] * sums[other][2 * j];
            packed[rowStart(i) + 2 * j] += testRe * re - testIm * im;
            packed[rowStart(i) + 2 * j + 1] += testRe * im + testIm * re;
          }
      }
  }
}
