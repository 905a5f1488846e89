/** Patterns sampled for a plot. */

import { range } from 'd3-array';
import { clamp } from '../../numerics/clamp.js';
import { DEGREE, decibels } from './Radiation.js';
import type { SolvedField } from './SolvedField.js';

const SAMPLES_A_LOBE = 6;
/** Over 180°, in a map of the gain. */
export const MAP_STEPS = 180;

/** Steps over 180° that resolve the narrowest lobe, which is λ/L wide. `length` is in 1/k0. */
export const stepsFor = (length: number): number => (SAMPLES_A_LOBE * length) / 2;

/** Levels at `steps` even steps from 0° to 180°. Where `needed` steps are more, each is the highest in its step, so no lobe is lost. */
export function cut(levelAt: (angleDeg: number) => number, steps: number, needed: number): number[] {
  const half = Math.max(0, Math.ceil((needed / steps - 1) / 2));
  const offsets = range(-half, half + 1).map((i) => i / (2 * half + 1));
  return range(steps + 1).map((step) =>
    Math.max(...offsets.map((offset) => levelAt(clamp((180 * (step + offset)) / steps, 0, 180)))),
  );
}

/** The scan plane's gain in dBi, as one frequency's row of a map. */
export const mapRowOf = (field: SolvedField): number[] =>
  cut((angle) => decibels(field.gain(angle * DEGREE)), MAP_STEPS, stepsFor(field.length) / 2);
