import { densest } from '../antenna/crossSection.js';
import type { Span, Station, Structure } from '../antenna/finite/Structure.js';
import { clamp } from '../numerics/clamp.js';
import type { LongSlot } from './Antenna.js';
import {
  type Antenna,
  isPrinted,
  middleSizes,
  openingOf,
  type Sizes,
  spanAndDepth,
  transitionSizes,
} from './Antenna.js';
import { crossSectionOf } from './crossSectionOf.js';
import { housingOf, outerSpanMm } from './housing.js';
import { openSpans, profileAt, profilesOf, sizeList, sizesFrom, stepPlaces } from './profiles.js';

/** A station holds these two, and then the value of each profile. */
const GROWN = 0;
const ABSORBS = 1;
const FIRST_PROFILE = 2;

/** How far each measure of a station must move to change the slot's admittance by about its own size. */
const SCALES = {
  logWidth: 2.5,
  /** ln of the ratio of the distances to the wall's two edges. */
  logOffset: 2,
  /** In radians of the fill's densest layer. A mode's share of the admittance goes as cos²(kx·x0), which is quicker than their sum. */
  offsetPhase: 1.5,
  logGuide: 1,
  /** In radians across the layer. */
  fillPhase: 2,
  /** A layer at the slot also acts through its thickness against the slot's width. */
  logFill: 2,
  /** So far that the absorber's cross-sections are interpolated among themselves. */
  absorber: 0.1,
};

/** Breaks closer than this share of the length are one. */
const SAME_PLACE = 1e-9;

function coordinatesOf(antenna: Antenna, sizes: Sizes, absorbs: number, k0: number): number[] {
  const { slotWidthMm, guideWidthMm, fillMm } = sizes;
  const [spanMm] = spanAndDepth(antenna, sizes);
  const offsetMm = clamp(sizes.slotOffsetMm, 0.01 * spanMm, 0.99 * spanMm);
  const coordinates = [
    // A slot that nears its wall's span feels the corners ever faster.
    (Math.log(slotWidthMm) + slotWidthMm / Math.min(offsetMm, spanMm - offsetMm) / 2) / SCALES.logWidth,
    Math.log(offsetMm / (spanMm - offsetMm)) / SCALES.logOffset,
    (k0 * offsetMm * Math.sqrt(densest(antenna.fill))) / SCALES.offsetPhase,
    Math.log(guideWidthMm) / SCALES.logGuide,
    absorbs / SCALES.absorber,
  ];
  antenna.fill.forEach(({ eps, mu, side }, i) => {
    coordinates.push((k0 * fillMm[i] * Math.sqrt(Math.abs(eps * mu - 1))) / SCALES.fillPhase);
    if (side === 'slot') coordinates.push(Math.log(fillMm[i] + slotWidthMm / 10) / SCALES.logFill);
  });
  return coordinates;
}

/** Where the absorber lies, in mm from the feed end. */
export function absorberSpan(antenna: Antenna): Span | undefined {
  const { lengthMm = 0 } = antenna;
  const slot = openingOf(antenna);
  const closesMm = (openSpans(antenna).at(-1)?.[1] ?? 0) * lengthMm;
  return slot.absorber && slot.absorber.lengthMm > 0
    ? [Math.max(0, closesMm - slot.absorber.lengthMm), closesMm]
    : undefined;
}

/** The far field hardly feels what lies behind the face. Those sizes go in steps of this ratio, so that designs share a table. */
const BEHIND_STEP = 1.04;

export function groundOf(antenna: Antenna): Structure['ground'] {
  if (!antenna.groundPlane) return undefined;
  const housing = housingOf(antenna);
  const wallMm = antenna.wall.thicknessMm ?? 0;
  const roughly = (sizeMm: number): number => BEHIND_STEP ** Math.round(Math.log(sizeMm) / Math.log(BEHIND_STEP));
  const outline = {
    widthMm: antenna.groundPlane.widthMm,
    thicknessMm: roughly(wallMm),
    // A board is a slab, with copper across both faces.
    tubeWidthMm: isPrinted(antenna) ? antenna.groundPlane.widthMm : roughly(outerSpanMm(housing)),
    depthMm: roughly(wallMm + housing.depthMm + housing.floorMm),
  };
  return { outline, middleMm: housing.spanMm / 2 };
}

/** The antenna must have a length. */
export function structureOf(antenna: Antenna<LongSlot>): Structure {
  const { lengthMm = Number.NaN, leadInMm = 0, radiator: slot } = antenna;
  const profiles = profilesOf(antenna);
  const constants = sizeList(middleSizes(antenna));
  const runs = openSpans(antenna).map(([from, to]): Span => [from * lengthMm, to * lengthMm]);
  const absorber = absorberSpan(antenna);
  // Without its length, so that a change of that leaves the cross-sections as they were.
  const { conductivity, tanDelta, spectrum } = slot.absorber ?? {};
  const absorption = { conductivity, tanDelta, spectrum };

  const breaksMm = [...new Set([0, ...runs.flat(), lengthMm])];
  const others = [
    -leadInMm,
    lengthMm + leadInMm,
    ...stepPlaces(antenna).map((place) => place * lengthMm),
    absorber?.[0] ?? 0,
  ];
  for (const place of others)
    if (breaksMm.every((known) => Math.abs(known - place) > SAME_PLACE * lengthMm)) breaksMm.push(place);

  const sizesOf = (station: Station): Sizes => {
    let next = FIRST_PROFILE;
    const sizes = sizesFrom(profiles.map((profile, i) => (profile ? station[next++] : constants[i])));
    return station[GROWN] === 1 ? sizes : transitionSizes(antenna, sizes, station[GROWN]);
  };
  return {
    breaksMm: breaksMm.sort((a, b) => a - b),
    runs,
    ground: groundOf(antenna),
    stationAt(positionMm) {
      const beyondMm = Math.max(0, -positionMm, positionMm - lengthMm);
      const absorbs = absorber !== undefined && positionMm > absorber[0] && positionMm < absorber[1];
      const station = [beyondMm > 0 ? Math.max(0, 1 - beyondMm / leadInMm) : 1, Number(absorbs)];
      for (const profile of profiles) if (profile) station.push(profileAt(profile, positionMm / lengthMm));
      return station;
    },
    sectionOf: (station) => crossSectionOf(antenna, sizesOf(station), station[ABSORBS] ? absorption : undefined),
    coordinatesOf: (station, k0) => coordinatesOf(antenna, sizesOf(station), station[ABSORBS], k0),
  };
}
