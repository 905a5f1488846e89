import type { MetricDefinition } from '../src/analysis/Metric.js';
import { lengthForLeakedPower } from '../src/antenna/radiation/lengths.js';

/** The length that leaks `limits.leakedPower.min` (90 % without that limit) at every frequency, with the cross-section in the middle of the slot. */
export const requiredLength: MetricDefinition = {
  unit: 'mm',
  values({ samples, limits }) {
    const leaked = limits.leakedPower?.min ?? 0.9;
    return samples.map((sample) => (sample.regime === 'cut-off' ? Number.NaN : lengthForLeakedPower(sample, leaked)));
  },
};
