import { spectrumOf } from '../../numerics/spectrumOf.js';
import { EdgeRadiation } from '../ground/EdgeRadiation.js';
import type { Layout } from './Layout.js';
import type { Track } from './planeEdges.js';
import type { SlotSolution } from './SlotSolution.js';

function sharedWith(
  { shareAt }: Track,
  { samples, cells }: Layout,
  voltages: Float64Array,
  step: number,
): Float64Array {
  const shared = new Float64Array(2 * cells.length);
  for (let i = 0; i < samples.length; i++) {
    const { index, centreMm } = samples[i];
    const share = step * shareAt(centreMm);
    shared[2 * index] = share * voltages[2 * i];
    shared[2 * index + 1] = share * voltages[2 * i + 1];
  }
  return shared;
}

/** The slot's voltage, shared among its tracks. */
export function edgeRadiationOf({ equation: { layout, kernels }, voltages }: SlotSolution): EdgeRadiation {
  const tracks = kernels.tracks.map((track) => {
    const spectrum = spectrumOf(sharedWith(track, layout, voltages, kernels.step));
    return { centreMm: track.centreMm, edges: track.edges, spectrum: (ky: number) => spectrum(ky * kernels.step) };
  });
  const widthMm = layout.structure.ground?.outline.widthMm ?? 0;
  return new EdgeRadiation(kernels.k0, widthMm, Math.max(...kernels.thresholds), tracks);
}
