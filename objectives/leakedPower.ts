import type { MetricDefinition } from '../src/analysis/Metric.js';
import { leakedPower as leakedAt } from '../src/antenna/radiation/lengths.js';

/** The least 1 − exp(−2αL) over the band. It counts heat and surface waves too; see radiatedPower. */
export const leakedPower: MetricDefinition = {
  needs: ['length'],
  take: 'least',
  values: ({ samples, antenna }) => samples.map((sample) => leakedAt(sample, antenna.lengthMm ?? Number.NaN)),
};
