/** The twins of `scramble` and `unscramble` in src/numerics/fourier.ts, and of src/numerics/BlendedConvolution.ts. */
import { add, both, DOUBLE, mul, sub, times, turned, VECTOR } from './lanes';

function turnedBy(turn: usize, value: v128): v128 {
  return times(v128.load64_splat(turn), v128.load64_splat(turn, DOUBLE), value);
}

function turnedBack(turn: usize, value: v128): v128 {
  return sub(mul(v128.load64_splat(turn), value), mul(v128.load64_splat(turn, DOUBLE), turned(value)));
}

/** Two of the twin's stages go together, which halves the loads and stores. */
export function scramble(values: usize, size: i32, turns: usize): void {
  const end = values + size * VECTOR;
  let half = (size >> 1) * VECTOR;
  for (; half > VECTOR; half >>= 2) {
    const quarter = half >> 1;
    for (let start = values; start < end; start += 2 * half)
      for (let at = start, turn = turns + quarter; at < start + quarter; at += VECTOR, turn += VECTOR) {
        const first = v128.load(at);
        const second = v128.load(at + quarter);
        const third = v128.load(at + half);
        const fourth = v128.load(at + half + quarter);
        const lowA = add(first, third);
        const lowB = add(second, fourth);
        const highA = turnedBy(turn + quarter, sub(first, third));
        const highB = turnedBy(turn + half, sub(second, fourth));
        v128.store(at, add(lowA, lowB));
        v128.store(at + quarter, turnedBy(turn, sub(lowA, lowB)));
        v128.store(at + half, add(highA, highB));
        v128.store(at + half + quarter, turnedBy(turn, sub(highA, highB)));
      }
  }
  if (half === VECTOR) joinNeighbours(values, end);
}

/** The stage whose only turn is 1. */
function joinNeighbours(from: usize, to: usize): void {
  for (let at = from; at < to; at += 2 * VECTOR) {
    const low = v128.load(at);
    const high = v128.load(at, VECTOR);
    v128.store(at, add(low, high));
    v128.store(at, sub(low, high), VECTOR);
  }
}

function unscramble(values: usize, size: i32, turns: usize): void {
  const end = values + size * VECTOR;
  const hasOddStages = ctz(size) & 1;
  if (hasOddStages) joinNeighbours(values, end);
  for (let quarter = VECTOR << hasOddStages; quarter < size * VECTOR; quarter <<= 2) {
    const half = 2 * quarter;
    for (let start = values; start < end; start += 2 * half)
      for (let at = start, turn = turns + quarter; at < start + quarter; at += VECTOR, turn += VECTOR) {
        const first = v128.load(at);
        const second = turnedBack(turn, v128.load(at + quarter));
        const third = v128.load(at + half);
        const fourth = turnedBack(turn, v128.load(at + half + quarter));
        const lowA = add(first, second);
        const lowB = sub(first, second);
        const highA = turnedBack(turn + quarter, add(third, fourth));
        const highB = turnedBack(turn + half, sub(third, fourth));
        v128.store(at, add(lowA, highA));
        v128.store(at + quarter, add(lowB, highB));
        v128.store(at + half, sub(lowA, highA));
        v128.store(at + half + quarter, sub(lowB, highB));
      }
  }
}

function addProducts(out: usize, a: usize, b: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += VECTOR)
    v128.store(
      out + at,
      add(v128.load(out + at), times(v128.load64_splat(a + at), v128.load64_splat(a + at, DOUBLE), v128.load(b + at))),
    );
}

function addWeighted(out: usize, weights: usize, values: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const at = i * VECTOR;
    v128.store(
      out + at,
      add(v128.load(out + at), mul(v128.load64_splat(weights + i * DOUBLE), v128.load(values + at))),
    );
  }
}

/** `work` has each input padded to `size`, and then zeros for three times as much and one more. The outputs come after the inputs. */
export function convolveBlended(
  work: usize,
  faces: i32,
  count: i32,
  size: i32,
  weights: usize,
  anchors: i32,
  turns: usize,
): void {
  const bytes = size * VECTOR;
  const outs = work + faces * bytes;
  const plain = outs + faces * bytes;
  const totals = plain + faces * bytes;
  const spare = totals + faces * bytes;
  memory.copy(plain, work, faces * bytes);
  for (let face = 0; face < faces; face++) scramble(plain + face * bytes, size, turns);
  for (let anchor = 0; anchor < anchors; anchor++) {
    const own = weights + anchor * count * DOUBLE;
    const spectra = turns + (1 + anchor * (2 * faces - 1)) * bytes;
    for (let face = 0; face < faces; face++) {
      memory.fill(spare, 0, bytes);
      addWeighted(spare, own, work + face * bytes, count);
      scramble(spare, size, turns);
      for (let to = 0; to < faces; to++) addProducts(totals + to * bytes, spectra + (to + face) * bytes, spare, bytes);
      memory.fill(spare, 0, bytes);
      for (let from = 0; from < faces; from++)
        addProducts(spare, spectra + (face + from) * bytes, plain + from * bytes, bytes);
      unscramble(spare, size, turns);
      addWeighted(outs + face * bytes, own, spare, count);
    }
  }
  for (let face = 0; face < faces; face++) {
    unscramble(totals + face * bytes, size, turns);
    for (let at = face * bytes; at < face * bytes + count * VECTOR; at += VECTOR)
      v128.store(outs + at, mul(both(0.5 / size), add(v128.load(outs + at), v128.load(totals + at))));
  }
}
