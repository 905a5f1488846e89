/**
 * Γ(1 + ν)·(2/z)^ν·J_{n+ν}(z) for n < count, into `out` as (re, im) pairs; with ν = 0 that is Jₙ(z). Miller's backward
 * recurrence (DLMF 3.6(iii)) is normalised with Neumann's sum (DLMF 10.23.15), which loses a factor exp|Im z| of
 * precision, so z should stay near the real axis.
 */
export function besselJ(re: number, im: number, count: number, out: Float64Array, nu = 0): void {
  const size = Math.sqrt(re * re + im * im);
  if (size < 1e-30) {
    out.fill(0, 0, 2 * count);
    out[0] = 1;
    return;
  }
  const twoOverRe = (2 * re) / (size * size);
  const twoOverIm = (-2 * im) / (size * size);
  let aboveRe = 0;
  let aboveIm = 0;
  let valueRe = 1e-100;
  let valueIm = 0;
  let sumRe = 0;
  let sumIm = 0;
  for (let n = Math.ceil(Math.max(count, size) + 3 + 8 * Math.cbrt(size)); n > 0; n--) {
    if ((n & 1) === 0) {
      // Term k = n/2 weighs (ν + 2k)·gₖ, with g₁ = 1 and gₖ₊₁/gₖ = (ν + k)/(k + 1): Horner's rule from the top.
      const ratio = (2 * nu + n) / (n + 2);
      sumRe = sumRe * ratio + (nu + n) * valueRe;
      sumIm = sumIm * ratio + (nu + n) * valueIm;
    }
    const nextRe = (n + nu) * (twoOverRe * valueRe - twoOverIm * valueIm) - aboveRe;
    const nextIm = (n + nu) * (twoOverRe * valueIm + twoOverIm * valueRe) - aboveIm;
    aboveRe = valueRe;
    aboveIm = valueIm;
    valueRe = nextRe;
    valueIm = nextIm;
    if (n <= count) {
      out[2 * n - 2] = valueRe;
      out[2 * n - 1] = valueIm;
    }
    if (Math.abs(valueRe) + Math.abs(valueIm) > 1e100) {
      for (let i = 2 * n - 2; i < 2 * count; i++) out[i] *= 1e-100;
      aboveRe *= 1e-100;
      aboveIm *= 1e-100;
      valueRe *= 1e-100;
      valueIm *= 1e-100;
      sumRe *= 1e-100;
      sumIm *= 1e-100;
    }
  }
  sumRe += valueRe;
  sumIm += valueIm;
  const inverse = 1 / (sumRe * sumRe + sumIm * sumIm);
  for (let i = 0; i < 2 * count; i += 2) {
    const real = out[i];
    out[i] = (real * sumRe + out[i + 1] * sumIm) * inverse;
    out[i + 1] = (out[i + 1] * sumRe - real * sumIm) * inverse;
  }
}

/** The series of DLMF 10.2.2 over its first term. `square` is (x/2)². */
function scaledSeries(square: number, order: number): number {
  let sum = 1;
  for (let k = 1, term = 1; Math.abs(term) > 1e-14; k++) {
    term *= -square / (k * (order + k));
    sum += term;
  }
  return sum;
}

/** What `besselJ` gives, as real numbers, for an x of up to about 10. It is much quicker where x is small. */
export function realBesselJ(x: number, count: number, out: Float64Array, nu: number): void {
  const square = (x * x) / 4;
  let above = scaledSeries(square, count + nu);
  out[count - 1] = scaledSeries(square, count - 1 + nu);
  for (let n = count - 1; n > 0; n--) {
    out[n - 1] = out[n] - (square * above) / ((n + nu) * (n + nu + 1));
    above = out[n];
  }
  for (let n = 1, firstTerm = 1; n < count; n++) {
    firstTerm *= x / (2 * (n + nu));
    out[n] *= firstTerm;
  }
}

/** Fills `out` with j₀(x), j₁(x), … The upward recurrence loses few digits once x is half of the order. */
export function sphericalBessel(x: number, sin: number, cos: number, out: Float64Array): void {
  if (2 * x < out.length) {
    realBesselJ(x, out.length, out, 0.5);
    return;
  }
  const over = 1 / x;
  out[0] = sin * over;
  out[1] = (out[0] - cos) * over;
  for (let n = 2; n < out.length; n++) out[n] = (2 * n - 1) * over * out[n - 1] - out[n - 2];
}

/** Γ(1 + ν) for 0 ≤ ν ≤ 1, by Stirling's series at ν + 12 (DLMF 5.11.1), good to 1e-11. */
function gammaOfOnePlus(nu: number): number {
  const x = nu + 12;
  let value =
    Math.sqrt((2 * Math.PI) / x) *
    (x / Math.E) ** x *
    Math.exp(1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5));
  for (let k = 1; k < 12; k++) value /= nu + k;
  return value;
}

/**
 * The slowly varying hₙ for which `besselJ` gives Re(hₙ·exp(jx)), for n < count, as (re, im) pairs. Hankel's expansion
 * (DLMF 10.17.5) gives orders 0 and 1 to about exp(−2x); the upward recurrence is stable for the rest.
 */
export function besselEnvelope(x: number, count: number, out: Float64Array, nu = 0): void {
  const amplitude = Math.sqrt(2 / (Math.PI * x)) * (nu === 0 ? 1 : gammaOfOnePlus(nu) * (2 / x) ** nu);
  for (let order = 0; order < Math.min(2, count); order++) {
    const phase = -(Math.PI / 2) * (order + nu + 0.5);
    let re = 0;
    let im = 0;
    let termRe = amplitude * Math.cos(phase);
    let termIm = amplitude * Math.sin(phase);
    for (let k = 1; k <= 2 * x && Math.abs(termRe) + Math.abs(termIm) > 1e-12 * amplitude; k++) {
      re += termRe;
      im += termIm;
      const ratio = (4 * (order + nu) ** 2 - (2 * k - 1) ** 2) / (8 * k * x);
      const turned = -termIm * ratio;
      termIm = termRe * ratio;
      termRe = turned;
    }
    out[2 * order] = re;
    out[2 * order + 1] = im;
  }
  for (let i = 4; i < 2 * count; i++) out[i] = ((2 * ((i >> 1) - 1 + nu)) / x) * out[i - 2] - out[i - 4];
}
