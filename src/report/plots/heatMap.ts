import * as Plot from '@observablehq/plot';
import { extent, quantile, range } from 'd3-array';
import { figure } from '../format.js';
import { type Markup, markup } from '../markup.js';
import { type Figure, type Legend, plotFigure } from './figure.js';

export interface HeatCell {
  readonly x: number | string;
  readonly y: number | string;
  readonly value: number | null;
  readonly doubtful: boolean;
}

const RAMP_STEPS = 40;
const RAMP_WIDTH = 160;

/** The plot's colours from `low` to `high`, between the two labels. */
export function colourRamp(plot: Plot.Plot, low: number, high: number, labels: readonly string[]): Markup {
  const colours = plot.scale('color');
  const ramp = range(RAMP_STEPS).map(
    (step) =>
      markup`<rect x="${88 + (step * RAMP_WIDTH) / RAMP_STEPS}" y="7" width="4.5" height="13" fill="${colours?.apply(low + ((high - low) * step) / (RAMP_STEPS - 1))}"/>`,
  );
  return markup`<text x="82" y="18" text-anchor="end">${labels[0]}</text>${ramp}<text x="${94 + RAMP_WIDTH}" y="18">${labels[1]}</text>`;
}

function bandAxis(label: string, values: readonly (number | string)[]): Plot.ScaleOptions {
  const distinct = [...new Set(values)];
  const domain = distinct.every((value) => typeof value === 'number') ? distinct.sort((a, b) => a - b) : distinct;
  const stride = Math.ceil((domain.length - 1) / (typeof domain[0] === 'number' ? 6 : 12)) || 1;
  const tickFormat = typeof domain[0] === 'number' ? { tickFormat: (value: number) => figure(value, 3) } : {};
  return {
    label,
    type: 'band',
    domain,
    padding: 0,
    round: false,
    grid: false,
    ticks: domain.filter((_, i) => i % stride === 0),
    ...tickFormat,
  };
}

/** Cells without a value stay blank, and doubtful ones carry a dot. */
export function heatMap(
  name: string,
  title: string,
  labels: { x: string; y: string },
  cells: readonly HeatCell[],
): Figure[] {
  const valued = cells.filter((cell) => cell.value !== null);
  if (valued.length === 0) return [];
  const values = valued.map((cell) => cell.value as number);
  // A resonance in a few cells would flatten the colours of all the rest.
  const [least = 0, most = 0] = extent(values);
  const [inner = 0, outer = 0] = [quantile(values, 0.02), quantile(values, 0.98)];
  const [low, high] = most - least > 1.5 * (outer - inner) && outer > inner ? [inner, outer] : [least, most];
  const doubtful = valued.filter((cell) => cell.doubtful);
  const legend = (plot: Plot.Plot): Legend => {
    const ends = [`${low > least ? '≤ ' : ''}${figure(low, 3)}`, `${high < most ? '≥ ' : ''}${figure(high, 3)}`];
    const content = markup`${colourRamp(plot, low, high, ends)}
${doubtful.length > 0 && markup`<circle cx="352" cy="14" r="2.5" fill="#fff" stroke="#000"/><text x="360" y="18">doubtful</text>`}`;
    return { content, height: 20 };
  };
  return [
    plotFigure(name, title, legend, {
      height: 360,
      marginLeft: typeof cells[0].y === 'number' ? 58 : 130,
      x: {
        ...bandAxis(
          labels.x,
          cells.map((cell) => cell.x),
        ),
        ...(typeof cells[0].x === 'number' ? {} : { tickRotate: -35, labelOffset: 100 }),
      },
      marginBottom: typeof cells[0].x === 'number' ? 42 : 106,
      y: {
        ...bandAxis(
          labels.y,
          cells.map((cell) => cell.y),
        ),
        reverse: true,
      },
      color: { type: 'linear', scheme: 'viridis', domain: [low, high], clamp: true },
      marks: [
        Plot.cell(valued, { x: 'x', y: 'y', fill: 'value', inset: -0.2, shapeRendering: 'crispEdges' }),
        Plot.dot(doubtful, { x: 'x', y: 'y', r: 1.8, fill: '#fff', stroke: '#000', strokeWidth: 0.6 }),
      ],
    }),
  ];
}
