/** `count` Chebyshev points of the first kind, and the weights of their values in the polynomial through them. */
export function chebyshevNodes(
  from: number,
  to: number,
  count: number,
): { nodes: number[]; weightsAt(x: number): number[] } {
  const angles = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  const nodes = angles.map((angle) => from + ((to - from) * (1 - Math.cos(angle))) / 2);
  const barycentric = angles.map((angle, i) => (i % 2 === 0 ? 1 : -1) * Math.sin(angle));
  const weightsAt = (x: number): number[] => {
    const weights = barycentric.map((weight, i) => weight / (x - nodes[i] || 1e-100));
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => weight / total);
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
