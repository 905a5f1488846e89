/** What a row's solver cannot vouch for. */

import { max } from 'd3-array';
import type { Antenna } from '../../analysis/Antenna.js';
import { isRow } from '../../analysis/Antenna.js';
import { isLengthwise } from '../../analysis/row/rowOf.js';
import type { Solver } from '../../analysis/Solver.js';
import { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { wavenumber } from '../../antenna/crossSection.js';
import { acrossLobes } from '../../antenna/radiation/acrossLobes.js';
import { DEGREE, decibels } from '../../antenna/radiation/Radiation.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import type { Assessment, Breach } from '../assess/Assessment.js';
import { counted } from '../assess/breaches.js';
import { namedMetrics } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';

/** What a finer solve may change: the peak in degrees, the gain in dB, the magnitude of S11, and a side lobe across that the study holds, over the peak's field. */
export const CONVERGED = { peak: 0.2, gain: 0.2, reflection: 0.02, across: 0.03 };
const FREQUENCIES = 3;

export const holdsLobesAcross = (plan: Plan): boolean =>
  namedMetrics(plan).some(({ name }) => name === 'sideLobeLevelAcross');

const known = new WeakMap<WholeAntenna, number>();

/** The largest change that a finer solve makes, over what it may. Below 1 the row has converged. */
export function convergenceError(plan: Plan, whole: WholeAntenna): number {
  if (!whole.solver) return 0;
  const finer = new WholeAntenna(whole.antenna, { highestGHz: whole.setting.highestGHz, accuracy: 'fine' });
  const errorAt = (frequencyGHz: number): number => {
    const own = whole.responseAt(frequencyGHz);
    if (!own?.lobes || !own.budget) return 0;
    const field = (finer.solver as Solver).solve(frequencyGHz);

    const acrossLevels = holdsLobesAcross(plan)
      ? [own.across, acrossLobes(field, field.lobes().peakAngle)].map(({ sideLobe }) => Math.sqrt(sideLobe ?? 0))
      : [0, 0];
    return Math.max(
      Math.abs(field.lobes().peakAngle - own.lobes.peakAngle) / DEGREE / CONVERGED.peak,
      Math.abs(decibels(field.lobes().peak / own.lobes.peak)) / CONVERGED.gain,
      Math.abs(Math.sqrt(field.ports.reflected) - Math.sqrt(own.budget.reflected)) / CONVERGED.reflection,
      Math.abs(acrossLevels[0] - acrossLevels[1]) / CONVERGED.across,
    );
  };
  const error = known.get(whole) ?? max(evenlyPicked(plan.band.tabulated, FREQUENCIES), errorAt) ?? 0;
  known.set(whole, error);
  return error;
}

/** In wavelengths. From this width on, the edges change the gain of slots across the axis by under 0.3 dB, and one bounce describes them. */
export const LEAST_SOFT_PLANE = 2;

export const hasNarrowPlane = (antenna: Antenna, lowestGHz: number): boolean =>
  isRow(antenna) &&
  antenna.groundPlane !== undefined &&
  !isLengthwise(antenna) &&
  antenna.groundPlane.widthMm * wavenumber(lowestGHz) < 2 * Math.PI * LEAST_SOFT_PLANE;

export function rowBreaches(plan: Plan, { whole, needsFullWave }: Assessment): Breach[] {
  if (!needsFullWave || !whole) return [];
  const error = convergenceError(plan, whole);
  return [
    ...(error > 1
      ? [{ name: 'change under a finer solve, over what is allowed', unit: '', amount: error, most: 1 }]
      : []),
    ...counted('ground planes too narrow for the model', Number(hasNarrowPlane(whole.antenna, plan.band.points[0]))),
  ];
}
