import type { MetricDefinition } from '../src/analysis/Metric.js';

/** The widest half-power beamwidth in the scan plane. */
export const beamwidth: MetricDefinition = {
  unit: 'deg',
  needs: ['length'],
  values: ({ samples, radiation }) => samples.map((sample) => radiation(sample).beam?.beamwidthDeg ?? Number.NaN),
};
