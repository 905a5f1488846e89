/** Complex arithmetic in place, on (re, im) pairs at offsets in arrays. In a hot loop it spares V8 an object for each value. */

/** out[to] += factor·a[i]·b[j] */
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

/** out[to] = a[i]·b[j] */
export function putProduct(
  out: Float64Array,
  to: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
): void {
  const re = a[i] * b[j] - a[i + 1] * b[j + 1];
  out[to + 1] = a[i] * b[j + 1] + a[i + 1] * b[j];
  out[to] = re;
}

/** out[to] = a[i]/b[j] */
export function putQuotient(
  out: Float64Array,
  to: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
): void {
  const inverse = 1 / (b[j] * b[j] + b[j + 1] * b[j + 1]);
  const re = (a[i] * b[j] + a[i + 1] * b[j + 1]) * inverse;
  out[to + 1] = (a[i + 1] * b[j] - a[i] * b[j + 1]) * inverse;
  out[to] = re;
}

/** Up to this size of x², seven terms of their series give both to 1e-15. */
const SMALL_SQUARE = 0.2;
const INVERSE_FACTORIALS = new Float64Array(14).fill(1);
for (let n = 1; n < INVERSE_FACTORIALS.length; n++) INVERSE_FACTORIALS[n] = INVERSE_FACTORIALS[n - 1] / n;

/** Replaces x² at `at` by cos x, and the next pair by sin(x)/x. The series are taken at x/2ᵏ and doubled, so no root or sine is needed. */
export function putCosAndSinc(out: Float64Array, at: number): void {
  let doublings = 0;
  let re = out[at];
  let im = out[at + 1];
  for (; Math.abs(re) + Math.abs(im) > SMALL_SQUARE && doublings < 40; doublings++) {
    re *= 0.25;
    im *= 0.25;
  }
  let cosRe = 0;
  let cosIm = 0;
  let sincRe = 0;
  let sincIm = 0;
  for (let n = INVERSE_FACTORIALS.length - 2; n >= 0; n -= 2) {
    const nextCos = INVERSE_FACTORIALS[n] - (re * cosRe - im * cosIm);
    cosIm = -(re * cosIm + im * cosRe);
    cosRe = nextCos;
    const nextSinc = INVERSE_FACTORIALS[n + 1] - (re * sincRe - im * sincIm);
    sincIm = -(re * sincIm + im * sincRe);
    sincRe = nextSinc;
  }
  for (; doublings > 0; doublings--) {
    const nextSinc = sincRe * cosRe - sincIm * cosIm;
    sincIm = sincRe * cosIm + sincIm * cosRe;
    sincRe = nextSinc;
    const nextCos = 2 * (cosRe * cosRe - cosIm * cosIm) - 1;
    cosIm = 4 * cosRe * cosIm;
    cosRe = nextCos;
  }
  out[at] = cosRe;
  out[at + 1] = cosIm;
  out[at + 2] = sincRe;
  out[at + 3] = sincIm;
}
