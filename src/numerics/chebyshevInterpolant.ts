/** The polynomial through f at `count` Chebyshev points of the first kind, in barycentric form. */
export function chebyshevInterpolant(
  f: (x: number) => number,
  from: number,
  to: number,
  count: number,
): (x: number) => number {
  const angles = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  const nodes = angles.map((angle) => from + ((to - from) * (1 - Math.cos(angle))) / 2);
  const weights = angles.map((angle, i) => (i % 2 === 0 ? 1 : -1) * Math.sin(angle));
  const values = nodes.map((x) => f(x));
  return (x) => {
    let numerator = 0;
    let denominator = 0;
    for (let i = 0; i < count; i++) {
      if (x === nodes[i]) return values[i];
      const weight = weights[i] / (x - nodes[i]);
      numerator += weight * values[i];
      denominator += weight;
    }
    return numerator / denominator;
  };
}
