import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The least realised gain over the band. */
export const gain: MetricDefinition = {
  unit: 'dBi',
  needs: ['length'],
  take: 'least',
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).beam?.gainDbi ?? Number.NaN),
};
