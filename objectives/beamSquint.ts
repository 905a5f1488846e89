import { extent } from 'd3-array';
import type { MetricDefinition } from '../src/analysis/Metric.js';

/** How far the beam moves over the band. */
export const beamSquint: MetricDefinition = {
  unit: 'deg',
  needs: ['beam'],
  values({ samples }) {
    if (samples.some((sample) => sample.angleFromAxisDeg === null)) return [Number.NaN];
    const [least = 0, largest = 0] = extent(samples, (sample) => sample.angleFromAxisDeg);
    return [largest - least];
  },
};
