import type { MetricDefinition } from '../src/analysis/Metric.js';
import { wantedAngleDeg } from '../src/analysis/scanTarget.js';

/** The beam's largest distance from the angles that the scan holds. */
export const scanError: MetricDefinition = {
  unit: 'deg',
  needs: ['scan', 'beam'],
  values: ({ samples, scan, beamAngleDeg }) =>
    samples.flatMap((sample) => {
      const wanted = scan && wantedAngleDeg(scan, sample.frequencyGHz);
      if (wanted === undefined) return [];
      const error = beamAngleDeg(sample) - wanted;
      return [error, -error];
    }),
};
