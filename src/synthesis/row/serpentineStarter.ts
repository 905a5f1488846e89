/** A first study for a scan that is too fast for a straight row. With a path L between slots a pitch p apart, cos θ = (β·L − 2πm)/(k0·p). */

import { cross, range } from 'd3-array';
import { pathMmOf } from '../../analysis/layout/serpentine.js';
import { SHOP } from '../../analysis/milled/milledRules.js';
import { wavenumber } from '../../antenna/crossSection.js';
import { PHASE_RANGE } from '../../antenna/junction/tabulated.js';
import { USUAL_BEND } from '../../antenna/junction/uTurn.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import { DEGREE } from '../../antenna/radiation/Radiation.js';
import { clamp } from '../../numerics/clamp.js';
import type { AntennaSpec, Study } from '../../study/types.js';
import { between, mm, scanOf, tidy } from '../starter/quantities.js';
import type { Starter } from '../starter/Starter.js';
import type { Specification } from '../starter/specification.js';
import { millingTolerance } from '../starter/workshop.js';
import { overreachDeg } from './aimedScan.js';
import { resonantLengthMm } from './rowChoice.js';
import { wavelengthAt } from './rowStarter.js';

/** β·a in the middle of the band, by preference. A bend is well matched up to 3, and toward cut-off the guide loses more. */
const PHASES = [2.6, 2.8, 2.4, 3, 2.2];
const MOST_WAVELENGTHS = 6;
/** In cos θ, between the edge of sight and the grating lobe. */
const OUT_OF_SIGHT = 0.08;
/** Shares by which the search may move the width and a run. */
const ROOM = { width: 0.05, run: 0.1 };
const COUNT = { usual: 16, least: 4, most: 48 };

export interface Fold {
  readonly walls: Walls;
  readonly runMm: number;
  /** Guide wavelengths between two slots, and the group index of the whole folded path. */
  readonly wavelengths: number;
  readonly groupIndex: number;
}

/** The shortest that covers the scan with room for its tolerances. Undefined if there is none. */
export function foldFor(
  { bandGHz, anglesDeg }: Specification,
  eps: number,
  wallsAround: (solidMm: number) => Walls,
): Fold | undefined {
  const [low, middle, high] = [bandGHz[0], (bandGHz[0] + bandGHz[1]) / 2, bandGHz[1]].map(wavenumber);
  const beyondDeg = overreachDeg(anglesDeg[0] - anglesDeg[1], bandGHz, eps > 1);
  const [from, to] = [anglesDeg[0] + beyondDeg, anglesDeg[1] - beyondDeg].map((angleDeg) =>
    Math.cos(angleDeg * DEGREE),
  );
  const widest = Math.max(...anglesDeg.map((angleDeg) => Math.abs(Math.cos(angleDeg * DEGREE))));
  const folds = cross(range(1, MOST_WAVELENGTHS + 1), PHASES).flatMap(([wavelengths, phase]) => {
    const walls = wallsAround(Math.hypot(phase, Math.PI) / (middle * Math.sqrt(eps)));
    const pitchMm = guidePitchMm(walls);
    const betaAt = (k0: number): number => Math.sqrt(eps * k0 * k0 - (Math.PI / walls.solidMm) ** 2);
    const pathMm = (2 * Math.PI * wavelengths + ((from + to) / 2) * middle * pitchMm) / betaAt(middle);
    const cosineAt = (k0: number): number => (betaAt(k0) * pathMm - 2 * Math.PI * wavelengths) / (k0 * pitchMm);
    const runMm =
      pathMm - pathMmOf({ kind: 'serpentine', walls, bends: [{ tipMm: 0, bendMm: USUAL_BEND * walls.widthMm }] });
    const serves =
      cosineAt(high) - cosineAt(low) >= to - from &&
      betaAt(low) * walls.solidMm > 1.5 * PHASE_RANGE[0] &&
      (2 * Math.PI) / (high * pitchMm) > 1 + OUT_OF_SIGHT + widest &&
      runMm > 1.3 * walls.widthMm + 1.1 * resonantLengthMm(bandGHz[0], eps);
    return serves
      ? [{ walls, runMm, wavelengths, groupIndex: (eps * middle * pathMm) / (betaAt(middle) * pitchMm) }]
      : [];
  });
  return folds[0];
}

