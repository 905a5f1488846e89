/** The twins of `scramble` and `unscramble` in src/numerics/fourier.ts, and of src/numerics/BlendedConvolution.ts. */
import { add, both, DOUBLE, mul, sub, times, VECTOR } from './lanes';

export function scramble(values: usize, size: i32, turns: usize): void {
  for (let half = (size >> 1) * VECTOR; half >= VECTOR; half >>= 1)
    for (let start = values; start < values + size * VECTOR; start += 2 * half)
      for (let k = 0; k < half; k += VECTOR) {
        const low = v128.load(start + k);
        const high = v128.load(start + half + k);
        const turn = turns + half + k;
        v128.store(start + k, add(low, high));
        v128.store(start + half + k, times(v128.load64_splat(turn), v128.load64_splat(turn, DOUBLE), sub(low, high)));
      }
}

function unscramble(values: usize, size: i32, turns: usize): void {
  for (let half = VECTOR; half < size * VECTOR; half <<= 1)
    for (let start = values; start < values + size * VECTOR; start += 2 * half)
      for (let k = 0; k < half; k += VECTOR) {
        const turn = turns + half + k;
        const low = v128.load(start + k);
        const high = times(
          v128.load64_splat(turn),
          f64x2.neg(v128.load64_splat(turn, DOUBLE)),
          v128.load(start + half + k),
        );
        v128.store(start + k, add(low, high));
        v128.store(start + half + k, sub(low, high));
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
