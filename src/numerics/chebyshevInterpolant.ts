/**
 * `count` Chebyshev points of the first kind, and the weights of their values in the polynomial through them. Each call
 * of `weightsAt` overwrites the last one's weights.
 */
export function chebyshevNodes(
  from: number,
  to: number,
  count: number,
): { nodes: number[]; weightsAt(x: number): Float64Array } {
  const angles = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  const nodes = angles.map((angle) => from + ((to - from) * (1 - Math.cos(angle))) / 2);
  const barycentric = angles.map((angle, i) => (i % 2 === 0 ? 1 : -1) * Math.sin(angle));
  const weights = new Float64Array(count);
  const weightsAt = (x: number): Float64Array => {
    let total = 0;
    for (let i = 0; i < count; i++) {
      weights[i] = barycentric[i] / (x - nodes[i] || 1e-100);
      total += weights[i];
    }
    for (let i = 0; i < count; i++) weights[i] /= total;
    return weights;
  };
  return { nodes, weightsAt };
}

export function chebyshevInterpolant(
  f: (x: number) => number,
  from: number,
  to: number,
  count: number,
): (x: number) => number {
  const { nodes, weightsAt } = chebyshevNodes(from, to, count);
  const values = nodes.map((x) => f(x));
  return (x) => weightsAt(x).reduce((sum, weight, i) => sum + weight * values[i], 0);
}
