import { sum } from 'd3-array';
import type { MetricDefinition } from '../src/analysis/Metric.js';

/** All fill and cover layers together. */
export const totalThickness: MetricDefinition = {
  unit: 'mm',
  values: ({ antenna }) => [sum([...antenna.fill, ...antenna.cover], (layer) => layer.thicknessMm)],
};
