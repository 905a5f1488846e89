/** The twin of src/antenna/spectral/transmissionLines.ts, which has the equations. Each lane holds one line. */
import { add, both, DOUBLE, mul, productIm, productRe, squaredSize, sub, VECTOR, where } from './lanes';

/** Two lines take ten vectors: the real and then the imaginary parts of each of these. */
export const LINES_SIZE = 10 * VECTOR;
export const KT2 = 0;
export const E_CURRENT = 2 * VECTOR;
export const E_VOLTAGE = 4 * VECTOR;
export const H_CURRENT = 6 * VECTOR;
export const H_VOLTAGE = 8 * VECTOR;

const METAL = 0;
const OPEN = 1;
const MOST_DOUBLINGS = 40;

function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, VECTOR);
}

/** `end` is METAL, OPEN, or else free space. */
export function startLines(from: usize, to: usize, end: i32): void {
  const zero = both(0);
  const current = both(end === METAL ? 1 : 0);
  const voltage = both(end === OPEN ? 1 : 0);
  for (let at = from; at < to; at += LINES_SIZE) {
    if (end === METAL || end === OPEN) {
      put(at + E_CURRENT, current, zero);
      put(at + E_VOLTAGE, voltage, zero);
      put(at + H_CURRENT, current, zero);
      put(at + H_VOLTAGE, voltage, zero);
      continue;
    }
    const re = v128.load(at, KT2 + VECTOR);
    const im = sub(both(1), v128.load(at, KT2));
    const large = f64x2.sqrt(mul(add(f64x2.sqrt(squaredSize(re, im)), f64x2.abs(re)), both(0.5)));
    const small = f64x2.div(im, add(large, large));
    const isRight = f64x2.ge(re, zero);
    const rootRe = where(isRight, large, f64x2.abs(small));
    const rootIm = where(isRight, small, where(f64x2.lt(im, zero), f64x2.neg(large), large));
    const pRe = mul(sub(rootRe, rootIm), both(Math.SQRT1_2));
    const pIm = mul(add(rootRe, rootIm), both(Math.SQRT1_2));
    put(at + E_CURRENT, both(1), zero);
    put(at + E_VOLTAGE, pRe, pIm);
    put(at + H_CURRENT, pRe, pIm);
    put(at + H_VOLTAGE, both(1), zero);
  }
}

/** One step of Knuth's recurrence for a real polynomial at a complex point. */
function nextTerm(coefficient: f64, twice: v128, last: v128, norm: v128, before: v128): v128 {
  return sub(add(both(coefficient), mul(twice, last)), mul(norm, before));
}

function restart(at: usize, isOpaque: v128, re: v128, im: v128): void {
  put(at, where(isOpaque, re, v128.load(at)), where(isOpaque, im, v128.load(at, VECTOR)));
}

