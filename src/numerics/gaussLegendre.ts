export interface GaussRule {
  /** Ascending, on [−1, 1]. */
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const rules: GaussRule[] = [];

/** Newton's method on the Legendre recurrence (DLMF 3.5.18, 18.9.1). */
export function gaussLegendre(count: number): GaussRule {
  if (rules[count]) return rules[count];
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 6; iteration++) {
      let [below, value] = [1, x];
      for (let n = 2; n <= count; n++) [below, value] = [value, ((2 * n - 1) * x * value - (n - 1) * below) / n];
      slope = (count * (below - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    nodes[i] = x;
    weights[i] = 2 / ((1 - x * x) * slope * slope);
  }
  rules[count] = { nodes, weights };
  return rules[count];
}

/** Visits the nodes of a `count`-point rule on [from, to]. */
export function forEachGaussNode(
  from: number,
  to: number,
  count: number,
  visit: (x: number, weight: number) => void,
): void {
  const { nodes, weights } = gaussLegendre(count);
  const half = (to - from) / 2;
  for (let i = 0; i < count; i++) visit(from + half * (1 + nodes[i]), half * weights[i]);
}

export interface GaussNode {
  readonly at: number;
  readonly weight: number;
}

/** The same as a list, for a hot loop. V8 compiles a closure anew after each full collection of garbage, and a plain function once. */
export function gaussNodes(from: number, to: number, count: number, list: GaussNode[] = []): GaussNode[] {
  const { nodes, weights } = gaussLegendre(count);
  const half = (to - from) / 2;
  for (let i = 0; i < count; i++) list.push({ at: from + half * (1 + nodes[i]), weight: half * weights[i] });
  return list;
}
