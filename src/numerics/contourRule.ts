import { abs, add, type Complex, complex, distance, mul, scale, sub } from './complex.js';
import { gaussLegendre } from './gaussLegendre.js';

export interface ContourNode {
  readonly at: Complex;
  readonly weight: Complex;
}

export interface Integrand {
  /** Poles and branch points. The integrand is even, so each also stands for its negative. */
  readonly singularities: readonly Complex[];
  /** The integrand oscillates no faster than exp(j·frequency·z). */
  readonly frequency: number;
}

const MOST_NODES_A_PANEL = 11;
const DEEPEST_SPLIT = 30;

/** Gauss rules converge as ρ^(−2n), where ρ labels the ellipse around the panel that reaches the singularity. */
function ellipseThrough(point: Complex, from: Complex, to: Complex): number {
  const semiAxis = Math.max(1, (distance(point, from) + distance(point, to)) / distance(from, to));
  return semiAxis + Math.sqrt(semiAxis * semiAxis - 1);
}

function nodesNeeded(from: Complex, to: Complex, integrand: Integrand, digits: number): number {
  let ellipse = Number.POSITIVE_INFINITY;
  for (const point of integrand.singularities) ellipse = Math.min(ellipse, ellipseThrough(point, from, to));
  const decay = digits * Math.LN10;
  const phase = (integrand.frequency * distance(from, to)) / 2;
  let count = Math.max(2, Math.ceil(decay / (2 * Math.log(ellipse))));
  while (count <= 2 * MOST_NODES_A_PANEL && 2 * count * Math.log((4 * count) / (Math.E * phase)) < decay) count++;
  return count;
}

function addPanel(
  rule: ContourNode[],
  from: Complex,
  to: Complex,
  integrand: Integrand,
  digits: number,
  depth: number,
): void {
  const mirrored = abs(from) === 0;
  const start = mirrored ? scale(to, -1) : from;
  const needed = nodesNeeded(start, to, integrand, digits);
  const kept = mirrored ? Math.ceil(needed / 2) : needed;
  if (kept > MOST_NODES_A_PANEL && depth < DEEPEST_SPLIT) {
    const middle = scale(add(from, to), 0.5);
    addPanel(rule, from, middle, integrand, digits, depth + 1);
    addPanel(rule, middle, to, integrand, digits, depth + 1);
    return;
  }
  const count = Math.min(kept, MOST_NODES_A_PANEL);
  const { nodes, weights } = gaussLegendre(mirrored ? 2 * count : count);
  const half = scale(sub(to, start), 0.5);
  for (let i = nodes.length - count; i < nodes.length; i++) {
    rule.push({ at: add(start, scale(half, 1 + nodes[i])), weight: scale(half, weights[i]) });
  }
}

/**
 * Gauss–Legendre panels for an even integrand along a polyline from the origin, split and sized for `digits` of
 * accuracy. The panel at the origin is half of a symmetric rule, which halves its nodes.
 */
export function contourRule(corners: readonly Complex[], integrand: Integrand, digits: number): ContourNode[] {
  const rule: ContourNode[] = [];
  for (let i = 0; i < corners.length; i++)
    addPanel(rule, i === 0 ? complex(0) : corners[i - 1], corners[i], integrand, digits, 0);
  return rule;
}

/** The trapezoidal rule once anticlockwise round a circle. */
export function circleRule(centre: Complex, radius: number, count: number): ContourNode[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const spoke = complex(radius * Math.cos(angle), radius * Math.sin(angle));
    return { at: add(centre, spoke), weight: mul(spoke, complex(0, (2 * Math.PI) / count)) };
  });
}

/** The least distance from a point to the polyline that starts at the origin. */
export function distanceToContour(point: Complex, corners: readonly Complex[]): number {
  let least = Number.POSITIVE_INFINITY;
  let from = complex(0);
  for (const to of corners) {
    const leg = sub(to, from);
    const along = ((point.re - from.re) * leg.re + (point.im - from.im) * leg.im) / (leg.re ** 2 + leg.im ** 2);
    least = Math.min(least, distance(point, add(from, scale(leg, Math.min(1, Math.max(0, along))))));
    from = to;
  }
  return least;
}
