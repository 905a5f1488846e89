import { range } from 'd3-array';
import type { CrossSection } from '../antenna/crossSection.js';
import { closedDominantMode, dominantCutOffGHz, secondModeCutOffGHz } from '../antenna/modes/closedGuide.js';
import type { Antenna } from './Antenna.js';
import { transitionSizes } from './Antenna.js';
import { crossSectionOf } from './crossSectionOf.js';
import { sizesAt, tellingPlaces, varies } from './profiles.js';

/** Where the closed guide's second mode begins, in GHz, at each telling place along the antenna. */
export function secondModeCutOffsGHz(antenna: Antenna): number[] {
  return sectionsAlong(antenna).map((section) => {
    let cutOffGHz: number | undefined;
    for (let ceilingGHz = 1; cutOffGHz === undefined; ceilingGHz *= 4)
      cutOffGHz = secondModeCutOffGHz(section, ceilingGHz);
    return cutOffGHz;
  });
}

/** A fill acts as the cube of its thickness, so a transition that narrows may be tightest anywhere along it. */
const TRANSITION_PLACES = 6;

/** Cross-sections along the transitions at these ends of the length, from each port on; none without them. */
export function transitionSections(antenna: Antenna, ends = varies(antenna) ? [0, 1] : [0]): CrossSection[] {
  if (!antenna.leadInMm) return [];
  const shares = range(antenna.ports ? TRANSITION_PLACES : 1).map((i) => i / TRANSITION_PLACES);

  return ends.flatMap((end) => {
    const sizes = sizesAt(antenna, end);
    return shares.map((grown) => crossSectionOf(antenna, transitionSizes(antenna, sizes, grown)));
  });
}

function sectionsAlong(antenna: Antenna): CrossSection[] {
  const places = varies(antenna) ? tellingPlaces(antenna, 2) : [0];
  return [...places.map((along) => crossSectionOf(antenna, sizesAt(antenna, along))), ...transitionSections(antenna)];
}

/** The least (β/k0)² from the feed's port to the slot's start. At or below zero no power enters. k0 is in rad/mm. */
export function leastFeedS(antenna: Antenna, k0: number): number {
  const sections = [crossSectionOf(antenna, sizesAt(antenna, 0)), ...transitionSections(antenna, [0])];
  return Math.min(...sections.map((section) => closedDominantMode(section, k0)));
}

/** The lowest frequency, in GHz, at which the dominant mode passes every cross-section of the closed guide. */
export function highestCutOffGHz(antenna: Antenna): number {
  return Math.max(...sectionsAlong(antenna).map(dominantCutOffGHz));
}
