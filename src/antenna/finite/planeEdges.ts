/** A ground plane of finite width, in the slot's equation. */
import { extent } from 'd3-array';
import { chebyshevNodes } from '../../numerics/chebyshevInterpolant.js';
import { add, type Complex, scale, sub } from '../../numerics/complex.js';
import { fourier, powerOfTwoAbove } from '../../numerics/fourier.js';
import { type Edges, GroundPlane } from '../ground/GroundPlane.js';
import type { Layout } from './Layout.js';

/** A line along the plane. A slot that wanders across the plane is shared among a few of them. */
export interface Track {
  readonly centreMm: number;
  readonly edges: Edges;
  /** This track's share of a slot whose centre lies here. */
  shareAt(centreMm: number): number;
}

/** A slot that wanders over less than this phase is straight. */
const LEAST_WANDER = 1e-3;

const known = new WeakMap<Layout, readonly Track[]>();

/** None for an infinite ground plane. */
export function tracksOf(layout: Layout): readonly Track[] {
  const tracks = known.get(layout) ?? newTracks(layout);
  known.set(layout, tracks);
  return tracks;
}

function newTracks({ structure: { ground }, pieces, highestK0 }: Layout): Track[] {
  if (!ground) return [];
  const plane = GroundPlane.of(ground.outline, highestK0);
  const [from = 0, to = 0] = extent(pieces, ({ weights, section }) => (weights ? section.slotCentreMm : undefined));
  const wander = highestK0 * (to - from);
  const { nodes, weightsAt } = chebyshevNodes(from, to, wander < LEAST_WANDER ? 1 : 3 + Math.floor(wander));
  return nodes.map((centreMm, i) => ({
    centreMm,
    edges: plane.edgesAt(centreMm - ground.middleMm),
    shareAt: (placeMm) => weightsAt(placeMm)[i],
  }));
}

/** The outer face's terms of a kernel; see Remainder.ts. */
export interface EdgeKernel {
  readonly mass: Complex;
  readonly stiffness: Float64Array;
}

/** The circle of the transform is this many times the slot's length, so that the kernel's tail does not wrap round. */
const PADDING = 3;
/** Stands for ky = 0, where the stiffness is 0/0. */
const LEAST_KY = 1e-3;

/**
 * What the edges add to the outer face's admittance. It has no pole, so it is transformed along real ky. A wave slower
 * than light dies before it reaches them. k0 is in rad/mm, and `step` in 1/k0.
 */
export function edgeKernel(edges: Edges, k0: number, step: number, cellCount: number): EdgeKernel {
  const admittanceAt = (ky: number): Complex =>
    scale(edges.admittance(k0 * Math.sqrt(Math.max(0, 1 - ky * ky))), 1 / (k0 * k0));
  const mass = admittanceAt(0);
  const size = powerOfTwoAbove(PADDING * cellCount);
  const spectrum = new Float64Array(2 * size);
  const beyondLight = sub(admittanceAt(1), mass);
  for (let m = 0; m <= size / 2; m++) {
    const ky = Math.max(LEAST_KY, (2 * Math.PI * m) / (size * step));
    const sigma = ((2 * Math.sin((ky * step) / 2)) / step) ** 2;
    const { re, im } = scale(ky < 1 ? sub(admittanceAt(ky), mass) : beyondLight, 1 / (sigma * size * step));
    const mirrored = (size - m) % size;
    spectrum[2 * m] = spectrum[2 * mirrored] = re;
    spectrum[2 * m + 1] = spectrum[2 * mirrored + 1] = im;
  }
  return { mass, stiffness: fourier(spectrum, size).slice(0, 2 * cellCount) };
}

/** The kernel with `share` of the edges' terms added to its first pair of faces, the outer with itself. */
export function withEdges<
  Terms extends { readonly mass: readonly Complex[]; readonly stiffness: readonly Float64Array[] },
>(kernel: Terms, edges: EdgeKernel, share: number): Terms {
  const stiffness = kernel.stiffness[0].slice();
  for (let at = 0; at < stiffness.length; at++) stiffness[at] += share * edges.stiffness[at];
  return {
    ...kernel,
    mass: kernel.mass.with(0, add(kernel.mass[0], scale(edges.mass, share))),
    stiffness: kernel.stiffness.with(0, stiffness),
  };
}
