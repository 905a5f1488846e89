import type { MetricDefinition } from '../src/index.js';
import { straightLineDeg } from '../src/study/scanTarget.js';

/** The beam's largest distance from the straight line in frequency between the two target angles. */
export const scanNonlinearity: MetricDefinition = {
  unit: 'deg',
  needs: ['scan', 'beam'],
  values: ({ samples, scan }) =>
    samples.map(({ frequencyGHz, angleFromAxisDeg }) =>
      scan && angleFromAxisDeg !== null ? Math.abs(angleFromAxisDeg - straightLineDeg(scan, frequencyGHz)) : Number.NaN,
    ),
};
