/** Beams, budgets and patterns as stored numbers, so that a report needs no physics. */

import { bisectCenter, max } from 'd3-array';
import { antennaOf } from '../../analysis/Geometry.js';
import { profilesOf, sizesAt } from '../../analysis/profiles.js';
import type { ResponsePoint } from '../../analysis/ResponsePoint.js';
import { responsePointAt } from '../../analysis/ResponsePoint.js';
import { ownRadiationOf, WholeAntenna } from '../../analysis/WholeAntenna.js';
import { wavenumber } from '../../antenna/crossSection.js';
import type { SolvedWave } from '../../antenna/modes/Mode.js';
import { isSolved } from '../../antenna/points.js';
import { cut, MAP_STEPS, stepsFor } from '../../antenna/radiation/patternCut.js';
import type { Radiation } from '../../antenna/radiation/Radiation.js';
import { DEGREE, decibels } from '../../antenna/radiation/Radiation.js';
import { type Response, SHARES } from '../../antenna/radiation/Response.js';
import { clamp } from '../../numerics/clamp.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { linspace } from '../../numerics/linspace.js';
import { memoize } from '../../numerics/memoize.js';
import type { Checked } from '../assess/Assessment.js';
import type { Plan } from '../plan/Plan.js';
import type { GainCut, HalfSpace, Result, StoredPattern } from './Result.js';

const PATTERNS = 3;
const FLOOR_DB = -80;
const STATIONS = 201;
const MOST_STEPS_A_DEGREE = 20;
const MAP_FREQUENCIES = 61;
const MAP_ROLLS = 25;

const rounded = (value: number, decimals: number): number => Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
export const stored = (levelDb: number): number => rounded(Math.max(FLOOR_DB, levelDb), 2);

/** Without `whole`, the mode's own. */
const radiationOf = (mode: SolvedWave, lengthMm: number, whole: WholeAntenna | undefined): Radiation =>
  whole?.radiationOf(mode) ?? ownRadiationOf(mode, lengthMm);

function apertureOf(slot: Response): StoredPattern['aperture'] {
  const places = slot.farField().excitation();
  const largest = max(places, ({ power }) => power) as number;
  return {
    positionMm: places.map(({ positionMm }) => rounded(positionMm, 4)),
    levelDb: places.map(({ power }) => stored(decibels(power / largest))),
  };
}

export function patternAt(
  mode: SolvedWave,
  lengthMm: number,
  whole: WholeAntenna | undefined,
): StoredPattern | undefined {
  const { patterns } = radiationOf(mode, lengthMm, whole);
  if (!patterns) return undefined;
  const { frequencyGHz } = mode.point;
  const needed = stepsFor(wavenumber(frequencyGHz) * lengthMm);
  const steps = 180 * clamp(Math.ceil(needed / 180), 2, MOST_STEPS_A_DEGREE);
  const slot = whole?.responseAt(frequencyGHz);
  return {
    frequencyGHz,
    scanPlaneDb: cut(patterns.scanPlaneDb, steps, needed).map(stored),
    lineSourceDb: mode.root ? cut(patterns.lineSourceDb, steps, needed).map(stored) : [],
    acrossDb: linspace(-90, 90, 91).map(patterns.acrossDb).map(stored),
    aperture: slot && apertureOf(slot),
  };
}

/** The result's response, and that at each of the band's points that it lacks. */
export function wholeResponse({ geometry, points, response = [] }: Result): ResponsePoint[] {
  const known = new Set(response.map(({ frequencyGHz }) => frequencyGHz));
  const whole = new WholeAntenna(antennaOf(geometry), {
    lowestGHz: points[0].frequencyGHz,
    highestGHz: points[points.length - 1].frequencyGHz,
    accuracy: 'standard',
  });
  const added = points.flatMap(({ frequencyGHz }) =>
    known.has(frequencyGHz) ? [] : responsePointAt(whole, frequencyGHz),
  );
  return [...response, ...added].sort((a, b) => a.frequencyGHz - b.frequencyGHz);
}

function gainCutAt(whole: WholeAntenna, frequencyGHz: number): GainCut[] {
  const slot = whole.responseAt(frequencyGHz);
  if (!slot?.beam) return [];
  return [{ frequencyGHz, gainDbi: slot.mapRow.map((level) => rounded(stored(level), 1)) }];
}

function halfSpaceAt(whole: WholeAntenna, frequencyGHz: number): HalfSpace {
  const field = (whole.responseAt(frequencyGHz) as Response).farField();
  const needed = stepsFor(field.length) / 2;
  const cones = memoize<(roll: number) => number>(needed + 3 * MAP_STEPS);
  const cutAt = (rollDeg: number): number[] =>
    cut((angle) => decibels(cones(angle, () => field.gainOnCone(angle * DEGREE))(rollDeg * DEGREE)), MAP_STEPS, needed);
  return {
    frequencyGHz,
    gainDbi: linspace(-90, 90, MAP_ROLLS).map((rollDeg) => cutAt(rollDeg).map((level) => rounded(stored(level), 1))),
  };
}

export type RadiationTables = Pick<
  Result,
  'radiation' | 'patterns' | 'response' | 'gainMap' | 'halfSpace' | 'stations'
>;

export function radiationTables(
  { band }: Plan,
  { modes, antenna, whole, fullWaveBand }: Checked,
  halfSpaceGHz?: number,
): RadiationTables {
  const { lengthMm } = antenna;
  if (lengthMm === undefined) return { radiation: [], patterns: [] };
  whole?.expect(band.tabulated, { extras: SHARES });
  const solvedAmong = (frequenciesGHz: readonly number[]): SolvedWave[] => {
    const wanted = new Set(frequenciesGHz);
    return modes.filter((mode): mode is SolvedWave => isSolved(mode.point) && wanted.has(mode.point.frequencyGHz));
  };
  const mapped = (): number[] => {
    const solved = fullWaveBand();
    const even = linspace(solved[0], solved[solved.length - 1], MAP_FREQUENCIES);
    return [...new Set(even.map((frequencyGHz) => solved[bisectCenter(solved, frequencyGHz)]))];
  };
  return {
    radiation: solvedAmong(band.tabulated).map((mode) => {
      const { beam, budget, s11Db, s21Db } = radiationOf(mode, lengthMm, whole);
      return {
        frequencyGHz: mode.point.frequencyGHz,
        beam: beam && { ...beam },
        budget: budget && { ...budget },
        s11Db,
        s21Db,
      };
    }),
    patterns: evenlyPicked(solvedAmong(band.dense), PATTERNS).flatMap((mode) => patternAt(mode, lengthMm, whole) ?? []),
    response: whole?.solver && fullWaveBand().flatMap((frequencyGHz) => responsePointAt(whole, frequencyGHz)),
    gainMap: whole?.solver && mapped().flatMap((frequencyGHz) => gainCutAt(whole, frequencyGHz)),
    halfSpace: whole && halfSpaceGHz !== undefined ? halfSpaceAt(whole, halfSpaceGHz) : undefined,
    stations: profilesOf(antenna).some(Boolean)
      ? linspace(0, 1, STATIONS).map((along) => ({ positionMm: along * lengthMm, ...sizesAt(antenna, along) }))
      : undefined,
  };
}
