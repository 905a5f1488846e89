import type { MetricDefinition } from '../src/index.js';
import { straightLineDeg } from '../src/study/scanTarget.js';

/** The larger end-angle error, widened by three standard deviations of what the tolerances add to it. */
export const robustScanError: MetricDefinition = {
  unit: 'deg',
  needs: ['scan', 'tolerances', 'beam'],
  values: ({ samples, scan, endAngleSpreadDeg }) =>
    [samples[0], samples[samples.length - 1]].flatMap(({ frequencyGHz, angleFromAxisDeg }, end) => {
      const error =
        scan && angleFromAxisDeg !== null ? angleFromAxisDeg - straightLineDeg(scan, frequencyGHz) : Number.NaN;
      return [endAngleSpreadDeg()[end] + error, endAngleSpreadDeg()[end] - error];
    }),
};