/** `layer` is one of `packLayers`. */
export function carryThrough(from: usize, to: usize, layer: usize, k0: f64, opaque: f64): void {
  const thickness = load<f64>(layer) * k0;
  const t = both(thickness);
  const epsRe = v128.load64_splat(layer, DOUBLE);
  const epsIm = v128.load64_splat(layer, 2 * DOUBLE);
  const mu = v128.load64_splat(layer, 3 * DOUBLE);
  const overMu = f64x2.div(both(1), mu);
  const overEpsRe = f64x2.div(epsRe, squaredSize(epsRe, epsIm));
  const overEpsIm = f64x2.div(f64x2.neg(epsIm), squaredSize(epsRe, epsIm));
  const opaqueP2 = both((opaque * opaque) / (thickness * thickness));
  for (let at = from; at < to; at += LINES_SIZE) {
    const p2Re = sub(v128.load(at, KT2), mul(epsRe, mu));
    const p2Im = sub(v128.load(at, KT2 + VECTOR), mul(epsIm, mu));
    const size = add(f64x2.abs(p2Re), f64x2.abs(p2Im));
    let isOpaque = f64x2.gt(size, opaqueP2);
    let realPartSquared = size;
    if (v128.any_true(isOpaque)) {
      realPartSquared = mul(add(f64x2.sqrt(squaredSize(p2Re, p2Im)), p2Re), both(0.5));
      isOpaque = v128.and(isOpaque, f64x2.gt(realPartSquared, opaqueP2));
    }

    if (!i64x2.all_true(isOpaque)) {
      let shrink = mul(t, t);
      let doublings = i64x2.splat(0);
      for (let most = 0; most < MOST_DOUBLINGS; most++) {
        const isLarge = v128.andnot(f64x2.gt(mul(size, shrink), both(0.4)), isOpaque);
        if (!v128.any_true(isLarge)) break;
        shrink = where(isLarge, mul(shrink, both(0.25)), shrink);
        // A comparison that holds is the integer −1.
        doublings = i64x2.sub(doublings, isLarge);
      }
      const zRe = mul(p2Re, shrink);
      const zIm = mul(p2Im, shrink);
      const twice = add(zRe, zRe);
      const norm = squaredSize(zRe, zIm);
      const c5 = both(1.0 / 3628800);
      const c4 = add(both(1.0 / 40320), mul(twice, c5));
      const c3 = nextTerm(1.0 / 720, twice, c4, norm, c5);
      const c2 = nextTerm(1.0 / 24, twice, c3, norm, c4);
      const c1 = nextTerm(1.0 / 2, twice, c2, norm, c3);
      const s5 = both(1.0 / 39916800);
      const s4 = add(both(1.0 / 362880), mul(twice, s5));
      const s3 = nextTerm(1.0 / 5040, twice, s4, norm, s5);
      const s2 = nextTerm(1.0 / 120, twice, s3, norm, s4);
      const s1 = nextTerm(1.0 / 6, twice, s2, norm, s3);
      let cRe = nextTerm(1, zRe, c1, norm, c2);
      let cIm = mul(zIm, c1);
      let sRe = mul(t, nextTerm(1, zRe, s1, norm, s2));
      let sIm = mul(mul(t, zIm), s1);
      while (v128.any_true(doublings)) {
        const isDue = i64x2.ne(doublings, i64x2.splat(0));
        doublings = i64x2.add(doublings, isDue);
        const nextS = productRe(sRe, sIm, cRe, cIm);
        sIm = where(isDue, productIm(sRe, sIm, cRe, cIm), sIm);
        sRe = where(isDue, nextS, sRe);
        const nextC = sub(mul(both(2), productRe(cRe, cIm, cRe, cIm)), both(1));
        cIm = where(isDue, mul(mul(both(4), cRe), cIm), cIm);
        cRe = where(isDue, nextC, cRe);
      }
      const p2sRe = productRe(p2Re, p2Im, sRe, sIm);
      const p2sIm = productIm(p2Re, p2Im, sRe, sIm);

      const shuntRe = productRe(epsRe, epsIm, sRe, sIm);
      const shuntIm = productIm(epsRe, epsIm, sRe, sIm);
      const seriesRe = productRe(overEpsRe, overEpsIm, p2sRe, p2sIm);
      const seriesIm = productIm(overEpsRe, overEpsIm, p2sRe, p2sIm);
      let iRe = v128.load(at, E_CURRENT);
      let iIm = v128.load(at, E_CURRENT + VECTOR);
      let vRe = v128.load(at, E_VOLTAGE);
      let vIm = v128.load(at, E_VOLTAGE + VECTOR);
      put(
        at + E_CURRENT,
        sub(add(productRe(cRe, cIm, iRe, iIm), mul(shuntRe, vRe)), mul(shuntIm, vIm)),
        add(add(productIm(cRe, cIm, iRe, iIm), mul(shuntRe, vIm)), mul(shuntIm, vRe)),
      );
      put(
        at + E_VOLTAGE,
        sub(add(productRe(cRe, cIm, vRe, vIm), mul(seriesRe, iRe)), mul(seriesIm, iIm)),
        add(add(productIm(cRe, cIm, vRe, vIm), mul(seriesRe, iIm)), mul(seriesIm, iRe)),
      );

      iRe = v128.load(at, H_CURRENT);
      iIm = v128.load(at, H_CURRENT + VECTOR);
      vRe = v128.load(at, H_VOLTAGE);
      vIm = v128.load(at, H_VOLTAGE + VECTOR);
      put(
        at + H_CURRENT,
        add(productRe(cRe, cIm, iRe, iIm), mul(overMu, productRe(p2sRe, p2sIm, vRe, vIm))),
        add(productIm(cRe, cIm, iRe, iIm), mul(overMu, productIm(p2sRe, p2sIm, vRe, vIm))),
      );
      put(
        at + H_VOLTAGE,
        add(productRe(cRe, cIm, vRe, vIm), mul(mu, productRe(sRe, sIm, iRe, iIm))),
        add(productIm(cRe, cIm, vRe, vIm), mul(mu, productIm(sRe, sIm, iRe, iIm))),
      );
    }

    if (v128.any_true(isOpaque)) {
      const pRe = f64x2.sqrt(realPartSquared);
      const pIm = f64x2.div(p2Im, add(pRe, pRe));
      restart(at + E_CURRENT, isOpaque, epsRe, epsIm);
      restart(at + E_VOLTAGE, isOpaque, pRe, pIm);
      restart(at + H_CURRENT, isOpaque, pRe, pIm);
      restart(at + H_VOLTAGE, isOpaque, mu, both(0));
    }
  }
}
