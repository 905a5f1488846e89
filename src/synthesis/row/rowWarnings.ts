/** What the engineer must know of a row. */

import { min } from 'd3-array';
import type { Antenna, SlotRow } from '../../analysis/Antenna.js';
import { DEGREE } from '../../antenna/radiation/Radiation.js';
import { type Warning, warningsAcross } from '../../antenna/warnings.js';
import type { Checked } from '../assess/Assessment.js';
import type { Plan } from '../plan/Plan.js';
import { ordersOf } from './cells.js';
import { CONVERGED, convergenceError, hasNarrowPlane, holdsLobesAcross, LEAST_SOFT_PLANE } from './rowBreaches.js';

/** A second mode of the guide, and a slot's own width, are warned of as for a long slot. */
export function rowWarnings(plan: Plan, { antenna, whole, fullWaveBand }: Checked): Warning[] {
  const { points } = plan.band;
  const everywhere = (code: Warning['code'], isSo: boolean, message: string): Warning[] =>
    isSo ? [{ code, fromGHz: points[0], toGHz: points[points.length - 1], message }] : [];
  const unanswered = fullWaveBand().filter((frequencyGHz) => whole?.obstacleAt(frequencyGHz));
  const unfed = fullWaveBand().filter((frequencyGHz) => whole?.responseAt(frequencyGHz)?.ports.isFed === false);
  const gratingLobe = (frequencyGHz: number): number => {
    const { period } = ordersOf(plan, antenna as Antenna<SlotRow>, frequencyGHz);
    const beam = Math.cos((whole?.responseAt(frequencyGHz)?.beam?.peakFromAxisDeg ?? Number.NaN) * DEGREE);
    return min([beam - period, beam + period], Math.abs) ?? Number.NaN;
  };
  return [
    ...warningsAcross(
      'beyond-solver',
      unanswered,
      `the row is not solved, because ${unanswered.length > 0 && whole?.obstacleAt(unanswered[0])}`,
    ),
    ...warningsAcross('port-cut-off', unfed, 'the guide or its transition is cut off, so no power enters. Widen it'),
    ...warningsAcross(
      'grating-lobe',
      plan.study.antenna.slots?.layout ? fullWaveBand().filter((frequencyGHz) => gratingLobe(frequencyGHz) < 1) : [],
      'the pitch lets a grating lobe into sight. Shorten it, with a denser fill to keep the angle',
    ),
    ...everywhere(
      'unconverged',
      whole !== undefined && convergenceError(plan, whole) > 1,
      `A finer solve moves the peak by over ${CONVERGED.peak}°, the gain by over ${CONVERGED.gain} dB, or S11 by over ${CONVERGED.reflection}${holdsLobesAcross(plan) ? `, or the side lobes across by ${CONVERGED.across} of the peak's field` : ''}. Slots that are wide, close together or sharply resonant can do this.`,
    ),
    ...everywhere(
      'narrow-plane',
      hasNarrowPlane(antenna, points[0]),
      `For slots across the axis the model needs a ground plane ${LEAST_SOFT_PLANE} wavelengths wide, and this one is narrower. Widen it, or check with 'synth verify'.`,
    ),
    ...everywhere(
      'thin-wall',
      !antenna.wall.thicknessMm,
      "The slotted wall is taken as infinitely thin. A real one moves the slots' resonance. State slots.thickness.",
    ),
  ];
}
