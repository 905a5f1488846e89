import { spectrumOf } from '../../numerics/spectrumOf.js';
import { EdgeRadiation } from '../ground/EdgeRadiation.js';
import type { SlotSolution } from './SlotSolution.js';

/** The slot's voltage, shared among its tracks. */
export function edgeRadiationOf({ equation: { layout, kernels }, voltages }: SlotSolution): EdgeRadiation {
  const { samples, cells } = layout;
  const tracks = kernels.tracks.map((track) => {
    const shared = new Float64Array(2 * cells.length);
    samples.forEach(({ index, centreMm }, i) => {
      const share = kernels.step * track.shareAt(centreMm);
      shared[2 * index] = share * voltages[2 * i];
      shared[2 * index + 1] = share * voltages[2 * i + 1];
    });
    const spectrum = spectrumOf(shared);
    return { centreMm: track.centreMm, edges: track.edges, spectrum: (ky: number) => spectrum(ky * kernels.step) };
  });
  const widthMm = layout.structure.ground?.outline.widthMm ?? 0;
  return new EdgeRadiation(kernels.k0, widthMm, Math.max(...kernels.thresholds), tracks);
}
