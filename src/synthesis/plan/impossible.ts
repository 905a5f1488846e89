/** Refuses, before any search, studies that no design in their ranges could satisfy. */

import type { Antenna } from '../../analysis/Antenna.js';
import { isLongSlot, isPrinted } from '../../analysis/Antenna.js';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import type { FitRule } from '../../analysis/FitRule.js';
import { FIT_TOLERANCE_MM } from '../../analysis/FitRule.js';
import { FIT_RULES } from '../../analysis/fitRules.js';
import { varies } from '../../analysis/profiles.js';
import type { ScanTarget } from '../../analysis/scanTarget.js';
import { densest, isOrdinary, thicknessOf, wavenumber } from '../../antenna/crossSection.js';
import { dominantCutOffGHz } from '../../antenna/modes/closedGuide.js';
import { memoize } from '../../numerics/memoize.js';
import { centreOfLevel } from '../../optimize/variables.js';
import { CEILINGS } from '../../study/ceilings.js';
import { refuse } from '../../study/InputError.js';
import { requireCountableVias } from '../../study/requireCountableVias.js';
import { type DesignSpace, middleAntennaOf } from './DesignSpace.js';

const shown = (value: number): number => Number(value.toPrecision(4));

/** Each space's antennas so far. Most measures try the same points, and a row is slow to lay out. */
const tried = new WeakMap<DesignSpace, ReturnType<typeof memoize<Antenna>>>();
const MOST_TRIED = 1000;

function antennaAt(space: DesignSpace, x: readonly number[]): Antenna {
  const known = tried.get(space) ?? memoize<Antenna>(MOST_TRIED);
  tried.set(space, known);
  return known(x.join(), () => space.at(x).antenna);
}

/** The least of a measure that is monotonic in each range, found by trying each variable's ends and choices in turn. */
function leastOver(space: DesignSpace, measure: (antenna: Antenna) => number): number {
  let x = space.variables.map(() => 0.5);
  let least = measure(antennaAt(space, x));
  for (let pass = 0, improved = true; improved && pass < 4; pass++) {
    improved = false;
    space.variables.forEach(({ levels, range }, index) => {
      for (const value of range ? [0, 1] : Array.from({ length: levels }, (_, level) => centreOfLevel(level, levels))) {
        const candidate = x.with(index, value);
        const measured = measure(antennaAt(space, candidate));
        // Ties move too: a thickness matters only once the layer's ε has moved, and the other way round.
        if (!(measured <= least)) continue;
        improved ||= measured < least || pass === 0;
        least = measured;
        x = candidate;
      }
    });
  }
  return least;
}

export const largestOver = (space: DesignSpace, measure: (antenna: Antenna) => number): number =>
  -leastOver(space, (antenna) => -measure(antenna));

/** Refuses a rule that every design breaks, and returns those that some design does. */
export function fitRulesAtRisk(space: DesignSpace): FitRule[] {
  for (const { excess, field, fault, fix, culprit } of FIT_RULES.filter(({ isTarget }) => !isTarget)) {
    const least = leastOver(space, excess);
    const named = culprit ? ` (${culprit(middleAntennaOf(space))})` : '';
    if (least > FIT_TOLERANCE_MM)
      refuse(field, `${fault}${named}, by ${space.variables.length > 0 ? 'at least ' : ''}${shown(least)} mm. ${fix}.`);
  }
  return FIT_RULES.filter(({ excess }) => largestOver(space, excess) > FIT_TOLERANCE_MM);
}

function refuseCountlessVias(space: DesignSpace): void {
  largestOver(space, (antenna) => {
    if (isPrinted(antenna)) requireCountableVias(antenna);
    return 0;
  });
}

function refuseLongVaryingAntennas(space: DesignSpace, highestGHz: number, wavelengthMm: number): void {
  const longestMm = largestOver(space, (antenna) => (varies(antenna) ? (antenna.lengthMm ?? 0) : 0));
  const most = CEILINGS.wavelengthsTapered;
  if (longestMm <= most * wavelengthMm) return;
  const spans = `spans ${shown(longestMm / wavelengthMm)} wavelengths at ${highestGHz} GHz`;
  if (isLongSlot(middleAntennaOf(space)))
    refuse(
      'antenna.length',
      `${spans}; the limit for an antenna that varies along its length is ${most}. Shorten it, or make it uniform.`,
    );
  refuse('antenna.slots', `the row ${spans}; the limit is ${most}. Lower its count, or its pitch.`);
}

export function refuseHugeStructures(space: DesignSpace, highestGHz: number): void {
  const wavelengthMm = (2 * Math.PI) / wavenumber(highestGHz);
  const sizes: [string, number, (antenna: Antenna) => number][] = [
    [
      'antenna.guide',
      CEILINGS.wavelengthsAcross,
      ({ guide }) => Math.max(guide.widthMm, ...(guide.widthProfile?.valuesMm ?? [])),
    ],
    ['antenna.cover', CEILINGS.wavelengthsAcross, ({ cover }) => thicknessOf(cover) * Math.sqrt(densest(cover))],
    ['antenna.groundPlane.width', CEILINGS.wavelengthsAcross, ({ groundPlane }) => groundPlane?.widthMm ?? 0],
    ['antenna.length', CEILINGS.wavelengthsLong, ({ lengthMm }) => lengthMm ?? 0],
    ['antenna.leadIn', CEILINGS.wavelengthsAcross, ({ leadInMm }) => leadInMm ?? 0],
    ['antenna.slot.thickness', CEILINGS.wavelengthsAcross, ({ wall }) => wall.thicknessMm ?? 0],
  ];
  refuseCountlessVias(space);
  refuseLongVaryingAntennas(space, highestGHz, wavelengthMm);
  for (const [field, most, measure] of sizes) {
    const wavelengths = largestOver(space, measure) / wavelengthMm;
    if (wavelengths > most)
      refuse(
        field,
        `spans ${shown(wavelengths)} wavelengths at ${highestGHz} GHz; the limit is ${most}. Check its unit and the band's.`,
      );
  }
}

export function refuseBandBelowCutOff(space: DesignSpace, highestGHz: number): void {
  const cutOff = (antenna: Antenna): number => dominantCutOffGHz(crossSectionOf(antenna));
  if (cutOff(middleAntennaOf(space)) < highestGHz) return;
  const lowest = leastOver(space, cutOff);
  if (lowest >= highestGHz) {
    refuse(
      'band',
      `lies wholly below cut-off: it ends at ${highestGHz} GHz, and the guide carries no wave under ${shown(lowest)} GHz. Raise the band, or use a wider guide or more fill.`,
    );
  }
}

/** With ordinary materials β/k0 only rises with frequency, so the beam only moves toward the axis. */
export function refuseBackwardScan(space: DesignSpace, scan: ScanTarget): void {
  const { points, toleranceDeg, measuredFrom } = scan;
  const retreats = points.some(
    (point, i) => i > 0 && point.angleFromAxisDeg - points[i - 1].angleFromAxisDeg > 2 * toleranceDeg,
  );
  if (!retreats || leastOver(space, ({ cover }) => (cover.every(isOrdinary) ? 1 : 0)) === 0) return;
  refuse(
    'scan',
    `the beam is asked to move backward. As frequency rises it moves toward the axis, so angles from ${measuredFrom === 'axis' ? 'the axis must fall' : 'broadside must rise'}. Swap from and to, or check measuredFrom.`,
  );
}
