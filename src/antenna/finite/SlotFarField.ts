/** The finite slot, solved at one frequency. */

import { chebyshevNodes } from '../../numerics/chebyshevInterpolant.js';
import { abs2, scale, weightedSum } from '../../numerics/complex.js';
import type { Network } from '../network/Network.js';
import { type Losses, type PlaneWave, type Ports, SolvedField } from '../radiation/SolvedField.js';
import { edgeRadiationOf } from './edgeRadiationOf.js';
import { SlotAperture } from './SlotAperture.js';
import type { SlotSolution } from './SlotSolution.js';
import { slotLosses } from './slotLosses.js';

export class SlotFarField extends SolvedField {
  readonly ports: Ports;
  private scanPlane: ((ky: number) => PlaneWave) | undefined;
  private everywhere: ((ky: number) => (kx: number) => PlaneWave) | undefined;

  constructor(readonly solution: SlotSolution) {
    const { layout, kernels } = solution.equation;
    super({
      k0: kernels.k0,
      length: kernels.step * layout.cells.length,
      incident: solution.incident,
      cover: layout.anchors[0].section.cover,
      edges: kernels.tracks.length > 0 ? edgeRadiationOf(solution) : undefined,
    });
    const [reflected, load] = [abs2(solution.s11), abs2(solution.s21)];
    this.ports = {
      isFed: solution.isFed,
      s11: solution.s11,
      s21: solution.s21,
      reflected,
      load,
      secondMode: solution.inOtherModes,
      launches: solution.inFeeds,
      phase: solution.phase,
    };
  }

  network(): Network {
    return this.solution.network();
  }

  heat(radiated: () => number): Losses {
    return slotLosses(this.solution, () => this.radiated(true) - radiated());
  }

  excitation(): { positionMm: number; power: number }[] {
    const { voltages, equation } = this.solution;
    const { samples, pieces } = equation.layout;
    return samples.map(({ piece }, i) => ({
      positionMm: pieces[piece].fromMm,
      power: voltages[2 * i] ** 2 + voltages[2 * i + 1] ** 2,
    }));
  }

  protected waveInScanPlane(ky: number): PlaneWave {
    this.scanPlane ??= new SlotAperture(this.solution, 2).wavesAt(0, 0);
    return this.scanPlane(ky);
  }

  /** The slot is narrow, so its spectrum is a low polynomial in kx. */
  protected wavesAt(ky: number): (kx: number) => PlaneWave {
    if (!this.everywhere) {
      const { layout, kernels } = this.solution.equation;
      const aperture = new SlotAperture(this.solution, layout.sectionResolution.orders);
      const { middle, reach } = aperture.extent;
      this.middle = middle;
      const farthest = Math.max(...kernels.thresholds);
      const { nodes, weightsAt } = chebyshevNodes(-farthest, farthest, Math.ceil(4 + 1.6 * farthest * reach));
      const mirrored = aperture.isEven ? nodes.length >> 1 : 0;
      const spectra = nodes.slice(0, nodes.length - mirrored).map((kx) => aperture.wavesAt(kx, middle));
      this.everywhere = (along) => {
        const waves = spectra.map((spectrum) => spectrum(along));
        for (let i = mirrored - 1; i >= 0; i--) waves.push([waves[i][0], scale(waves[i][1], -1)]);
        const across = waves.map(([ex]) => ex);
        const axial = waves.map(([, ey]) => ey);
        return (kx) => {
          const weights = weightsAt(kx);
          return [weightedSum(weights, across), weightedSum(weights, axial)];
        };
      };
    }
    return this.everywhere(ky);
  }
}
