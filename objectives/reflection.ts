import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The worst S11 over the band. */
export const reflection: MetricDefinition = {
  unit: 'dB',
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).s11Db ?? Number.NaN),
};
