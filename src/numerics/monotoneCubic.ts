/** The slope at an end: the parabola's, held so that the first interval stays monotone. */
function endSlope(first: number, second: number): number {
  const slope = (3 * first - second) / 2;
  if (slope * first <= 0) return 0;
  return Math.abs(slope) > 3 * Math.abs(first) ? 3 * first : slope;
}

/**
 * The curve through values at even steps from 0 to 1 that never overshoots them: a cubic with Fritsch and Butland's
 * slopes (SIAM J. Sci. Stat. Comput. 5, 1984), which is PCHIP.
 */
export function monotoneCubic(values: readonly number[]): (along: number) => number {
  const last = values.length - 1;
  if (last === 0) return () => values[0];
  const rises = values.slice(1).map((value, i) => value - values[i]);
  const slopes = values.map((_, i) => {
    if (last === 1) return rises[0];
    if (i === 0) return endSlope(rises[0], rises[1]);
    if (i === last) return endSlope(rises[last - 1], rises[last - 2]);
    const product = rises[i - 1] * rises[i];
    return product > 0 ? (2 * product) / (rises[i - 1] + rises[i]) : 0;
  });
  return (along) => {
    if (along >= 1) return values[last];
    const position = Math.max(0, along) * last;
    const i = Math.floor(position);
    const t = position - i;
    const square = 3 * rises[i] - 2 * slopes[i] - slopes[i + 1];
    const cube = slopes[i] + slopes[i + 1] - 2 * rises[i];
    return values[i] + t * (slopes[i] + t * (square + t * cube));
  };
}
