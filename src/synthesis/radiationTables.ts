/** Beams, budgets and patterns as stored numbers, so that a report needs no physics. */
import { wavenumber } from '../antenna/crossSection.js';
import type { Mode, NoMode } from '../antenna/modes/Mode.js';
import { Radiation } from '../antenna/radiation/Radiation.js';
import { clamp } from '../numerics/clamp.js';
import { evenlyPicked } from '../numerics/evenlyPicked.js';
import { linspace } from '../numerics/linspace.js';
import type { RadiationPoint, StoredPattern } from './Result.js';

const MOST_RADIATION_POINTS = 25;
const FLOOR_DB = -80;

export function patternAt(mode: Mode | NoMode, lengthMm: number): StoredPattern | undefined {
  const patterns = mode.root && new Radiation(mode, lengthMm).patterns;
  if (!patterns) return undefined;
  const { frequencyGHz } = mode.point;
  // Six samples to the narrowest lobe.
  const steps = 180 * clamp(Math.ceil((3 * wavenumber(frequencyGHz) * lengthMm) / 180), 2, 20);
  const levels = (from: number, count: number, levelAt: (angleDeg: number) => number): number[] =>
    linspace(from, from + 180, count + 1).map(
      (angle) => Math.round(Math.max(FLOOR_DB, levelAt(angle)) * 100) / 100 + 0,
    );
  return {
    frequencyGHz,
    scanPlaneDb: levels(0, steps, patterns.scanPlaneDb),
    lineSourceDb: levels(0, steps, patterns.lineSourceDb),
    acrossDb: levels(-90, 90, patterns.acrossDb),
  };
}

/** `modes` are those of the final check; `pointsGHz` picks the band's own among them. */
export function radiationTables(
  modes: readonly (Mode | NoMode)[],
  pointsGHz: ReadonlySet<number>,
  lengthMm: number | undefined,
): { radiation: RadiationPoint[]; patterns: StoredPattern[] } {
  if (lengthMm === undefined) return { radiation: [], patterns: [] };
  const solved = modes.filter((mode): mode is Mode => mode.root !== undefined);
  const own = solved.filter(({ point }) => pointsGHz.has(point.frequencyGHz));
  return {
    radiation: evenlyPicked(own, MOST_RADIATION_POINTS).map((mode) => {
      const { beam, budget } = new Radiation(mode, lengthMm);
      return { frequencyGHz: mode.point.frequencyGHz, beam: beam && { ...beam }, budget };
    }),
    patterns: evenlyPicked(solved, 3).flatMap((mode) => patternAt(mode, lengthMm) ?? []),
  };
}
