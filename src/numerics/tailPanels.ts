/**
 * Product integration on [start, ∞) for integrands Y(u)·ω(u), where u·Y is smooth in log u and tends to a constant
 * and ω is known but oscillates. u·Y is interpolated on a few nodes a panel, and ω goes into the weights.
 */
import { gaussLegendre } from './gaussLegendre.js';
import { memoize } from './memoize.js';

export interface TailPanel {
  /** Equal for equal panels, so that their weights can be stored. */
  readonly key: number;
  readonly from: number;
  /** Infinite for the last panel, which interpolates in 1/u² instead of log u. */
  readonly to: number;
  readonly nodes: Float64Array;
  readonly abscissas: Float64Array;
  /** nodeⱼ / Π(xⱼ − xₖ) */
  readonly factors: Float64Array;
  /** Workspace of `interpolationWeights`. */
  readonly shares: Float64Array;
}

export interface TailLayout {
  /** A panel spans at most this many half octaves. */
  readonly halfOctaves: number;
  readonly nodes: number;
  readonly lastNodes: number;
}

const panels = memoize<TailPanel>(4096);
const edgeAt = (halfOctave: number): number => 2 ** (halfOctave / 2);
const halfOctaveAbove = (u: number): number => Math.ceil(2 * Math.log2(u));

function panel(start: number, span: number, count: number): TailPanel {
  const key = ((start + 500) * 32 + span) * 32 + count;
  return panels(key, () => {
    const from = edgeAt(start);
    const to = span === 0 ? Number.POSITIVE_INFINITY : edgeAt(start + span);
    const nodes =
      span === 0
        ? gaussLegendre(2 * count)
            .nodes.slice(count)
            .map((v) => from / v)
        : gaussLegendre(count).nodes.map((x) => from * (to / from) ** ((1 + x) / 2));
    const abscissas = nodes.map((u) => (span === 0 ? (from / u) ** 2 : Math.log(u)));
    const factors = nodes.map((u, j) => abscissas.reduce((f, x, k) => (k === j ? f : f / (abscissas[j] - x)), u));
    return { key, from, to, nodes, abscissas, factors, shares: new Float64Array(count) };
  });
}

/** Panels from at least `start`, on a fixed grid of half octaves. Past `settled`, u·Y is a series in 1/u². */
export function tailPanels(start: number, settled: number, layout: TailLayout): TailPanel[] {
  const result: TailPanel[] = [];
  let edge = halfOctaveAbove(start);
  let left = halfOctaveAbove(settled) - edge;
  while (left > 0) {
    const span = Math.ceil(left / Math.ceil(left / layout.halfOctaves));
    result.push(panel(edge, span, Math.ceil((layout.nodes * (span + 3)) / (layout.halfOctaves + 3))));
    edge += span;
    left -= span;
  }
  result.push(panel(edge, 0, layout.lastNodes));
  return result;
}

/** The cⱼ with Y(u) ≈ Σ cⱼ·Y(nodeⱼ), in an array that the panel's next call overwrites. */
export function interpolationWeights(
  { from, to, abscissas, factors, shares: out }: TailPanel,
  u: number,
): Float64Array {
  const x = to === Number.POSITIVE_INFINITY ? (from / u) ** 2 : Math.log(u);
  let product = 1 / u;
  for (let j = 0; j < factors.length; j++) {
    out[j] = product * factors[j];
    product *= x - abscissas[j];
  }
  product = 1;
  for (let j = factors.length - 1; j >= 0; j--) {
    out[j] *= product;
    product *= x - abscissas[j];
  }
  return out;
}
