import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The largest share of the input power that is left for the load. */
export const loadPower: MetricDefinition = {
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).budget?.load ?? Number.NaN),
};
