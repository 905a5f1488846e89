/**
 * The finite slot's equation at one frequency: (kernel ∗ u) = Σ c·A at each sample, where each line's A is driven by
 * c·u. The reaction between two cells is the mean of their two kernels, so the matrix is symmetric.
 * Voltages are (re, im) pairs, face after face.
 */

import { range } from 'd3-array';
import type { BlendedConvolution } from '../../numerics/BlendedConvolution.js';
import { addProduct } from '../../numerics/pairs.js';
import type { Waves } from './GuideLine.js';
import { GuideLine } from './GuideLine.js';
import type { Kernels } from './kernels.js';
import type { Layout } from './Layout.js';

export interface Solver {
  /** Of the determinant. It turns through π at each resonance, and is NaN from an iteration. */
  readonly phase: number;
  /** An iteration may leave the share `tolerance` unbalanced, in place of its resolution's. */
  solve(right: Float64Array, tolerance?: number): Float64Array;
}

export class SlotEquation {
  readonly lines: readonly GuideLine[];
  readonly size: number;
  /** For each pair of faces, the term that acts at each sample alone. */
  readonly masses: readonly Float64Array[];

  constructor(
    readonly layout: Layout,
    readonly kernels: Kernels,
  ) {
    this.lines = kernels.lines.map((terms) => new GuideLine(layout, kernels.k0, terms));
    this.size = layout.faces * layout.samples.length;
    this.masses = kernels.anchors[0].mass.map((_, pair) => this.massesOf(pair));
  }

  /** Whether the slot slants across its wall, so that it couples differently toward the feed and the load. */
  get slants(): boolean {
    return this.lines[0].feedward !== this.lines[0].loadward;
  }

  /** Each line's waves. With `port`, a unit wave of the dominant mode enters as well, at the feed (0) or the load (1). */
  waves(voltages: Float64Array, port?: 0 | 1): Waves[] {
    return this.lines.map((line, index) => {
      const entering = index === 0 ? port : undefined;
      const loadward = this.sourcesOf(line, line.loadward, voltages, entering);
      const isEven = line.feedward === line.loadward;
      return line.waves(loadward, isEven ? loadward : this.sourcesOf(line, line.feedward, voltages, entering));
    });
  }

  /** Σ c·A at each sample. */
  currents(waves: readonly Waves[]): Float64Array {
    const { samples, faces } = this.layout;
    const currents = new Float64Array(2 * this.size);
    for (const [index, { loadward, feedward }] of this.lines.entries()) {
      const { fromFeed, fromLoad } = waves[index];
      for (let face = 0; face < faces; face++) {
        for (let i = 0; i < samples.length; i++) {
          const at = 2 * (face * samples.length + i);
          addProduct(currents, at, 1, feedward[face], 2 * i, fromFeed, 2 * samples[i].piece);
          addProduct(currents, at, 1, loadward[face], 2 * i, fromLoad, 2 * samples[i].piece);
        }
      }
    }
    return currents;
  }

  /** What a unit wave into the port drives, with the slot shorted. */
  drive(port: 0 | 1): Float64Array {
    return this.currents(this.waves(new Float64Array(2 * this.size), port));
  }

  /** What the voltages leave unbalanced: Σ c·A − kernel ∗ u. */
  residual(voltages: Float64Array, port?: 0 | 1): Float64Array {
    const residual = this.currents(this.waves(voltages, port));
    const convolved = this.convolved(voltages);
    for (let at = 0; at < residual.length; at++) residual[at] -= convolved[at];
    const { samples, faces } = this.layout;
    const skews = faces === 2 && this.slants;
    for (let i = 0; skews && i < samples.length; i++) {
      const { re, im } = this.lines[0].skewAt(i, samples[i].piece);
      const [outer, inner] = [2 * i, 2 * (samples.length + i)];
      residual[outer] += re * voltages[inner] - im * voltages[inner + 1];
      residual[outer + 1] += re * voltages[inner + 1] + im * voltages[inner];
      residual[inner] -= re * voltages[outer] - im * voltages[outer + 1];
      residual[inner + 1] -= re * voltages[outer + 1] + im * voltages[outer];
    }
    return residual;
  }

