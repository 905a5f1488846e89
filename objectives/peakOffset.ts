import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The largest distance of the far field's true peak from arccos(β/k0). */
export const peakOffset: MetricDefinition = {
  unit: 'deg',
  needs: ['length', 'beam'],
  values: ({ samples, radiation }) =>
    samples.map((sample) =>
      Math.abs((radiation(sample).beam?.peakFromAxisDeg ?? Number.NaN) - (sample.angleFromAxisDeg ?? Number.NaN)),
    ),
};
