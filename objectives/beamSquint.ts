import type { MetricDefinition } from '../src/analysis/Metric.js';

/** How far the beam moves over the band. */
export const beamSquint: MetricDefinition = {
  unit: 'deg',
  needs: ['beam'],
  values({ samples, beamAngleDeg }) {
    const angles = samples.map(beamAngleDeg);
    return [Math.max(...angles) - Math.min(...angles)];
  },
};
