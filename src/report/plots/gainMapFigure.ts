import * as Plot from '@observablehq/plot';
import { bisectCenter, max, range } from 'd3-array';
import { linspace } from '../../numerics/linspace.js';
import type { Result } from '../../synthesis/result/Result.js';
import { FREQUENCY } from './dispersionFigures.js';
import { type Figure, plotFigure } from './figure.js';
import { colourRamp } from './heatMap.js';

const RANGE_DB = 30;
const STEP_DB = 3;

export function gainMapFigure({ gainMap = [] }: Result): Figure[] {
  if (gainMap.length < 2) return [];
  const frequencies = gainMap.map((cut) => cut.frequencyGHz);
  const [lowest, highest] = [frequencies[0], frequencies[frequencies.length - 1]];
  const top = Math.ceil(max(gainMap, (cut) => max(cut.gainDbi)) as number);
  const bottom = top - RANGE_DB;
  const rows = linspace(lowest, highest, gainMap.length).map(
    (frequency) => gainMap[bisectCenter(frequencies, frequency)].gainDbi,
  );
  const contours = Plot.contour(
    rows.flat().map((level) => Math.max(level, bottom + STEP_DB / 2)),
    {
      width: rows[0].length,
      height: rows.length,
      x1: 0,
      x2: 180,
      y1: lowest,
      y2: highest,
      // The samples are a grid already, and the default would triangulate them.
      interpolate: 'none',
      thresholds: range(bottom, top, STEP_DB),
      fill: Plot.identity,
    },
  );
  return [
    plotFigure(
      'gain-map',
      'Realised gain in the scan plane',
      (plot) => ({ content: colourRamp(plot, bottom, top, [`≤ ${bottom} dBi`, `${top} dBi`]), height: 20 }),
      {
        x: { label: 'Angle from axis (deg)', ticks: range(0, 181, 30), grid: false },
        y: { ...FREQUENCY, grid: false },
        color: { type: 'linear', scheme: 'viridis', domain: [bottom, top], clamp: true },
        marks: [contours],
      },
    ),
  ];
}
