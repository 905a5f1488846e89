import type { MetricDefinition } from '../src/analysis/Metric.js';
import { straightLineDeg } from '../src/analysis/scanTarget.js';

/** The larger end-angle error, widened by three standard deviations of what the tolerances add to it. */
export const robustScanError: MetricDefinition = {
  unit: 'deg',
  needs: ['scan', 'tolerances', 'beam'],
  values: ({ samples, scan, beamAngleDeg, endAngleSpreadDeg }) =>
    [samples[0], samples[samples.length - 1]].flatMap((sample, end) => {
      const error = scan ? beamAngleDeg(sample) - straightLineDeg(scan, sample.frequencyGHz) : Number.NaN;
      return [endAngleSpreadDeg()[end] + error, endAngleSpreadDeg()[end] - error];
    }),
};
