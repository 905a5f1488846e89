import { bisectCenter } from 'd3-array';
import { ascending } from '../numerics/ascending.js';
import { evenlyPicked } from '../numerics/evenlyPicked.js';
import { linspace } from '../numerics/linspace.js';
import { refuse } from './InputError.js';
import type { ParsedStudy } from './input/schema.js';

/** Ascending frequencies in GHz. */
export interface Band {
  /** The study's own points. */
  readonly points: readonly number[];
  /** For the search: few, but enough to see the middle of the band. */
  readonly search: readonly number[];
  /** For the last polish: `dense`, unless that is far denser than a smooth curve needs. */
  readonly polish: readonly number[];
  /** For the final check: the points, and more between them if they are few. */
  readonly dense: readonly number[];
  /** Those of the points at which a result has a beam and a power budget. */
  readonly tabulated: readonly number[];
}

const DEFAULT_POINTS = 11;
const LEAST_SEARCH_STEPS = 6;
const MOST_SEARCH_POINTS = 9;
const MOST_POLISH_POINTS = 101;
const MOST_TABULATED = 25;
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
    const exact = new Set([...kept, ...extra.map(tidy)]);
    const taken = [...exact].sort((a, b) => a - b);
    const isNew = (value: number): boolean => !(Math.abs(taken[bisectCenter(taken, value)] - value) <= 1e-10 * value);
    return ascending([...exact, ...even.filter(isNew)]);
  };
  if (steps === 0) return { points, search: points, polish: points, dense: points, tabulated: points };
  const divided = (leastSteps: number): number[] => grid(steps * Math.ceil(leastSteps / steps) + 1, points);
  const dense = divided(LEAST_DENSE_STEPS);
  return {
    points,
    search:
      keepPoints || points.length <= MOST_SEARCH_POINTS ? divided(LEAST_SEARCH_STEPS) : grid(MOST_SEARCH_POINTS, []),
    polish: keepPoints || dense.length <= MOST_POLISH_POINTS ? dense : grid(MOST_POLISH_POINTS, []),
    dense,
    tabulated: evenlyPicked(points, MOST_TABULATED),
  };
}
