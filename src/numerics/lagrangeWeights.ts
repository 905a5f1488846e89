/** Writes the weights of the values at 0, 1, 2… in the polynomial through them, at `place`. */
export function lagrangeWeights(place: number, out: Float64Array): void {
  const last = out.length - 1;
  // Each weight is a product over the nodes before it, times one over those after it.
  out[0] = 1;
  for (let i = 1; i <= last; i++) out[i] = (out[i - 1] * (place - i + 1)) / i;
  for (let i = last, after = 1; i > 0; i--) {
    after *= (i - place) / (last - i + 1);
    out[i - 1] *= after;
  }
}
