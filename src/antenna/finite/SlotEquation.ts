/**
 * The finite slot's equation at one frequency: (kernel ∗ u) = Σ c·A at each sample, where each line's A is driven by
 * c·u. The reaction between two cells is the mean of their two kernels, so the matrix is symmetric.
 * Voltages are (re, im) pairs, face after face.
 */
import { add, type Complex, complex, scale } from '../../numerics/complex.js';
import { fourier, inverseFourier, powerOfTwoAbove } from '../../numerics/fourier.js';
import { rowStart } from '../../numerics/SymmetricFactors.js';
import { pairAt } from '../spectral/guideTerm.js';
import { GuideLine, wallLosses } from './GuideLine.js';
import { FACE_PAIRS, type Kernels } from './kernels.js';
import type { Layout } from './Layout.js';

/** out[to] += factor·a[i]·b[j], all three being (re, im) pairs at those offsets. */
function addProduct(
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

const circulants = new WeakMap<Float64Array, Float64Array>();

/** The transform of an even kernel, laid round a circle long enough for its two sides. */
function circulantOf(kernel: Float64Array, size: number): Float64Array {
  let transform = circulants.get(kernel);
  if (!transform) {
    const values = new Float64Array(2 * size);
    values.set(kernel);
    for (let at = 2; at < kernel.length; at += 2) values.set(kernel.subarray(at, at + 2), 2 * size - at);
    transform = fourier(values, size);
    circulants.set(kernel, transform);
  }
  return transform;
}

export class SlotEquation {
  readonly lines: readonly GuideLine[];
  readonly size: number;
  /** For each pair of faces, the term that acts at each sample alone. */
  private readonly masses: readonly Float64Array[];

  constructor(
    readonly layout: Layout,
    readonly kernels: Kernels,
  ) {
    const wallLoss = wallLosses(layout.pieces, kernels.setting.k0);
    this.lines = kernels.setting.kinds.map((_, line) => new GuideLine(layout, kernels, line, wallLoss));
    this.size = layout.faces * layout.samples.length;
    this.masses = kernels.anchors[0].mass.map((_, pair) => this.massesOf(pair));
  }

  /** Each line's amplitude at its points. A unit wave of the dominant mode enters as well, at the feed (0) or the load (1). */
  amplitudes(voltages: Float64Array, port: 0 | 1): Float64Array[] {
    const { samples } = this.layout;
    return this.lines.map((line, index) => {
      const sources = new Float64Array(line.own.length);
      line.coupling.forEach((coupling, face) => {
        for (let i = 0; i < samples.length; i++)
          addProduct(sources, 2 * samples[i].piece, 1, coupling, 2 * i, voltages, 2 * (face * samples.length + i));
      });
      // The source −2jβ launches a unit wave each way.
      if (index === 0) sources.set([2 * line.ports[port].im, -2 * line.ports[port].re], port * (sources.length - 2));
      return line.amplitudes(sources);
    });
  }

  /** Σ c·A at each sample. */
  currents(amplitudes: readonly Float64Array[]): Float64Array {
    const { samples } = this.layout;
    const currents = new Float64Array(2 * this.size);
    this.lines.forEach((line, index) => {
      line.coupling.forEach((coupling, face) => {
        for (let i = 0; i < samples.length; i++)
          addProduct(
            currents,
            2 * (face * samples.length + i),
            1,
            coupling,
            2 * i,
            amplitudes[index],
            2 * samples[i].piece,
          );
      });
    });
    return currents;
  }

  /** kernel ∗ u at each sample, by fast transforms. */
  convolved(voltages: Float64Array): Float64Array {
    const { samples, faces } = this.layout;
    const count = samples.length;
    const result = new Float64Array(2 * this.size);
    for (let to = 0; to < faces; to++) {
      for (let from = 0; from < faces; from++) {
        const own = voltages.subarray(2 * from * count, 2 * (from + 1) * count);
        const fluxes = this.stiffnessTimes(to + from, this.differences(own));
        samples.forEach(({ index }, i) => {
          const at = 2 * (to * count + i);
          result[at] += fluxes[2 * index - 2] - fluxes[2 * index];
          result[at + 1] += fluxes[2 * index - 1] - fluxes[2 * index + 1];
          addProduct(result, at, 1, this.masses[to + from], 2 * i, own, 2 * i);
        });
      }
    }
    return result;
  }

  /** The whole matrix with the lines eliminated, as a packed lower triangle. */
  matrix(): Float64Array {
    const packed = new Float64Array(rowStart(this.size));
    this.masses.forEach((_, pair) => {
      this.addKernel(packed, pair);
    });
    for (const line of this.lines) this.addLine(packed, line);
    return packed;
  }

  private massesOf(pair: number): Float64Array {
    const { samples, cells } = this.layout;
    const { anchors, step } = this.kernels;
    const masses = new Float64Array(2 * samples.length);
    samples.forEach(({ index, stretch }, i) => {
      let mass: Complex = complex(0);
      anchors.forEach((anchor, m) => {
        const weight = (cells[index - 1].weights[m] + cells[index].weights[m]) / 2;
        // An end cell that is not one step long has the stiffness and mass of a linear element of its true length.
        mass = add(mass, scale(anchor.mass[pair], weight * step * (1 + (stretch - 1) / 3)));
        if (stretch !== 1) mass = add(mass, scale(pairAt(anchor.stiffness[pair], 0), weight * (1 / stretch - 1)));
      });
      masses[2 * i] = mass.re;
      masses[2 * i + 1] = mass.im;
    });
    return masses;
  }

  /** The voltage's rise over each cell. */
  private differences(voltages: Float64Array): Float64Array {
    const rises = new Float64Array(2 * this.layout.cells.length);
    this.layout.samples.forEach(({ index }, i) => {
      for (let part = 0; part < 2; part++) {
        rises[2 * index - 2 + part] += voltages[2 * i + part];
        rises[2 * index + part] -= voltages[2 * i + part];
      }
    });
    return rises;
  }

  /** ½·Σ (W·K + K·W)·rises over the anchors, W being an anchor's weights. */
  private stiffnessTimes(pair: number, rises: Float64Array): Float64Array {
    const { cells } = this.layout;
    const size = powerOfTwoAbove(2 * cells.length);
    const transform = fourier(rises, size);
    const total = new Float64Array(2 * size);
    const product = new Float64Array(2 * size);
    const weighted = new Float64Array(2 * size);
    const fluxes = new Float64Array(rises.length);
    this.kernels.anchors.forEach((anchor, m) => {
      const circulant = circulantOf(anchor.stiffness[pair], size);
      for (let at = 0; at < rises.length; at++) weighted[at] = cells[at >> 1].weights[m] * rises[at];
      const weightedTransform = fourier(weighted, size);
      product.fill(0);
      for (let at = 0; at < 2 * size; at += 2) {
        addProduct(total, at, 0.5, circulant, at, weightedTransform, at);
        addProduct(product, at, 0.5, circulant, at, transform, at);
      }
      const convolved = inverseFourier(product);
      for (let at = 0; at < rises.length; at++) fluxes[at] += cells[at >> 1].weights[m] * convolved[at];
    });
    const rest = inverseFourier(total);
    for (let at = 0; at < rises.length; at++) fluxes[at] += rest[at];
    return fluxes;
  }

  /** Each cell's own kernel, as far as the farther end of the slot. Cells that are alike share one. */
  private cellKernels(pair: number): Float64Array[] {
    const { cells } = this.layout;
    const { anchors } = this.kernels;
    if (anchors.length === 1 && cells.every(({ weights }) => Math.abs(weights[0] - 1) < 1e-12))
      return cells.map(() => anchors[0].stiffness[pair]);
    const store = new Float64Array(2 * cells.length * cells.length);
    return cells.map(({ weights }, cell) => {
      const start = 2 * cell * cells.length;
      const kernel = store.subarray(start, start + 2 * Math.max(cell + 1, cells.length - cell));
      for (let m = 0; m < anchors.length; m++) {
        const weight = weights[m];
        const source = anchors[m].stiffness[pair];
        if (Math.abs(weight) < 1e-12) continue;
        for (let at = 0; at < kernel.length; at++) kernel[at] += weight * source[at];
      }
      return kernel;
    });
  }

  private addKernel(packed: Float64Array, pair: number): void {
    const { samples } = this.layout;
    const count = samples.length;
    const [to, from] = FACE_PAIRS[pair];
    const kernels = this.cellKernels(pair);
    const entry = (row: number, column: number): number => rowStart(to * count + row) + 2 * (from * count + column);
    for (let i = 0; i < count; i++) {
      const before = kernels[samples[i].index - 1];
      const after = kernels[samples[i].index];
      for (let j = 0; j <= i; j++) {
        const left = kernels[samples[j].index - 1];
        const right = kernels[samples[j].index];
        const apart = 2 * (samples[i].index - samples[j].index);
        const nearer = Math.abs(apart - 2);
        for (let part = 0; part < 2; part++) {
          const alike = before[apart + part] + left[apart + part] + after[apart + part] + right[apart + part];
          const crossed =
            before[nearer + part] + right[nearer + part] + after[apart + 2 + part] + left[apart + 2 + part];
          const value = (alike - crossed) / 2 + (i === j ? this.masses[pair][2 * i + part] : 0);
          packed[entry(i, j) + part] = value;
          if (to !== from) packed[entry(j, i) + part] = value;
        }
      }
    }
  }

  /** −cᵢ·g(i, j)·cⱼ. Going down a column, the Green's function g takes one more ratio at each piece. */
  private addLine(packed: Float64Array, { own, ratios, coupling }: GuideLine): void {
    const { samples } = this.layout;
    const count = samples.length;
    coupling.forEach((sourceCoupling, from) => {
      // For every sample up to the current one, its c times the Green's function from there to here.
      const arrived = new Float64Array(2 * count);
      for (let i = 0; i < count; i++) {
        for (let piece = samples[Math.max(0, i - 1)].piece; piece < samples[i].piece; piece++) {
          const re = ratios[2 * piece];
          const im = ratios[2 * piece + 1];
          for (let at = 0; at < 2 * i; at += 2) {
            const real = arrived[at];
            arrived[at] = real * re - arrived[at + 1] * im;
            arrived[at + 1] = real * im + arrived[at + 1] * re;
          }
        }
        addProduct(arrived, 2 * i, 1, own, 2 * samples[i].piece, sourceCoupling, 2 * i);
        coupling.forEach((targetCoupling, to) => {
          if (to < from) {
            for (let j = 0; j < i; j++)
              addProduct(packed, rowStart(from * count + j) + 2 * i, -1, targetCoupling, 2 * i, arrived, 2 * j);
            return;
          }
          const row = rowStart(to * count + i) + 2 * from * count;
          for (let at = 0; at <= 2 * i; at += 2) addProduct(packed, row + at, -1, targetCoupling, 2 * i, arrived, at);
        });
      }
    });
  }
}
