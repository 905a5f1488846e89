/**
 * J₀(z) … J_{count−1}(z) into `out` as (re, im) pairs, by Miller's backward recurrence (DLMF 3.6(iii)), normalised
 * with J₀ + 2ΣJ₂ₖ = 1. That sum loses a factor exp|Im z| of precision, so z should stay near the real axis.
 */
export function besselJ(re: number, im: number, count: number, out: Float64Array): void {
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
      sumRe += 2 * valueRe;
      sumIm += 2 * valueIm;
    }
    const nextRe = n * (twoOverRe * valueRe - twoOverIm * valueIm) - aboveRe;
    const nextIm = n * (twoOverRe * valueIm + twoOverIm * valueRe) - aboveIm;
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

/**
 * The slowly varying hₙ with Jₙ(x) = Re(hₙ·exp(jx)), for n < count, as (re, im) pairs. Hankel's expansion
 * (DLMF 10.17.5) gives orders 0 and 1 to about exp(−2x); the upward recurrence is stable for the rest.
 */
export function besselEnvelope(x: number, count: number, out: Float64Array): void {
  const amplitude = 1 / Math.sqrt(Math.PI * x);
  for (let order = 0; order < Math.min(2, count); order++) {
    let re = 0;
    let im = 0;
    let termRe = order === 0 ? amplitude : -amplitude;
    let termIm = -amplitude;
    for (let k = 1; k <= 2 * x && Math.abs(termRe) > 1e-12 * amplitude; k++) {
      re += termRe;
      im += termIm;
      const ratio = (4 * order - (2 * k - 1) ** 2) / (8 * k * x);
      const turned = -termIm * ratio;
      termIm = termRe * ratio;
      termRe = turned;
    }
    out[2 * order] = re;
    out[2 * order + 1] = im;
  }
  for (let i = 4; i < 2 * count; i++) out[i] = ((2 * ((i >> 1) - 1)) / x) * out[i - 2] - out[i - 4];
}
