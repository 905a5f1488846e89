/** The anchors' stiffness kernels applied along the slot, by fast transforms. Sequences are (re, im) pairs. */
import { fourier, inverseFourier, powerOfTwoAbove } from '../../numerics/fourier.js';
import type { Kernels } from './kernels.js';
import type { Layout } from './Layout.js';

const circulants = new WeakMap<Float64Array, Float64Array>();
const weightTables = new WeakMap<Layout, readonly Float64Array[]>();

/** The transform of an even kernel, laid round a circle long enough for its two sides. */
function circulantOf(kernel: Float64Array, size: number): Float64Array {
  let transform = circulants.get(kernel);
  if (!transform) {
    const values = new Float64Array(2 * size);
    values.set(kernel);
    for (let at = 2; at < kernel.length; at += 2) {
      values[2 * size - at] = kernel[at];
      values[2 * size - at + 1] = kernel[at + 1];
    }
    transform = fourier(values, size);
    circulants.set(kernel, transform);
  }
  return transform;
}

/** For each anchor, its weight in each cell. */
function weightsOf(layout: Layout): readonly Float64Array[] {
  const table =
    weightTables.get(layout) ??
    layout.anchors.map((_, anchor) => Float64Array.from(layout.cells, ({ weights }) => weights[anchor]));
  weightTables.set(layout, table);
  return table;
}

/** out += ½·a·b, term by term. */
function addHalfProducts(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let at = 0; at < out.length; at += 2) {
    const aRe = a[at];
    const aIm = a[at + 1];
    const bRe = b[at];
    const bIm = b[at + 1];
    out[at] += 0.5 * (aRe * bRe - aIm * bIm);
    out[at + 1] += 0.5 * (aRe * bIm + aIm * bRe);
  }
}

/** ½·Σ (W·K + K·W)·rises over the anchors, W being an anchor's weights, and K its kernel for this pair of faces. */
export function stiffnessTimes(layout: Layout, kernels: Kernels, pair: number, rises: Float64Array): Float64Array {
  const size = powerOfTwoAbove(rises.length);
  const transform = fourier(rises, size);
  const [total, product, weighted, spare] = Array.from({ length: 4 }, () => new Float64Array(2 * size));
  const fluxes = new Float64Array(rises.length);
  weightsOf(layout).forEach((weights, anchor) => {
    const circulant = circulantOf(kernels.anchors[anchor].stiffness[pair], size);
    for (let at = 0; at < rises.length; at++) weighted[at] = weights[at >> 1] * rises[at];
    addHalfProducts(total, circulant, fourier(weighted, size, spare));
    addHalfProducts(product.fill(0), circulant, transform);
    const convolved = inverseFourier(product, spare);
    for (let at = 0; at < rises.length; at++) fluxes[at] += weights[at >> 1] * convolved[at];
  });
  const rest = inverseFourier(total, spare);
  for (let at = 0; at < rises.length; at++) fluxes[at] += rest[at];
  return fluxes;
}
