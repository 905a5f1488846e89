import { pairs } from 'd3-array';
import { type Refinement, SampledPattern, type Top } from './SampledPattern.js';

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

/** The peak's place is a result. Of a side lobe only the height is, whose error is the square of the place's. */
const PEAK: Refinement = { rounds: 3, share: 0.002, sections: 30 };
const LOBE: Refinement = { rounds: 1, share: 0.1, sections: 12 };
/** With eight samples to a lobe, the nearest to its top has over this share of its height. */
const SAMPLED_SHARE = 0.9;
const MOST_RIVALS = 4;

/** The tops that may be the highest between two angles. `maxima` are the samples', from the highest down. */
function topsAmong(
  pattern: SampledPattern,
  maxima: readonly number[],
  refinement: Refinement,
  from: number,
  to: number,
): Top[] {
  const tops: Top[] = [];
  for (const i of maxima) {
    if (!((i + 1) * pattern.step > from && (i - 1) * pattern.step < to)) continue;
    if (tops.length === MOST_RIVALS || !(pattern.at(i) > SAMPLED_SHARE * pattern.at(tops[0]?.index ?? i))) break;
    tops.push(pattern.refined(i, refinement, from, to));
  }
  return tops;
}

/**
 * Measures a power pattern on 0 ≤ θ ≤ π from a source `length` long, in 1/k0. With `near`, the lobes of a nearly equal pattern, it
 * looks only where those lie.
 */
export function measureLobes(intensity: (angle: number) => number, length: number, near?: Lobes): Lobes {
  // Eight samples to the narrowest lobe, which is 2π/length wide.
  const count = near?.grid.count ?? Math.max(180, Math.ceil(4 * length));
  const pattern = new SampledPattern(intensity, count);
  const { step } = pattern;
  const maxima = near ? [...new Set(near.grid.maxima.map((index) => pattern.climbed(index)))] : pattern.maxima();
  maxima.sort((a, b) => pattern.at(b) - pattern.at(a));
  const watched = new Set(maxima.slice(0, 2));
  const peaks = topsAmong(pattern, maxima, PEAK, 0, Math.PI);
  for (const { index } of peaks) watched.add(index);
  const [main] = peaks.sort((a, b) => b.level - a.level);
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

  const [low, high] = [pattern.halfPowerAngle(main, -1), pattern.halfPowerAngle(main, 1)];
  const beamwidth =
    low === undefined ? 2 * (high ?? Math.PI / 2) : high === undefined ? 2 * (Math.PI - low) : high - low;

  const width = Math.cos(low ?? 0) - Math.cos(high ?? Math.PI);
  const highestBetween = (near: number, far: number): number => {
    if (Math.abs(near) > 1) return 0;
    const [from, to] = [Math.acos(near), Math.acos(Math.max(-1, Math.min(1, far)))].sort((a, b) => a - b);
    const tops = topsAmong(pattern, maxima, LOBE, from, to);
    for (const { index } of tops) watched.add(index);
    return Math.max(intensity(from), intensity(to), ...tops.map(({ level }) => level)) / main.level;
  };
  const edgesOn = (side: number): number[] => {
    const edges = ZONE_EDGES.map((edge) => Math.cos(main.angle) + side * edge * width);
    return edges.with(0, side * Math.min(side * edges[0], side * pattern.firstMinimum(main, side)));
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
    rival: second === undefined ? undefined : { angle: second * step, level: pattern.at(second) / main.level },
    grid: { count, maxima: [...watched] },
  };
}
