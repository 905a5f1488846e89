import { range } from 'd3-array';
import { refuse } from '../../study/InputError.js';
import type { ParsedStudy } from '../../study/input/schema.js';
import { dividerPlan } from './dividerPlan.js';
import { MOST_RATIO_DB } from './sizeDividers.js';

function refuseDeepTaper(count: number, taperDb: number): void {
  const isMade = (levelDb: number): boolean => (dividerPlan(count, levelDb)?.worstDb ?? 0) <= MOST_RATIO_DB;
  if (isMade(taperDb)) return;
  const deepestDb = range(Math.ceil(taperDb), 0).find(isMade);
  refuse(
    'antenna.array.taper',
    `needs a divider that is more unequal than the ${MOST_RATIO_DB} dB that one can give. With ${count} rows, write '${deepestDb} dB' or more.`,
  );
}

/** Refuses a serpentine or an array with a part that its junctions cannot have. */
export function refuseBadArrangement(antenna: ParsedStudy['antenna']): void {
  const { slots, array, load, board } = antenna;
  const isSerpentine = slots?.layout === 'serpentine';
  if (array && isSerpentine)
    refuse('antenna.array', 'needs straight rows, and these slots are a serpentine. Remove it.');
  if (typeof array?.taper === 'number') refuseDeepTaper(array.count, array.taper);
  if (slots?.wall !== undefined && (board || !(array || isSerpentine)))
    refuse('antenna.slots.wall', 'is the metal between two milled guides, and this antenna has none. Remove it.');
  if (!isSerpentine && (array?.count ?? 1) === 1) return;
  const kind = isSerpentine ? 'a serpentine' : 'an array';
  const reasons = {
    fill: 'a milled one is hollow. For a filled guide, use antenna.board',
    ports: 'its ports have the size of its own guide',
    leadIn: 'its ports have the size of its own guide',
    groundPlane: 'its plane is taken as infinite',
  };
  for (const [key, reason] of Object.entries(reasons))
    if (antenna[key as keyof typeof reasons] !== undefined)
      refuse(`antenna.${key}`, `has no place in ${kind}: ${reason}. Remove it.`);
  if (typeof load === 'object' && 'short' in load)
    refuse('antenna.load.short', `is for one straight row, and this is ${kind}. Remove it.`);
}
