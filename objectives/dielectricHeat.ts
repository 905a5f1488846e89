import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The largest share of the input power that heats the fill and the cover. */
export const dielectricHeat: MetricDefinition = {
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).budget?.dielectricHeat ?? Number.NaN),
};
