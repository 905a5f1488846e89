import type { MetricDefinition } from '../src/analysis/Metric.js';
import { hansenWoodyardLength as lengthAt } from '../src/antenna/radiation/lengths.js';

/** The shortest Hansen–Woodyard length over the band. It has a value only where the wave is slow throughout. */
export const hansenWoodyardLength: MetricDefinition = {
  unit: 'mm',
  take: 'least',
  values: ({ samples }) => samples.map(lengthAt),
};
