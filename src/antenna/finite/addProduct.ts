/** out[to] += factor·a[i]·b[j], all three being (re, im) pairs at those offsets. */
export function addProduct(
  out: Float64Array,
  to: number,
  factor: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
): void {
  out[to] += factor * (a[i] * b[j] - a[i + 1] * b[j + 1]);
  out[to + 1] += factor * (a[i] * b[j + 1] + a[i + 1] * b[j]);
}
