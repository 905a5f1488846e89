/** The twin of `addSide` in src/antenna/spectral/spectralRule.ts, which has the equations. */
import {
  add,
  both,
  DOUBLE,
  firsts,
  mul,
  over,
  productIm,
  productRe,
  seconds,
  squaredSize,
  sub,
  times,
  VECTOR,
  where,
} from './lanes';
import {
  carryThrough,
  E_CURRENT,
  E_VOLTAGE,
  H_CURRENT,
  H_VOLTAGE,
  KT2,
  LINES_SIZE,
  startLines,
} from './transmissionLines';

const MOST_LINES = 128;
export const LAYER_SIZE = 4 * DOUBLE;
/** Yxx, Yxy and Yyy of one node, or the three sums of one pair, as (re, im) pairs. */
export const BLOCKS_SIZE = 3 * VECTOR;

const lines = memory.data((MOST_LINES / 2) * LINES_SIZE, VECTOR);
const kx2s = memory.data(MOST_LINES * VECTOR, VECTOR);
const admittances = memory.data(MOST_LINES * BLOCKS_SIZE, VECTOR);

function putBlock(at: usize, re: v128, im: v128): void {
  v128.store(at, firsts(re, im));
  v128.store(at, seconds(re, im), BLOCKS_SIZE);
}

function fillKernels(count: i32, sRe: v128, sIm: v128): void {
  for (let node = 0; node < count; node += 2) {
    const at = lines + (node >> 1) * LINES_SIZE;
    const kx2Re = v128.load(kx2s + node * VECTOR);
    const kx2Im = v128.load(kx2s + node * VECTOR, VECTOR);
    let iRe = v128.load(at, H_CURRENT);
    let iIm = v128.load(at, H_CURRENT + VECTOR);
    let vRe = v128.load(at, H_VOLTAGE);
    let vIm = v128.load(at, H_VOLTAGE + VECTOR);
    const overH = over(squaredSize(vRe, vIm));
    const hRe = mul(add(mul(iRe, vRe), mul(iIm, vIm)), overH);
    const hIm = mul(sub(mul(iIm, vRe), mul(iRe, vIm)), overH);
    iRe = v128.load(at, E_CURRENT);
    iIm = v128.load(at, E_CURRENT + VECTOR);
    vRe = v128.load(at, E_VOLTAGE);
    vIm = v128.load(at, E_VOLTAGE + VECTOR);
    const overE = over(squaredSize(vRe, vIm));
    const eRe = mul(add(mul(iRe, vRe), mul(iIm, vIm)), overE);
    const eIm = mul(sub(mul(iIm, vRe), mul(iRe, vIm)), overE);
    const kt2Re = v128.load(at, KT2);
    const kt2Im = v128.load(at, KT2 + VECTOR);
    const overKt4 = over(squaredSize(kt2Re, kt2Im));
    const tRe = mul(kt2Re, overKt4);
    const tIm = mul(f64x2.neg(kt2Im), overKt4);
    const etRe = productRe(eRe, eIm, tRe, tIm);
    const etIm = productIm(eRe, eIm, tRe, tIm);
    const htRe = productRe(hRe, hIm, tRe, tIm);
    const htIm = productIm(hRe, hIm, tRe, tIm);
    const kx4 = squaredSize(kx2Re, kx2Im);
    const overKx4 = where(f64x2.eq(kx4, both(0)), both(0), over(kx4));
    const ratioRe = mul(add(mul(sRe, kx2Re), mul(sIm, kx2Im)), overKx4);
    const ratioIm = mul(sub(mul(sIm, kx2Re), mul(sRe, kx2Im)), overKx4);
    const y = admittances + node * BLOCKS_SIZE;
    putBlock(
      y,
      add(sub(productRe(kx2Re, kx2Im, etRe, etIm), mul(sRe, htRe)), mul(sIm, htIm)),
      sub(sub(productIm(kx2Re, kx2Im, etRe, etIm), mul(sRe, htIm)), mul(sIm, htRe)),
    );
    putBlock(y + VECTOR, add(etRe, htRe), add(etIm, htIm));
    putBlock(
      y + 2 * VECTOR,
      sub(productRe(ratioRe, ratioIm, etRe, etIm), htRe),
      sub(productIm(ratioRe, ratioIm, etRe, etIm), htIm),
    );
  }
}

