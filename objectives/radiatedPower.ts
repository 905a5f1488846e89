import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The least share of the input power that reaches free space. */
export const radiatedPower: MetricDefinition = {
  needs: ['length'],
  take: 'least',
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).budget?.radiated ?? Number.NaN),
};
