import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The least directivity over the band. */
export const directivity: MetricDefinition = {
  unit: 'dBi',
  needs: ['length'],
  take: 'least',
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).beam?.directivityDbi ?? Number.NaN),
};
