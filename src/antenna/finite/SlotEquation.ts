/**
 * The finite slot's equation at one frequency: (kernel ∗ u) = Σ c·A at each sample, where each line's A is driven by
 * c·u. The reaction between two cells is the mean of their two kernels, so the matrix is symmetric.
 * Voltages are (re, im) pairs, face after face.
 */

import { range } from 'd3-array';
import { addProduct } from './addProduct.js';
import type { Waves } from './GuideLine.js';
import { GuideLine } from './GuideLine.js';
import type { Kernels } from './kernels.js';
import type { Layout } from './Layout.js';
import { stiffnessTimes } from './stiffnessTimes.js';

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

  /** What the voltages leave unbalanced: Σ c·A − kernel ∗ u. */
  residual(voltages: Float64Array, port?: 0 | 1): Float64Array {
    const residual = this.currents(this.waves(voltages, port));
    if (voltages.every((value) => value === 0)) return residual;
    const convolved = this.convolved(voltages);
    for (let at = 0; at < residual.length; at++) residual[at] -= convolved[at];
    const { samples, faces } = this.layout;
    for (let i = 0; faces === 2 && i < samples.length; i++) {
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
    const allFluxes = stiffnessTimes(
      this.layout,
      this.kernels,
      owns.map((own) => this.differences(own)),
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
      for (let i = 0; i < samples.length; i++) {
        const { index, stretch } = samples[i];
        const weight = (cellWeights[m][index - 1] + cellWeights[m][index]) / 2;
        // An end cell that is not one step long has the stiffness and mass of a linear element of its true length.
        const ofMass = weight * step * (1 + (stretch - 1) / 3);
        const ofStiffness = weight * (1 / stretch - 1);
        masses[2 * i] = masses[2 * i] + re * ofMass + stiffness[pair][0] * ofStiffness;
        masses[2 * i + 1] = masses[2 * i + 1] + im * ofMass + stiffness[pair][1] * ofStiffness;
      }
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
}
