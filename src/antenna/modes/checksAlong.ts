/**
 * A full check of a root costs four times as much as following it. Along a calm stretch of a dense band, few are made:
 * the rest are interpolated between them, and each must agree with the root that was followed there.
 */

import { bisectRight } from 'd3-array';
import { ascending } from '../../numerics/ascending.js';
import { type Complex, complex, distance } from '../../numerics/complex.js';
import type { DispersionEquation } from '../spectral/DispersionEquation.js';
import type { Root } from './modelRoot.js';

export interface Check {
  readonly equation: DispersionEquation;
  readonly root: Root;
  readonly converged: boolean;
  readonly identityHolds: boolean;
}

/** The polynomial runs through this many checked roots to each side. */
const NODES_A_SIDE = 3;
/** On s. It must foresee an interval's middle this well; with that middle among its nodes, it is then some 50 times better. */
const FORESEEN = 1e-6;
/** On s: the follower's own tolerance. A followed root may differ by this much more than it does at the interval's ends. */
const WITNESSED = 8e-6;
/** The mode's identity is checked at least this often, as a ratio of frequencies. */
const WIDEST_INTERVAL = 1.1;

/** Lagrange's polynomial in 1/k0², in which a hollow guide's s is a straight line. */
function interpolate(nodes: readonly Root[], k0: number): Complex {
  const places = nodes.map((node) => 1 / (node.k0 * node.k0));
  const place = 1 / (k0 * k0);
  let re = 0;
  let im = 0;
  for (let i = 0; i < nodes.length; i++) {
    let weight = 1;
    for (let j = 0; j < nodes.length; j++) if (j !== i) weight *= (place - places[j]) / (places[i] - places[j]);
    re += weight * nodes[i].s.re;
    im += weight * nodes[i].s.im;
  }
  return complex(re, im);
}

/** A check for each of the roots, which one follower found at ascending frequencies. `isCalm` ones may be interpolated. */
export function checksAlong(
  followed: readonly Root[],
  check: (index: number) => Check,
  isCalm: (root: Root) => boolean,
): Check[] {
  const checks: Check[] = new Array(followed.length);
  const last = followed.length - 1;
  let made = [...new Set([0, last])];
  for (const index of made) checks[index] = check(index);
  const nodesAround = (index: number): Root[] => {
    const after = bisectRight(made, index);
    const first = Math.max(0, Math.min(after - NODES_A_SIDE, made.length - 2 * NODES_A_SIDE));
    return made.slice(first, first + 2 * NODES_A_SIDE).map((other) => checks[other].root);
  };
  const fill = (from: number, to: number): boolean => {
    const ends = [checks[from], checks[to]];
    if (
      !ends.every(({ converged, identityHolds }) => converged && identityHolds) ||
      followed[to].k0 > WIDEST_INTERVAL * followed[from].k0
    )
      return false;
    const nodes = nodesAround(from);
    const allowed =
      WITNESSED + Math.max(distance(ends[0].root.s, followed[from].s), distance(ends[1].root.s, followed[to].s));
    for (let i = from + 1; i < to; i++) {
      const s = interpolate(nodes, followed[i].k0);
      if (!(isCalm(followed[i]) && distance(s, followed[i].s) < allowed)) return false;
      checks[i] = { ...ends[1], root: { ...followed[i], s } };
    }
    return true;
  };

  let open = [[0, last]].filter(([from, to]) => to - from > 1);
  while (open.length > 0) {
    const halves = open.flatMap(([from, to]) => {
      const middle = (from + to) >> 1;
      checks[middle] = check(middle);
      const isSmooth =
        distance(interpolate(nodesAround(middle), followed[middle].k0), checks[middle].root.s) < FORESEEN;
      return [
        { from, to: middle, isSmooth },
        { from: middle, to, isSmooth },
      ];
    });
    made = ascending([...made, ...halves.map(({ to }) => to)]);
    open = halves
      .filter(({ from, to, isSmooth }) => to - from > 1 && !(isSmooth && fill(from, to)))
      .map(({ from, to }) => [from, to]);
  }
  return checks;
}
