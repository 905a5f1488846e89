import { BlendedConvolution } from '../../numerics/BlendedConvolution.js';
import type { Kernels } from './kernels.js';
import type { Layout } from './Layout.js';

const convolutions = new WeakMap<Kernels['anchors'], BlendedConvolution>();

/** The anchors' stiffness kernels applied to each face's rises over the cells, by fast transforms. */
export function stiffnessTimes(layout: Layout, { anchors }: Kernels, rises: readonly Float64Array[]): Float64Array[] {
  const convolution = convolutions.get(anchors) ?? new BlendedConvolution(anchors.map(({ stiffness }) => stiffness));
  convolutions.set(anchors, convolution);
  return convolution.times(rises, layout.cellWeights);
}
