/** The reactions between cells that are far apart. They hardly depend on the cross-sections, so a few kernels stand for all the anchors'. */
import { range } from 'd3-array';
import { BlendedConvolution } from '../../numerics/BlendedConvolution.js';
import { shorterBlend } from '../../numerics/shorterBlend.js';
import type { SlotEquation } from './SlotEquation.js';

/** As a share of a cell's reaction with itself. What it leaves out moves the gain by about 0.001 dB. */
const TOLERANCE = 1e-4;

/** stiffness ∗ u at each sample, from the cells that are `least` or more apart. */
export function farReactionsOf(equation: SlotEquation, least: number): (voltages: Float64Array) => Float64Array {
  const { layout, kernels } = equation;
  const length = 2 * layout.cells.length;
  const pairs = range(2 * layout.faces - 1);
  const far = kernels.anchors.map(({ stiffness }) => {
    const all = new Float64Array(pairs.length * length);
    for (const pair of pairs) all.set(stiffness[pair].subarray(2 * least), pair * length + 2 * least);
    return all;
  });
  const blend = shorterBlend(
    { kernels: far, weights: layout.cellWeights },
    kernels.anchors.map(({ stiffness: [outer] }) => TOLERANCE * Math.hypot(outer[0], outer[1])),
  );
  if (blend.kernels.length === 0) return (voltages) => new Float64Array(voltages.length);
  const convolution = new BlendedConvolution(
    blend.kernels.map((all) => pairs.map((pair) => all.subarray(pair * length, (pair + 1) * length))),
  );
  return (voltages) => equation.stiffened(voltages, convolution, blend.weights);
}