export const widthRangeOf = ({ walls: { widthMm } }: Fold): ReturnType<typeof between> =>
  between((1 - ROOM.width) * widthMm, (1 + ROOM.width) * widthMm, 3);

/** `slotWidthMm` and the range of lengths are the construction's. */
export function foldedSlots(
  { askedLengthMm }: Specification,
  { walls, runMm }: Fold,
  slotWidthMm: number,
  lengthsMm: readonly [number, number],
): NonNullable<AntennaSpec['slots']> {
  return {
    layout: 'serpentine',
    count: askedLengthMm
      ? clamp(Math.floor(askedLengthMm / guidePitchMm(walls)), COUNT.least, COUNT.most)
      : COUNT.usual,
    width: mm(slotWidthMm),
    length: { ...between(...lengthsMm, 3), knots: 4 },
    displacement: { ...between(0.015 * walls.widthMm, 0.18 * walls.widthMm), knots: 6 },
    run: { ...between((1 - ROOM.run) * runMm, (1 + ROOM.run) * runMm, 3), knots: 4 },
  };
}

/** A span, with a yield that a board house or a shop can give. */
export function spanGoals(specification: Specification): Pick<Study, 'band' | 'scan' | 'limits' | 'maximize' | 'seed'> {
  const { band, scan } = scanOf(specification, '');
  return {
    band,
    scan: { from: scan?.from, to: scan?.to, measuredFrom: scan?.measuredFrom, law: 'span' },
    limits: {
      sideLobeLevel: { max: `${specification.askedSideLobesDb ?? -14} dB` },
      reflection: { max: '-10 dB' },
      yield: { min: '80 %' },
    },
    maximize: 'gain',
    seed: 1,
  };
}

/** `tanDelta` is the fill's, and the metal is taken as smooth copper. */
export function foldReason(
  { bandGHz }: Specification,
  { wavelengths, groupIndex }: Fold,
  tanDelta: number,
  heightMm: number,
): string {
  // Copper's skin depth is 2.09 µm at 1 GHz.
  const lossDb = 27.3 * (tanDelta + 2.09e-3 / Math.sqrt(bandGHz[1]) / heightMm) * groupIndex;
  return `The guide folds back and forth, with ${wavelengths} of its wavelengths from one slot to the next. That costs about ${tidy(lossDb, 2)} dB of loss for each wavelength of aperture.`;
}

/** A hollow one. Undefined if none has the scan. */
export function milledSerpentine(name: string, specification: Specification): Starter | undefined {
  const wavelengthMm = wavelengthAt((specification.bandGHz[0] + specification.bandGHz[1]) / 2);
  const wallMm = Math.max(SHOP.wallMm, tidy(0.035 * wavelengthMm, 2));
  const fold = specification.guide
    ? undefined
    : foldFor(specification, 1, (solidMm) => ({ widthMm: solidMm, solidMm, betweenMm: wallMm }));
  if (!fold) return undefined;
  const [heightMm, milled] = [tidy(0.25 * wavelengthMm, 2), millingTolerance(specification)];
  const slots = foldedSlots(specification, fold, Math.max(SHOP.webMm, 0.06 * wavelengthMm), [
    0.43 * wavelengthMm,
    0.54 * wavelengthMm,
  ]);
  const study: Study = {
    name,
    antenna: {
      guide: { width: widthRangeOf(fold), height: mm(heightMm) },
      metal: specification.bandGHz[0] < 40 ? 'aluminium' : 'copper',
      slots: { ...slots, thickness: mm(wallMm), wall: mm(wallMm), ends: 'round' },
    },
    tolerances: {
      guide: { width: milled },
      slots: { length: milled, width: milled, offset: milled, each: { length: milled, offset: milled } },
    },
    ...spanGoals(specification),
  };
  return {
    study,
    reason: `It is a serpentine, because no straight row with walls that can be milled has this scan. ${foldReason(specification, fold, 0, heightMm)}`,
  };
}
