import * as Plot from '@observablehq/plot';
import type { PowerBudget } from '../../antenna/radiation/powerBudget.js';
import type { Beam } from '../../antenna/radiation/Radiation.js';
import type { Result } from '../../synthesis/Result.js';
import { figure } from '../format.js';
import { FREQUENCY } from './dispersionFigures.js';
import { COLOURS, type Figure, plotFigure } from './figure.js';
import { lineFigure, type Pair } from './lineFigure.js';

const FLOOR_DB = -40;

/** Curves of levels at even steps over 180°, from the angle `from`. */
export function patternFigure(
  name: string,
  title: string,
  curves: readonly { label: string; levels: readonly number[] }[],
  from: 0 | -90,
): Figure[] {
  const series = curves.map(({ label, levels }) => ({
    label,
    data: levels.map((level, i): Pair => [from + (180 * i) / (levels.length - 1), Math.max(FLOOR_DB, level)]),
  }));
  const top = Math.ceil(Math.max(0, ...curves.map(({ levels }) => Math.max(...levels) - 0.01)));
  return lineFigure(name, title, series, {
    x: {
      label: from === 0 ? 'Angle from axis (deg)' : 'Angle about the axis, from the scan plane (deg)',
      ticks: [0, 30, 60, 90, 120, 150, 180].map((tick) => tick + from),
    },
    y: { label: 'Level (dB)', domain: [FLOOR_DB, top], nice: false },
  });
}

const PARTS: readonly (readonly [keyof PowerBudget, string, string])[] = [
  ['radiated', 'radiated', COLOURS[0]],
  ['surfaceWave', 'surface wave', COLOURS[4]],
  ['dielectricHeat', 'dielectric heat', COLOURS[1]],
  ['wallHeat', 'wall heat', COLOURS[3]],
  ['load', 'load', '#bdbdbd'],
];

function budgetFigure({ radiation }: Result): Figure[] {
  const parts = PARTS.filter(([part]) => radiation.some(({ budget }) => budget && budget[part] > 0));
  if (parts.length === 0) return [];
  const bars = radiation.flatMap(({ frequencyGHz, budget }) =>
    budget ? parts.map(([part, , colour]) => ({ frequencyGHz, share: 100 * budget[part], colour })) : [],
  );
  const frequencies = radiation.map((point) => point.frequencyGHz);
  const stride = Math.ceil(frequencies.length / 7);
  return [
    plotFigure(
      'power',
      'Power budget',
      parts.map(([, label, colour]) => ({ label, colour, shape: 'box' })),
      {
        x: {
          ...FREQUENCY,
          type: 'band',
          domain: frequencies,
          grid: false,
          ticks: frequencies.filter((_, i) => i % stride === 0),
          tickFormat: (f: number) => figure(f),
        },
        y: { label: 'Share of input power (%)', domain: [0, 100] },
        color: { type: 'identity' },
        marks: [Plot.barY(bars, { x: 'frequencyGHz', y: 'share', fill: 'colour' })],
      },
    ),
  ];
}

export function radiationFigures(result: Result): Figure[] {
  const { patterns, radiation } = result;
  const curves = (cut: 'scanPlaneDb' | 'acrossDb') =>
    patterns.map((pattern) => ({ label: `${figure(pattern.frequencyGHz)} GHz`, levels: pattern[cut] }));
  const along = (label: string, key: keyof Beam) => ({
    label,
    data: radiation.map(({ frequencyGHz, beam }): Pair => [frequencyGHz, beam?.[key]]),
  });
  return [
    ...patternFigure('pattern', 'Far field in the scan plane', curves('scanPlaneDb'), 0),
    ...patternFigure('pattern-across', 'Far field across the scan plane, through the peak', curves('acrossDb'), -90),
    ...lineFigure('beamwidth', 'Half-power beamwidth', [along('', 'beamwidthDeg')], {
      x: FREQUENCY,
      y: { label: 'Beamwidth (deg)', zero: true },
    }),
    ...lineFigure('gain', 'Gain and directivity', [along('gain', 'gainDbi'), along('directivity', 'directivityDbi')], {
      x: FREQUENCY,
      y: { label: 'Level (dBi)' },
    }),
    ...budgetFigure(result),
  ];
}
