import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The largest share of the input power that goes into the cover's surface waves. */
export const surfaceWavePower: MetricDefinition = {
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).budget?.surfaceWave ?? Number.NaN),
};
