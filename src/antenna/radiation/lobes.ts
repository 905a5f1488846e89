import { pairs, range } from 'd3-array';
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { clamp } from '../../numerics/clamp.js';
import { maximumBetween, parabolaTop, topNear } from '../../numerics/maxima.js';

export interface Lobes {
  /** Radians from the axis. */
  readonly peakAngle: number;
  readonly peak: number;
  /** Radians between the half-power points. A lobe that reaches the axis is mirrored about it. */
  readonly beamwidth: number;
  /** The highest level outside the beam, over the peak; null if the beam leaves no such angle. */
  readonly sideLobe: number | null;
  /** The same for each of a fixed number of zones, 0 for an empty one. Each changes smoothly with the design. */
  readonly zones: readonly number[];
  /** The cosines at which side lobes start, toward the axis and away from it. Either may lie beyond ±1. */
  readonly beamEdges: readonly number[];
  /** The level on each flank of the beam, over the peak, where a clean beam has its first null. */
  readonly shoulders: readonly number[];
  /** The highest maximum but the peak, wherever it is. */
  readonly rival: { readonly angle: number; readonly level: number } | undefined;
  /** The number of steps over the half turn, and the steps of the maxima that these figures rest on. */
  readonly grid: { readonly count: number; readonly maxima: readonly number[] };
}

/** Distances from the peak in half-power widths, measured in cos θ. Side lobes start at the first, or at the first minimum if that is nearer. */
const ZONE_EDGES = [1.5, 2.25, 3.25, 5, 8, Number.POSITIVE_INFINITY];
const SHOULDER = 1.2;

/** Newton's rounds, with differences over a share of the samples' step; or golden sections, where those fail. */
interface Refinement {
  readonly rounds: number;
  readonly share: number;
  readonly sections: number;
}

/** The peak's place is a result. Of a side lobe only the height is, whose error is the square of the place's. */
const PEAK: Refinement = { rounds: 3, share: 0.002, sections: 30 };
const LOBE: Refinement = { rounds: 1, share: 0.1, sections: 12 };
/** With eight samples to a lobe, the nearest to its top has over this share of its height. */
const SAMPLED_SHARE = 0.9;

/**
 * Measures a power pattern on 0 ≤ θ ≤ π from a source `length` long, in 1/k0. With `near`, the lobes of a nearly equal pattern, it
 * looks only where those lie.
 */
export function measureLobes(intensity: (angle: number) => number, length: number, near?: Lobes): Lobes {
  // Eight samples to the narrowest lobe, which is 2π/length wide.
  const count = near?.grid.count ?? Math.max(180, Math.ceil(4 * length));
  const step = Math.PI / count;
  const known = new Float64Array(count + 1).fill(-1);
  /** NaN beyond the axis. */
  const sample = (i: number): number => {
    if (i < 0 || i > count) return Number.NaN;
    if (known[i] < 0) known[i] = intensity(i * step);
    return known[i];
  };
  const isMaximum = (i: number): boolean =>
    sample(i) > (i > 0 ? sample(i - 1) : 0) && sample(i) >= (i < count ? sample(i + 1) : 0);
  const climbed = (from: number): number => {
    let i = from;
    for (const way of [-1, 1]) while (sample(i + way) > sample(i)) i += way;
    return i;
  };
  const maxima = near ? [...new Set(near.grid.maxima.map(climbed))] : range(count + 1).filter(isMaximum);
  maxima.sort((a, b) => sample(b) - sample(a));
  const watched = new Set(maxima.slice(0, 2));
  const nearlyHighest = (indices: readonly number[]): number[] =>
    indices.filter((i) => sample(i) > SAMPLED_SHARE * sample(indices[0])).slice(0, 4);
  const refined = (
    index: number,
    { rounds, share, sections }: Refinement,
    from = 0,
    to = Math.PI,
  ): { index: number; angle: number; level: number } => {
    watched.add(index);
    const start = parabolaTop(index * step, step, sample(index - 1), sample(index), sample(index + 1)).place;
    const top = topNear(intensity, start, share * step, rounds);
    if (top && Math.abs(top.place - index * step) < step) {
      const angle = clamp(top.place, from, to);
      return { index, angle, level: angle === top.place ? top.value : intensity(angle) };
    }
    const angle = maximumBetween(
      intensity,
      Math.max(from, (index - 1) * step),
      Math.min(to, (index + 1) * step),
      sections,
    );
    return { index, angle, level: intensity(angle) };
  };
  const [main] = nearlyHighest(maxima)
    .map((index) => refined(index, PEAK))
    .sort((a, b) => b.level - a.level);
  if (!main)
    return {
      peakAngle: Number.NaN,
      peak: Number.NaN,
      beamwidth: Number.NaN,
      sideLobe: null,
      zones: [],
      beamEdges: [],
      shoulders: [],
      rival: undefined,
      grid: { count, maxima },
    };

  const halfPowerAngle = (direction: 1 | -1): number | undefined => {
    let i = main.index;
    while (sample(i) >= main.level / 2) i += direction;
    if (Number.isNaN(sample(i))) return undefined;
    return bracketedRoot((angle) => intensity(angle) - main.level / 2, (i - direction) * step, i * step, 1e-10);
  };
  const [low, high] = [halfPowerAngle(-1), halfPowerAngle(1)];
  const beamwidth =
    low === undefined ? 2 * (high ?? Math.PI / 2) : high === undefined ? 2 * (Math.PI - low) : high - low;

  const width = Math.cos(low ?? 0) - Math.cos(high ?? Math.PI);
  const highestBetween = (near: number, far: number): number => {
    if (Math.abs(near) > 1) return 0;
    const [from, to] = [Math.acos(near), Math.acos(Math.max(-1, Math.min(1, far)))].sort((a, b) => a - b);
    const inside = maxima.filter((i) => (i + 1) * step > from && (i - 1) * step < to);
    const tops = nearlyHighest(inside).map((index) => refined(index, LOBE, from, to).level);
    return Math.max(intensity(from), intensity(to), ...tops) / main.level;
  };
  /** The cosine of the first minimum past the half-power point, toward the axis (1) or away from it (−1). */
  const firstMinimum = (side: number): number => {
    let i = main.index;
    while (!Number.isNaN(sample(i - side)) && (sample(i) >= main.level / 2 || sample(i - side) <= sample(i))) i -= side;
    return Number.isNaN(sample(i - side)) ? side * Number.POSITIVE_INFINITY : Math.cos(i * step);
  };
  const edgesOn = (side: number): number[] => {
    const edges = ZONE_EDGES.map((edge) => Math.cos(main.angle) + side * edge * width);
    return edges.with(0, side * Math.min(side * edges[0], side * firstMinimum(side)));
  };
  const sides = [1, -1].map(edgesOn);
  const zones = sides.flatMap((edges) => pairs(edges, highestBetween));
  const second = maxima.find((index) => index !== main.index);
  return {
    peakAngle: main.angle,
    peak: main.level,
    beamwidth,
    sideLobe: Math.max(...zones) || null,
    zones,
    beamEdges: sides.map(([first]) => first),
    shoulders: [1, -1]
      .map((side) => Math.cos(main.angle) + side * SHOULDER * width)
      .map((cosine) => (Math.abs(cosine) < 1 ? intensity(Math.acos(cosine)) / main.level : 0)),
    rival: second === undefined ? undefined : { angle: second * step, level: sample(second) / main.level },
    grid: { count, maxima: [...watched] },
  };
}
