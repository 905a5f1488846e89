import type { MetricDefinition } from '../src/analysis/Metric.js';

/** Stands for a pattern that decays so smoothly that it has no side lobe. */
const NO_SIDE_LOBE_DB = -100;

/** The highest side lobe in the scan plane, relative to the peak. */
export const sideLobeLevel: MetricDefinition = {
  unit: 'dB',
  needs: ['length'],
  values: ({ samples, radiation }) =>
    samples.map((sample) => {
      const { beam } = radiation(sample);
      return beam ? (beam.sideLobeDb ?? NO_SIDE_LOBE_DB) : Number.NaN;
    }),
};
