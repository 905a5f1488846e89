/**
 * An error mostly slides a ripple along the band. On its flank the level then changes steeply, but it stops at the crest, and a linear
 * model would run on. The crest's own gradient is that of the ripple's height, so it stands for its flanks.
 */
import { group, sort } from 'd3-array';
import type { Constraint } from '../assess/Assessment.js';
import { LinearSamples } from './LinearSamples.js';

interface Row {
  readonly index: number;
  readonly frequencyGHz: number;
  readonly value: number;
}

/** Each value of a limit, such as one zone's side lobe, along the band. */
function curvesOf(constraints: readonly Constraint[]): Row[][] {
  const counts = new Map<string, number>();
  const rows = constraints.flatMap(({ target, frequencyGHz, value, halfWindow }, index) => {
    if (frequencyGHz === undefined || halfWindow !== undefined) return [];
    const place = counts.get(`${frequencyGHz} ${target}`) ?? 0;
    counts.set(`${frequencyGHz} ${target}`, place + 1);
    return { index, frequencyGHz, value, curve: `${place} ${target}` };
  });
  return Array.from(group(rows, ({ curve }) => curve).values(), (curve) => sort(curve, (row) => row.frequencyGHz));
}

function flanksOf(curve: readonly Row[], reachGHz: number): number[] {
  const kept: Row[] = [];
  const flanks: number[] = [];
  for (const i of sort(curve.keys(), (at) => -curve[at].value)) {
    const { index, frequencyGHz, value } = curve[i];
    const isOnSlope = curve[i - 1]?.value > value || curve[i + 1]?.value > value;
    if (isOnSlope && kept.some((higher) => Math.abs(higher.frequencyGHz - frequencyGHz) < reachGHz)) flanks.push(index);
    else kept.push(curve[i]);
  }
  return flanks;
}

/** `reachGHz` is half a ripple's period. */
export function withoutFlanks({ constraints, gradients }: LinearSamples, reachGHz: number): LinearSamples {
  const flanks = new Set(curvesOf(constraints).flatMap((curve) => flanksOf(curve, reachGHz)));
  const isKept = (_: unknown, index: number): boolean => !flanks.has(index);
  return new LinearSamples(constraints.filter(isKept), gradients.filter(isKept));
}
