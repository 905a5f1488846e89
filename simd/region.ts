/** The twin of `addRegion` in src/antenna/spectral/SlotMatrix.ts. */
import { add, both, DOUBLE, mul, times, VECTOR } from './lanes';
import { addSide, BLOCKS_SIZE, LAYER_SIZE } from './spectralSum';

/** What `regionOf` puts before a region's layers, its placement and its rule. */
class Header {
  factorRe: f64;
  factorIm: f64;
  opaque: f64;
  end: f64;
  nodes: f64;
  complexNodes: f64;
  pairs: f64;
  layers: f64;
  placed: f64;
}

const PLACED_SIZE = 3 * DOUBLE;

export function clear(values: usize, count: i32): void {
  for (let at = 0; at < count * DOUBLE; at += VECTOR) v128.store(values + at, both(0));
}

function scaleEach(from: usize, to: usize, stride: i32, re: f64, im: f64): void {
  for (let at = from; at < to; at += stride) v128.store(at, times(both(re), both(im), v128.load(at)));
}

/** `sums` is a workspace. */
export function addRegion(
  matrix: usize,
  sums: usize,
  region: usize,
  k0: f64,
  halfWidth: f64,
  sRe: f64,
  sIm: f64,
  zetaRe: f64,
  zetaIm: f64,
): void {
  const header = changetype<Header>(region);
  const pairs = i32(header.pairs);
  const layerCount = i32(header.layers);
  const layers = region + offsetof<Header>();
  const placement = layers + layerCount * LAYER_SIZE;
  const rule = placement + i32(header.placed) * PLACED_SIZE;
  const nodes = i32(header.nodes);
  const complexNodes = i32(header.complexNodes);
  const end = i32(header.end);
  const sumsEnd = sums + pairs * BLOCKS_SIZE;
  clear(sums, (pairs * BLOCKS_SIZE) / DOUBLE);
  addSide(sums, rule, nodes, complexNodes, pairs, layers, layerCount, end, header.opaque, k0, halfWidth, sRe, sIm);
  scaleEach(sums, sumsEnd, VECTOR, header.factorRe, header.factorIm);
  scaleEach(sums + VECTOR, sumsEnd, BLOCKS_SIZE, zetaRe, zetaIm);
  for (let at = placement; at < rule; at += PLACED_SIZE) {
    const entry = matrix + i32(load<f64>(at)) * DOUBLE;
    const sum = sums + i32(load<f64>(at, DOUBLE)) * DOUBLE;
    // The outside has no sums for pairs of unlike parity.
    if (sum < sumsEnd)
      v128.store(entry, add(v128.load(entry), mul(both(load<f64>(at, 2 * DOUBLE) / 2), v128.load(sum))));
  }
}
