import type { MetricDefinition } from '../src/analysis/Metric.js';
import { straightLineDeg } from '../src/analysis/scanTarget.js';

/** The beam's largest distance from the straight line in frequency between the two target angles. */
export const scanNonlinearity: MetricDefinition = {
  unit: 'deg',
  needs: ['scan', 'beam'],
  values: ({ samples, scan, beamAngleDeg }) =>
    samples.map((sample) =>
      scan ? Math.abs(beamAngleDeg(sample) - straightLineDeg(scan, sample.frequencyGHz)) : Number.NaN,
    ),
};