  /** kernel ∗ u at each sample, by fast transforms. */
  convolved(voltages: Float64Array): Float64Array {
    const { faces, cellWeights } = this.layout;
    const result = this.stiffened(voltages, this.kernels.convolution(), cellWeights);
    const aFace = result.length / faces;
    for (let to = 0; to < faces; to++)
      for (let from = 0; from < faces; from++)
        for (let at = 0; at < aFace; at += 2)
          addProduct(result, to * aFace + at, 1, this.masses[to + from], at, voltages, from * aFace + at);
    return result;
  }

  /** The part of that which a blend of stiffnesses gives. */
  stiffened(voltages: Float64Array, stiffnesses: BlendedConvolution, weights: readonly Float64Array[]): Float64Array {
    const { samples, faces } = this.layout;
    const result = new Float64Array(2 * this.size);
    const fluxes = stiffnesses.times(
      range(faces).map((face) => this.differences(voltages, face)),
      weights,
    );
    for (let face = 0, at = 0; face < faces; face++)
      for (let i = 0; i < samples.length; i++) {
        const cell = 2 * samples[i].index;
        result[at++] = fluxes[face][cell - 2] - fluxes[face][cell];
        result[at++] = fluxes[face][cell - 1] - fluxes[face][cell + 1];
      }
    return result;
  }

  /** At each point of a line. */
  private sourcesOf(
    line: GuideLine,
    couplings: readonly Float64Array[],
    voltages: Float64Array,
    port?: 0 | 1,
  ): Float64Array {
    const { samples } = this.layout;
    const sources = new Float64Array(line.own.length);
    for (let face = 0; face < couplings.length; face++)
      for (let i = 0; i < samples.length; i++)
        addProduct(sources, 2 * samples[i].piece, 1, couplings[face], 2 * i, voltages, 2 * (face * samples.length + i));
    // The source −2jβ launches a unit wave each way.
    if (port !== undefined)
      sources.set([2 * line.ports[port].im, -2 * line.ports[port].re], port * (sources.length - 2));
    return sources;
  }

  private massesOf(pair: number): Float64Array {
    const { samples, cells, cellWeights } = this.layout;
    const { anchors, step } = this.kernels;
    const ofCells = new Float64Array(2 * cells.length);
    for (let m = 0; m < anchors.length; m++) {
      const { re, im } = anchors[m].mass[pair];
      const weights = cellWeights[m];
      for (let cell = 0; cell < weights.length; cell++) {
        ofCells[2 * cell] += weights[cell] * re;
        ofCells[2 * cell + 1] += weights[cell] * im;
      }
    }
    const masses = new Float64Array(2 * samples.length);
    for (let at = 0; at < masses.length; at++) {
      const { index, stretch } = samples[at >> 1];
      const part = at & 1;
      // An end cell that is not one step long has the stiffness and mass of a linear element of its true length.
      masses[at] = ((ofCells[2 * index - 2 + part] + ofCells[2 * index + part]) / 2) * step * (1 + (stretch - 1) / 3);
      for (let m = 0; stretch !== 1 && m < anchors.length; m++)
        masses[at] +=
          ((cellWeights[m][index - 1] + cellWeights[m][index]) / 2) *
          (1 / stretch - 1) *
          anchors[m].stiffness[pair][part];
    }
    return masses;
  }

  /** A face's rise of voltage over each cell. */
  private differences(voltages: Float64Array, face: number): Float64Array {
    const { samples, cells } = this.layout;
    const rises = new Float64Array(2 * cells.length);
    for (let i = 0, at = 2 * face * samples.length; i < samples.length; i++, at += 2) {
      const cell = 2 * samples[i].index;
      rises[cell - 2] += voltages[at];
      rises[cell - 1] += voltages[at + 1];
      rises[cell] -= voltages[at];
      rises[cell + 1] -= voltages[at + 1];
    }
    return rises;
  }
}
