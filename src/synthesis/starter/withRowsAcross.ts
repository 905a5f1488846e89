import type { Arrangement } from '../../analysis/Antenna.js';
import { arrangementOf } from '../../analysis/Antenna.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import { refuse } from '../../study/InputError.js';
import { readStudy } from '../plan/readStudy.js';
import { tidy } from './quantities.js';
import type { Starter } from './Starter.js';
import type { Specification } from './specification.js';

/** The half-power width of an even aperture, in degrees times its size in wavelengths. */
const EVEN_APERTURE_DEG = 50.8;
/** Their dividers are all equal, and so are the best matched. */
const COUNTS = [2, 4, 8, 16];

/** The starter's row as the smallest array whose beam is no wider across than `acrossDeg`. */
export function withRowsAcross(
  { study, reason, warnings }: Starter,
  { wavelengthMm }: Specification,
  acrossDeg: number,
): Starter {
  const { ports: _ports, leadIn: _leadIn, groundPlane: _plane, ...antenna } = study.antenna;
  if (!antenna.slots || antenna.slots.layout === 'serpentine')
    refuse(
      '--across',
      'needs straight rows of slots, and this scan needs another antenna. Leave it out, or narrow the scan and add --printed.',
    );
  if (antenna.fill)
    refuse('--across', 'needs hollow guides or a board, and this scan needs a filled guide. Add --printed.');
  const { space } = readStudy({ ...study, antenna: { ...antenna, array: { count: 2 } } });
  const { walls } = arrangementOf(space.at(space.variables.map(() => 0.3)).antenna) as Arrangement;
  const widthDegOf = (count: number): number => (EVEN_APERTURE_DEG * wavelengthMm) / (count * guidePitchMm(walls));
  const count =
    COUNTS.find((rows) => widthDegOf(rows) <= acrossDeg) ??
    refuse('--across', `needs more than 16 rows. Give ${Math.ceil(widthDegOf(16))} deg or more.`);
  return {
    study: {
      ...study,
      antenna: { ...antenna, array: { count } },
      limits: { ...study.limits, beamwidthAcross: { max: `${acrossDeg} deg` } },
    },
    reason: `${reason} With ${count} rows side by side, the beam is about ${tidy(widthDegOf(count), 2)}° wide across.`,
    warnings,
  };
}
