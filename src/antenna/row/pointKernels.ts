/** The kernels between the points of two slots, on each side of the wall. */
import type { Address, Simd } from '../../numerics/simd.js';
import type { Guide } from './Guide.js';
import type { PlacedPoints, PlacedSlot } from './PlacedSlot.js';
import type { RadialKernel } from './RadialKernel.js';

export interface PointKernel {
  /** Writes the kernels of the three parts as (re, im) pairs, for each test point and within it each source point. */
  write(test: PlacedPoints, source: PlacedPoints, out: Float64Array): void;
  /** The same by its WebAssembly twin, on the points' copies. False if it cannot. */
  writeWithSimd?(simd: Simd, test: Address, source: Address, out: Address): boolean;
}

const direct = new Float64Array(4);
const image = new Float64Array(4);
const offset = new Float64Array(2);

/** A side wall's image of Ex and of the curl is even, and that of Ey odd. No two points lie `reach` apart along the axis. */
export function guideKernel(guide: Guide, { xPart, yPart }: PlacedSlot, reach: number, isOwn: boolean): PointKernel {
  return {
    write(test, source, out) {
      for (let row = 0, at = 0; row < test.x.length; row++)
        for (let column = 0; column < source.x.length; column++, at += 6) {
          for (let i = 0; i < 4; i++) direct[i] = image[i] = 0;
          offset[0] = test.x[row] - source.x[column];
          offset[1] = test.y[row] - source.y[column];
          guide.addAt(offset, !isOwn, direct);
          offset[0] = test.x[row] + source.x[column];
          guide.addAt(offset, true, image);
          for (let i = 0; i < 2; i++) {
            out[at + 2 * xPart + i] = direct[i] + image[i];
            out[at + 2 * yPart + i] = direct[i] - image[i];
            out[at + 4 + i] = direct[2 + i] + image[2 + i];
          }
        }
    },
    writeWithSimd(simd, test, source, out) {
      const tables = guide.copyUpTo(reach).addressIn(simd);
      if (tables !== undefined) simd.guideKernels(out, test, source, tables, xPart, isOwn);
      return tables !== undefined;
    },
  };
}

export function radialKernel(kernel: RadialKernel): PointKernel {
  return {
    write(test, source, out) {
      for (let row = 0, at = 0; row < test.x.length; row++)
        for (let column = 0; column < source.x.length; column++, at += 6) {
          const dx = test.x[row] - source.x[column];
          const dy = test.y[row] - source.y[column];
          for (let i = 0; i < 4; i++) direct[i] = 0;
          kernel.addAt(Math.sqrt(dx * dx + dy * dy), direct);
          out[at] = out[at + 2] = direct[0];
          out[at + 1] = out[at + 3] = direct[1];
          out[at + 4] = direct[2];
          out[at + 5] = direct[3];
        }
    },
    writeWithSimd(simd, test, source, out) {
      const table = kernel.copy.addressIn(simd);
      if (table !== undefined) simd.radialKernels(out, test, source, table);
      return table !== undefined;
    },
  };
}
