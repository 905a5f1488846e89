import { linspace } from '../numerics/linspace.js';
import { refuse } from './InputError.js';
import type { ParsedStudy } from './input/schema.js';

/** Ascending frequencies in GHz. */
export interface Band {
  /** The study's own points. */
  readonly points: readonly number[];
  /** For the search: few, but enough to see the middle of the band. */
  readonly search: readonly number[];
  /** For the final check: the points, and more between them. */
  readonly dense: readonly number[];
}

const DEFAULT_POINTS = 11;
const LEAST_SEARCH_STEPS = 6;
const MOST_SEARCH_POINTS = 9;
const LEAST_DENSE_STEPS = 48;

const tidy = (value: number): number => Number(value.toPrecision(12));

export function bandPoints(band: ParsedStudy['band']): number[] {
  if (typeof band === 'number') return [tidy(band)];
  const { from, to, points = DEFAULT_POINTS } = band;
  if (from > to) refuse('band', `from (${from} GHz) is above to (${to} GHz). Swap them.`);
  if (from === to) return [tidy(from)];
  if (points === 1)
    refuse('band.points', "one point cannot span a band. Use at least 2, or a single frequency such as band: '9 GHz'.");
  return [...new Set(linspace(from, to, points).map(tidy))];
}

/** `extra` frequencies join both grids. `keepPoints` keeps the study's points in the search, for its own metrics. */
export function planBand(points: readonly number[], extra: readonly number[], keepPoints: boolean): Band {
  const steps = points.length - 1;
  const grid = (count: number, kept: readonly number[]): number[] => {
    const even = linspace(points[0], points[steps], count).map(tidy);
    const isNew = (value: number): boolean => kept.every((other) => Math.abs(other - value) > 1e-10 * value);
    return [...new Set([...kept, ...even.filter(isNew), ...extra.map(tidy)])].sort((a, b) => a - b);
  };
  if (steps === 0) return { points, search: points, dense: points };
  const divided = (leastSteps: number, leastParts: number): number[] =>
    grid(steps * Math.max(leastParts, Math.ceil(leastSteps / steps)) + 1, points);
  return {
    points,
    search:
      keepPoints || points.length <= MOST_SEARCH_POINTS ? divided(LEAST_SEARCH_STEPS, 1) : grid(MOST_SEARCH_POINTS, []),
    dense: divided(LEAST_DENSE_STEPS, 2),
  };
}
