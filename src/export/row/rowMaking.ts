import type { Antenna, SlotRow } from '../../analysis/Antenna.js';
import { everySlotOf } from '../../analysis/row/rowOf.js';
import { csv } from '../../report/csv.js';
import type { Making } from '../Making.js';
import type { Parameter } from '../Parameter.js';
import { arrangementParameters } from './arrangementParameters.js';
import { rowMesh, rowRinging } from './rowMesh.js';
import { rowOpenings } from './rowOpenings.js';

const SLOT_COLUMNS = ['positionMm', 'offsetMm', 'lengthMm', 'widthMm', 'direction', 'ends'] as const;

function postSizes({ radiator: { posts } }: Antenna<SlotRow>, slot: number): [size: string, valueMm: number][] {
  return posts ? (['position', 'offset', 'diameter'] as const).map((size) => [size, posts[slot][`${size}Mm`]]) : [];
}

export const rowMaking: Making<SlotRow> = {
  openings: rowOpenings,
  sizesFile: (antenna) => [
    'slots.csv',
    csv([
      [...SLOT_COLUMNS, ...(antenna.radiator.posts ? ['postPositionMm', 'postOffsetMm', 'postDiameterMm'] : [])],
      ...everySlotOf(antenna).map((slot, i) => [
        ...SLOT_COLUMNS.map((key) => slot[key]),
        ...postSizes(antenna, i).map(([, valueMm]) => valueMm),
      ]),
    ]),
  ],

  parameters: (antenna) => [
    ...(antenna.radiator.arrangement ? arrangementParameters(antenna.radiator.arrangement) : []),
    ...antenna.radiator.slots.flatMap((slot, i) => [
      ...(['position', 'offset', 'length', 'width'] as const).map(
        (size): Parameter => [`slot${i + 1}_${size}`, slot[`${size}Mm`], `${size} of slot ${i + 1}`],
      ),
      ...postSizes(antenna, i).map(
        ([size, valueMm]): Parameter => [`post${i + 1}_${size}`, valueMm, `${size} of post ${i + 1}`],
      ),
    ]),
  ],
  staircase: rowMesh,
  ringingNs: rowRinging,
};
