/** Convolution with an even kernel that changes along its sequence, as a blend of a few. Sequences are (re, im) pairs. */
import { planOf, powerOfTwoAbove, scramble, unscramble } from './fourier.js';
import { ShelfCopy } from './shelf.js';
import { simd } from './simd.js';

/** The transform of a kernel that is laid round a circle long enough for its two sides. */
function spectrumRound(kernel: Float64Array, size: number): Float64Array {
  const values = new Float64Array(2 * size);
  values.set(kernel);
  for (let at = 2; at < kernel.length; at += 2) {
    values[2 * size - at] = kernel[at];
    values[2 * size - at + 1] = kernel[at + 1];
  }
  scramble(values);
  return values;
}

function addProducts(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let at = 0; at < out.length; at += 2) {
    out[at] += a[at] * b[at] - a[at + 1] * b[at + 1];
    out[at + 1] += a[at] * b[at + 1] + a[at + 1] * b[at];
  }
}

function addWeighted(out: Float64Array, weights: Float64Array, values: Float64Array): void {
  for (let at = 0; at < 2 * weights.length; at++) out[at] += weights[at >> 1] * values[at];
}

export class BlendedConvolution {
  private readonly size: number;
  private readonly spectra: readonly (readonly Float64Array[])[];
  private readonly copy: ShelfCopy;

  /** For each of the blend, its kernels: number i + j acts from input j on output i. Each is as long as a sequence. */
  constructor(kernels: readonly (readonly Float64Array[])[]) {
    this.size = powerOfTwoAbove(kernels[0][0].length);
    this.spectra = kernels.map((own) => own.map((kernel) => spectrumRound(kernel, this.size)));
    this.copy = new ShelfCopy(() => [planOf(this.size).turns, ...this.spectra.flat()]);
  }

  /** ½·Σ (W·K + K·W)·inputs over the blend, W being one's weight at each place, and K its kernels. */
  times(inputs: readonly Float64Array[], weights: readonly Float64Array[]): Float64Array[] {
    return this.timesWithSimd(inputs, weights) ?? this.timesPlainly(inputs, weights);
  }

  private timesWithSimd(inputs: readonly Float64Array[], weights: readonly Float64Array[]): Float64Array[] | undefined {
    const [{ size }, count, faces] = [this, weights[0].length, inputs.length];
    const weightsAt = (4 * faces + 1) * 2 * size;
    if (!simd || weightsAt + weights.length * count > simd.scratch.length) return undefined;
    const turns = this.copy.addressIn(simd);
    if (turns === undefined) return undefined;
    const { scratch, scratchAt } = simd;
    scratch.fill(0, 0, weightsAt);
    for (const [i, input] of inputs.entries()) scratch.set(input, 2 * size * i);
    for (const [i, own] of weights.entries()) scratch.set(own, weightsAt + count * i);
    simd.convolveBlended(scratchAt(0), faces, count, size, scratchAt(weightsAt), weights.length, turns);
    return inputs.map((_, i) => scratch.slice(2 * size * (faces + i), 2 * size * (faces + i) + 2 * count));
  }

  private timesPlainly(inputs: readonly Float64Array[], weights: readonly Float64Array[]): Float64Array[] {
    const padded = (): Float64Array => new Float64Array(2 * this.size);
    const [plain, totals, spare] = [inputs.map(padded), inputs.map(padded), padded()];
    const outs = inputs.map(({ length }) => new Float64Array(length));
    for (const [face, input] of inputs.entries()) {
      plain[face].set(input);
      scramble(plain[face]);
    }
    for (const [anchor, spectra] of this.spectra.entries())
      for (const [face, input] of inputs.entries()) {
        addWeighted(spare.fill(0), weights[anchor], input);
        scramble(spare);
        for (const [to, total] of totals.entries()) addProducts(total, spectra[to + face], spare);
        spare.fill(0);
        for (const [from, transform] of plain.entries()) addProducts(spare, spectra[face + from], transform);
        unscramble(spare);
        addWeighted(outs[face], weights[anchor], spare);
      }
    return outs.map((out, face) => {
      unscramble(totals[face]);
      return out.map((value, at) => (0.5 / this.size) * (value + totals[face][at]));
    });
  }
}
