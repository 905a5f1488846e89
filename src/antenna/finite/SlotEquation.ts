/**
 * The finite slot's equation at one frequency: (kernel ∗ u) = Σ c·A at each sample, where each line's A is driven by
 * c·u. The reaction between two cells is the mean of their two kernels, so the matrix is symmetric.
 * Voltages are (re, im) pairs, face after face.
 */

import { range } from 'd3-array';
import { addProduct } from '../../numerics/pairs.js';
import type { Waves } from './GuideLine.js';
import { GuideLine } from './GuideLine.js';
import type { Kernels } from './kernels.js';
import type { Layout } from './Layout.js';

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

  /** Each line's waves. With `port`, a unit wave of the dominant mode enters as well, at the feed (0) or the load (1). */
  waves(voltages: Float64Array, port?: 0 | 1): Waves[] {
    const { samples } = this.layout;
    return this.lines.map((line, index) => {
      const sourcesOf = (couplings: readonly Float64Array[]): Float64Array => {
        const sources = new Float64Array(line.own.length);
        couplings.forEach((coupling, face) => {
          for (let i = 0; i < samples.length; i++)
            addProduct(sources, 2 * samples[i].piece, 1, coupling, 2 * i, voltages, 2 * (face * samples.length + i));
        });
        // The source −2jβ launches a unit wave each way.
        if (index === 0 && port !== undefined)
          sources.set([2 * line.ports[port].im, -2 * line.ports[port].re], port * (sources.length - 2));
        return sources;
      };
      const loadward = sourcesOf(line.loadward);
      return line.waves(loadward, line.feedward === line.loadward ? loadward : sourcesOf(line.feedward));
    });
  }

  /** Σ c·A at each sample. */
  currents(waves: readonly Waves[]): Float64Array {
    const { samples, faces } = this.layout;
    const currents = new Float64Array(2 * this.size);
    this.lines.forEach(({ loadward, feedward }, index) => {
      const { fromFeed, fromLoad } = waves[index];
      for (let face = 0; face < faces; face++) {
        for (let i = 0; i < samples.length; i++) {
          const at = 2 * (face * samples.length + i);
          addProduct(currents, at, 1, feedward[face], 2 * i, fromFeed, 2 * samples[i].piece);
          addProduct(currents, at, 1, loadward[face], 2 * i, fromLoad, 2 * samples[i].piece);
        }
      }
    });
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
    const skews = faces === 2 && this.lines[0].feedward !== this.lines[0].loadward;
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
    const { samples, faces } = this.layout;
    const count = samples.length;
    const result = new Float64Array(2 * this.size);
    const owns = range(faces).map((face) => voltages.subarray(2 * face * count, 2 * (face + 1) * count));
    const allFluxes = this.kernels.convolution().times(
      owns.map((own) => this.differences(own)),
      this.layout.cellWeights,
    );
    allFluxes.forEach((fluxes, to) => {
      for (let i = 0; i < count; i++) {
        const at = 2 * (to * count + i);
        const { index } = samples[i];
        result[at] = fluxes[2 * index - 2] - fluxes[2 * index];
        result[at + 1] = fluxes[2 * index - 1] - fluxes[2 * index + 1];
        for (let from = 0; from < faces; from++)
          addProduct(result, at, 1, this.masses[to + from], 2 * i, owns[from], 2 * i);
      }
    });
    return result;
  }

  private massesOf(pair: number): Float64Array {
    const { samples, cellWeights } = this.layout;
    const { anchors, step } = this.kernels;
    const masses = new Float64Array(2 * samples.length);
    anchors.forEach(({ mass, stiffness }, m) => {
      const { re, im } = mass[pair];
      const weights = cellWeights[m];
      for (let i = 0; i < samples.length; i++) {
        const { index, stretch } = samples[i];
        const weight = (weights[index - 1] + weights[index]) / 2;
        // An end cell that is not one step long has the stiffness and mass of a linear element of its true length.
        const ofMass = weight * step * (1 + (stretch - 1) / 3);
        masses[2 * i] += re * ofMass;
        masses[2 * i + 1] += im * ofMass;
        if (stretch === 1) continue;
        masses[2 * i] += weight * (1 / stretch - 1) * stiffness[pair][0];
        masses[2 * i + 1] += weight * (1 / stretch - 1) * stiffness[pair][1];
      }
    });
    return masses;
  }

  /** The voltage's rise over each cell. */
  private differences(voltages: Float64Array): Float64Array {
    const rises = new Float64Array(2 * this.layout.cells.length);
    const { samples } = this.layout;
    for (let at = 0; at < voltages.length; at++) {
      const cell = 2 * samples[at >> 1].index + (at & 1);
      rises[cell - 2] += voltages[at];
      rises[cell] -= voltages[at];
    }
    return rises;
  }
}
