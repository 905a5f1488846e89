/** The entries that the kernel and the masses give the slot's matrix. */
import { combine } from '../../numerics/combinations.js';
import type { SlotEquation } from './SlotEquation.js';

/** A cell's share of an anchor is nothing below this. */
const LEAST_WEIGHT = 1e-12;

/** Kept between calls, since fresh pages of this size cost more than filling them. */
let store = new Float64Array(0);

/** Each cell's own kernel, as far as the slot's farther end or as the window goes, from `stride` times its index on. */
function cellKernels(
  { layout: { cells }, kernels: { anchors } }: SlotEquation,
  pair: number,
  window?: readonly number[],
): { kernels: Float64Array; stride: number } {
  const sources = anchors.map(({ stiffness }) =>
    window
      ? stiffness[pair].subarray(0, 2 * window.length).map((value, at) => value * window[at >> 1])
      : stiffness[pair],
  );
  if (anchors.length === 1 && cells.every(({ weights }) => Math.abs(weights[0] - 1) < LEAST_WEIGHT))
    return { kernels: sources[0], stride: 0 };
  const stride = sources[0].length;
  if (store.length < cells.length * stride) store = new Float64Array(cells.length * stride);
  const combinations = cells.map((cell, i) => {
    const weights: number[] = [];
    for (const weight of cell.weights) weights.push(Math.abs(weight) < LEAST_WEIGHT ? 0 : weight, 0);
    const length = Math.min(stride, 2 * Math.max(i + 1, cells.length - i));
    return { weights, out: store.subarray(i * stride, i * stride + length) };
  });
  combine(sources, combinations);
  return { kernels: store, stride };
}

/** A voltage's rise over the cells on each side of sample i, against that on each side of every sample from `first` to i. */
function fillRow(
  reactions: Float64Array,
  kernels: Float64Array,
  stride: number,
  indices: Int32Array,
  first: number,
  i: number,
): void {
  const own = indices[i];
  for (let j = first; j <= i; j++) {
    const apart = 2 * (own - indices[j]);
    const nearer = apart === 0 ? 2 : -2;
    const after = own * stride + apart;
    const right = indices[j] * stride + apart;
    const before = after - stride;
    const left = right - stride;
    for (let part = 0; part < 2; part++) {
      const alike = kernels[before + part] + kernels[left + part] + kernels[after + part] + kernels[right + part];
      const inward = alike - kernels[before + nearer + part] - kernels[right + nearer + part];
      reactions[2 * j + part] = (inward - kernels[after + 2 + part] - kernels[left + 2 + part]) / 2;
    }
  }
}

/**
 * For a pair of faces, the reactions of each sample i with the samples j from `first` up to i, as (re, im) pairs at 2·j.
 * With a `window`, the kernel is weighted by it over the distance in cells, and ends where it does; its last three values
 * must be zero.
 */
export function forEachRow(
  equation: SlotEquation,
  pair: number,
  visit: (i: number, first: number, reactions: Float64Array) => void,
  window?: readonly number[],
): void {
  const indices = Int32Array.from(equation.layout.samples.map(({ index }) => index));
  const masses = equation.masses[pair];
  const { kernels, stride } = cellKernels(equation, pair, window);
  const reactions = new Float64Array(2 * indices.length);
  for (let i = 0, first = 0; i < indices.length; i++) {
    while (window && indices[i] - indices[first] > window.length - 2) first++;
    fillRow(reactions, kernels, stride, indices, first, i);
    reactions[2 * i] += masses[2 * i];
    reactions[2 * i + 1] += masses[2 * i + 1];
    visit(i, first, reactions);
  }
}
