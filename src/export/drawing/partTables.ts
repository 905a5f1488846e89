/** A part's holes, slots and profiles as coordinates from the datums. */

import type { Span } from '../../antenna/finite/Structure.js';
import type { Body } from '../body/Body.js';
import type { Part } from '../body/Part.js';
import { holesOf } from '../body/Part.js';
import type { Prism } from '../body/shapes.js';
import { boundsOf, frameAlong, isPrism, sizeOf } from '../body/shapes.js';
import type { Datums } from './datums.js';
export interface PartTable {
  readonly title: string;
  /** The first is the heading. */
  readonly rows: readonly (readonly string[])[];
}

const size = (valueMm: number): string => (Math.abs(valueMm) < 5e-4 ? 0 : valueMm).toFixed(3);
const middleOf = ([from, to]: Span): number => (from + to) / 2;

function holeTable(part: Part, datums: Datums): PartTable {
  const rows = holesOf(part).map(({ axis, centre: [x, y, z], callout }, i) => [
    String(i + 1),
    axis === 'x' ? size(z - datums.z) : z === datums.z ? 'feed end' : 'load end',
    size(y - datums.y),
    axis === 'x' ? 'from A' : size(x - datums.x),
    callout,
  ]);
  return { title: 'Holes', rows: [['No.', 'Z', 'Y', 'X', 'Hole'], ...rows] };
}

function slotTable({ cuts }: Part, datums: Datums): PartTable {
  const rows = cuts
    .filter(isPrism)
    .filter(({ ends }) => ends)
    .map((slot, i) => {
      const { y, z } = boundsOf([slot]);
      return [
        String(i + 1),
        ...[middleOf(z) - datums.z, middleOf(y) - datums.y, sizeOf(z), sizeOf(y)].map(size),
        slot.ends?.areRound ? 'full radius' : 'sharp',
      ];
    });
  return { title: 'Slots, by their centres', rows: [['No.', 'Z', 'Y', 'along Z', 'along Y', 'Ends'], ...rows] };
}

/** Each stretch's ends, and the middle of a curved one. */
function profileTable(title: string, prisms: readonly Prism[], datums: Datums): PartTable {
  const frames = prisms.flatMap(({ stretches }) =>
    stretches.flatMap((stretch) =>
      (stretch.length > 2 ? [0, 0.5, 1] : [0, 1]).map((share) => frameAlong(stretch, share)),
    ),
  );
  const rows = frames.map(({ z, x, y }) =>
    [z - datums.z, ...y.map((end) => end - datums.y), ...x.map((end) => end - datums.x)].map(size),
  );
  const distinct = rows.filter((row, i) => `${row}` !== `${rows[i - 1]}`);
  const isLikeBoth = (row: readonly string[], i: number): boolean =>
    [-1, 1].every((step) => `${distinct[i + step]?.slice(1)}` === `${row.slice(1)}`);
  return {
    title,
    rows: [['Z', 'Y from', 'Y to', 'X from', 'X to'], ...distinct.filter((row, i) => !isLikeBoth(row, i))],
  };
}

export function partTables(part: Part, { hollow }: Pick<Body, 'hollow'>, datums: Datums): PartTable[] {
  const cuts = part.cuts.filter(isPrism).filter(({ ends }) => !ends);
  const tables = [
    profileTable(part.role === 'metal' ? 'Blocks' : 'Profile, as assembled', part.prisms, datums),
    profileTable(
      'Guide, as assembled',
      cuts.filter((cut) => hollow.includes(cut)),
      datums,
    ),
    profileTable(
      'Slot',
      cuts.filter((cut) => !hollow.includes(cut)),
      datums,
    ),
    slotTable(part, datums),
    holeTable(part, datums),
  ];
  return tables.filter(({ rows }) => rows.length > 1);
}