/** One pair's sums, over `count` nodes of which the first `complexCount` have imaginary weights too. */
function accumulate(sums: usize, real: usize, imaginary: usize, count: i32, complexCount: i32): void {
  let xx = both(0);
  let xy = both(0);
  let yy = both(0);
  let node = 0;
  for (; node < complexCount; node++) {
    const y = admittances + node * BLOCKS_SIZE;
    const re = v128.load64_splat(real + node * DOUBLE);
    const im = v128.load64_splat(imaginary + node * DOUBLE);
    xx = add(xx, times(re, im, v128.load(y)));
    xy = add(xy, times(re, im, v128.load(y, VECTOR)));
    yy = add(yy, times(re, im, v128.load(y, 2 * VECTOR)));
  }
  for (; node < count; node++) {
    const y = admittances + node * BLOCKS_SIZE;
    const weight = v128.load64_splat(real + node * DOUBLE);
    xx = add(xx, mul(weight, v128.load(y)));
    xy = add(xy, mul(weight, v128.load(y, VECTOR)));
    yy = add(yy, mul(weight, v128.load(y, 2 * VECTOR)));
  }
  v128.store(sums, add(v128.load(sums), xx));
  v128.store(sums, add(v128.load(sums, VECTOR), xy), VECTOR);
  v128.store(sums, add(v128.load(sums, 2 * VECTOR), yy), 2 * VECTOR);
}

/** At `rule` lie a SpectralRule's squares, weights and imaginary weights, in turn. */
export function addSide(
  sums: usize,
  rule: usize,
  nodes: i32,
  complexNodes: i32,
  pairs: i32,
  layers: usize,
  layerCount: i32,
  end: i32,
  opaque: f64,
  k0: f64,
  halfWidth: f64,
  sRe: f64,
  sIm: f64,
): void {
  const weights = rule + nodes * VECTOR;
  const imaginaryWeights = weights + pairs * nodes * DOUBLE;
  const toKx2 = both(1 / (halfWidth * halfWidth));
  for (let first = 0; first < nodes; first += MOST_LINES) {
    const count = min(MOST_LINES, nodes - first);
    let linesEnd = lines;
    for (let node = 0; node < count; node += 2) {
      const one = v128.load(rule + (first + node) * VECTOR);
      // An odd count's last node fills both lanes.
      const other = v128.load(rule + (first + min(node + 1, count - 1)) * VECTOR);
      const kx2Re = mul(firsts(one, other), toKx2);
      const kx2Im = mul(seconds(one, other), toKx2);
      v128.store(kx2s + node * VECTOR, kx2Re);
      v128.store(kx2s + node * VECTOR, kx2Im, VECTOR);
      v128.store(linesEnd, add(kx2Re, both(sRe)), KT2);
      v128.store(linesEnd, add(kx2Im, both(sIm)), KT2 + VECTOR);
      linesEnd += LINES_SIZE;
    }
    startLines(lines, linesEnd, end);
    for (let layer = 0; layer < layerCount; layer++)
      carryThrough(lines, linesEnd, layers + layer * LAYER_SIZE, k0, opaque);
    fillKernels(count, both(sRe), both(sIm));
    for (let pair = 0; pair < pairs; pair++) {
      const real = weights + (pair * nodes + first) * DOUBLE;
      const imaginary = imaginaryWeights + (pair * complexNodes + first) * DOUBLE;
      accumulate(sums + pair * BLOCKS_SIZE, real, imaginary, count, min(count, complexNodes - first));
    }
  }
}
