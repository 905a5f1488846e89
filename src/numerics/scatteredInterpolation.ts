/**
 * Interpolation of any smooth function between a few of many scattered points, with a Gaussian kernel. Coordinates are
 * scaled so that the function changes by its own size over about one unit.
 */

type Point = readonly number[];

/** Keeps the factorisation sound when two nodes nearly coincide. */
const NUGGET = 1e-13;

function likeness(a: Point, b: Point): number {
  let squared = 0;
  for (let i = 0; i < a.length; i++) squared += (a[i] - b[i]) ** 2;
  return Math.exp(-squared / 2);
}

/**
 * The indices of the nodes: each in turn is the point that those before it predict worst, until every point's error
 * bound is below `tolerance`. This is a pivoted Cholesky factorisation (De Marchi, Schaback and Wendland 2005).
 */
export function pickNodes(points: readonly Point[], tolerance: number, mostNodes: number): number[] {
  const variances = points.map(() => 1);
  const columns: number[][] = [];
  const nodes: number[] = [];
  let worst = points.length >> 1;
  while (nodes.length < mostNodes && variances[worst] > tolerance * tolerance) {
    const pivot = worst;
    const scale = 1 / Math.sqrt(variances[pivot]);
    const column: number[] = [];
    for (let i = 0; i < points.length; i++) {
      let value = likeness(points[i], points[pivot]);
      for (let earlier = 0; earlier < columns.length; earlier++) value -= columns[earlier][i] * columns[earlier][pivot];
      column.push(value * scale);
    }
    columns.push(column);
    nodes.push(pivot);
    for (let i = 0; i < points.length; i++) variances[i] -= column[i] * column[i];
    for (let i = 0; i < points.length; i++) if (variances[i] > variances[worst]) worst = i;
  }
  return nodes;
}

export class Interpolator {
  /** The rows of the Cholesky factor of the nodes' likenesses. */
  private readonly lower: number[][] = [];

  constructor(private readonly nodes: readonly Point[]) {
    for (const node of nodes) {
      const row = this.forward(node);
      const variance = row.reduce((left, value) => left - value * value, 1);
      this.lower.push([...row, Math.sqrt(Math.max(variance, NUGGET))]);
    }
  }

  /** Of each node's value. They add up to 1, so a constant comes out exactly. */
  weightsAt(point: Point): number[] {
    const { lower } = this;
    const weights = this.forward(point);
    let total = 0;
    for (let i = lower.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < lower.length; j++) weights[i] -= lower[j][i] * weights[j];
      weights[i] /= lower[i][i];
      total += weights[i];
    }
    for (let i = 0; i < lower.length; i++) weights[i] /= total;
    return weights;
  }

  private forward(point: Point): number[] {
    const { lower, nodes } = this;
    const solution: number[] = [];
    for (let i = 0; i < lower.length; i++) {
      let value = likeness(point, nodes[i]);
      for (let j = 0; j < i; j++) value -= lower[i][j] * solution[j];
      solution.push(value / lower[i][i]);
    }
    return solution;
  }
}
