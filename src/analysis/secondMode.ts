import { dominantCutOffGHz, secondModeCutOffGHz } from '../antenna/modes/closedGuide.js';
import type { Antenna } from './Antenna.js';
import { crossSectionOf } from './crossSectionOf.js';
import { sizesAt, tellingPlaces, varies } from './profiles.js';

/** Where the closed guide's second mode begins, in GHz, at each telling place along the antenna. */
export function secondModeCutOffsGHz(antenna: Antenna): number[] {
  return (varies(antenna) ? tellingPlaces(antenna, 2) : [0]).map((along) => {
    const section = crossSectionOf(antenna, sizesAt(antenna, along));
    let cutOffGHz: number | undefined;
    for (let ceilingGHz = 1; cutOffGHz === undefined; ceilingGHz *= 4)
      cutOffGHz = secondModeCutOffGHz(section, ceilingGHz);
    return cutOffGHz;
  });
}

/** The lowest frequency, in GHz, at which the dominant mode passes every cross-section of the closed guide. */
export function highestCutOffGHz(antenna: Antenna): number {
  const places = (varies(antenna) ? tellingPlaces(antenna, 2) : [0]).map((along) => sizesAt(antenna, along));
  const ports = antenna.leadInMm
    ? [0, 1].map((end) => ({ ...sizesAt(antenna, end), fillMm: antenna.fill.map(() => 0) }))
    : [];
  return Math.max(...[...places, ...ports].map((sizes) => dominantCutOffGHz(crossSectionOf(antenna, sizes))));
}
