import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The largest share of the input power that heats the walls. */
export const wallHeat: MetricDefinition = {
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).budget?.wallHeat ?? Number.NaN),
};
