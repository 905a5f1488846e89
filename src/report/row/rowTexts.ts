/** A row of slots in words and tables. */

import { extent } from 'd3-array';
import type { Antenna, SlotRow } from '../../analysis/Antenna.js';
import { arrangementOf, postsOf } from '../../analysis/Antenna.js';
import { placesInGuide } from '../../analysis/row/rowOf.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import { decibels } from '../../antenna/radiation/Radiation.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import type { Result } from '../../synthesis/result/Result.js';
import { angleViewOf } from '../AngleView.js';
import { figure, NO_VALUE } from '../format.js';

const rangeText = (valuesMm: readonly number[]): string =>
  [...new Set(extent(valuesMm).map((end) => figure(end)))].join(' to ');

/** What joins the slots, and what ends the guide. */
export function arrangementRows(antenna: Antenna): string[][] {
  const [arrangement, { load }] = [arrangementOf(antenna), antenna];
  const rows: string[][] = [];
  const apart = arrangement && `${figure(guidePitchMm(arrangement.walls))} mm apart`;
  if (arrangement?.kind === 'array')
    rows.push([
      'array',
      `${arrangement.count} such rows, ${apart}, with a tree of ${arrangement.tree ? 'unequal' : 'equal'} dividers at each end`,
    ]);
  if (arrangement?.kind === 'serpentine') {
    const [tips, ends] = (['tipMm', 'bendMm'] as const).map((key) =>
      rangeText(arrangement.bends.map((bend) => bend[key])),
    );
    rows.push([
      'serpentine',
      `${arrangement.bends.length + 1} runs, ${apart}; each bend begins ${tips} mm from the slots, and is ${ends} mm deep`,
    ]);
  }
  const posts = postsOf(antenna);
  const [diameters, asides] = [
    posts.map((post) => post.diameterMm),
    posts.map((post) => Math.abs(post.offsetMm - antenna.guide.widthMm / 2)),
  ];
  if (posts.length > 0)
    rows.push([
      'posts',
      `one for each slot, Ø ${rangeText(diameters)} mm, ${rangeText(asides)} mm from the centre line`,
    ]);
  if (load?.kind === 'short') rows.push(['load', `a short, ${figure(load.distanceMm)} mm past the last slot`]);
  if (load?.kind === 'reflection')
    rows.push([
      'load',
      `reflects ${figure(decibels(load.magnitude ** 2))} dB; at 0° here, and at any phase in the yield`,
    ]);
  return rows;
}

export function rowText(antenna: Antenna<SlotRow>): string[] {
  const { slots, arrangement } = antenna.radiator;
  const rangeOf = (key: 'lengthMm' | 'widthMm' | 'offsetMm'): string => rangeText(slots.map((slot) => slot[key]));
  const places =
    arrangement?.kind === 'serpentine'
      ? `${rangeText(placesInGuide(antenna).map(({ displacementMm }) => displacementMm))} mm from their runs' centre lines`
      : `${rangeOf('offsetMm')} mm from the edge`;
  const [{ direction, ends }] = slots;
  return [
    'slots',
    `${slots.length} ${direction} the axis, ${rangeOf('lengthMm')} × ${rangeOf('widthMm')} mm with ${ends} ends, centres ${places}`,
  ];
}

export const SLOT_HEADINGS = ['Slot', 'Position, z', 'Offset, y', 'Length', 'Width'];

/** In mm. */
export const slotRows = ({ radiator: { slots } }: Antenna<SlotRow>): string[][] =>
  slots.map(({ positionMm, offsetMm, lengthMm, widthMm }, i) => [
    String(i + 1),
    ...[positionMm, offsetMm, lengthMm, widthMm].map((value) => value.toFixed(3)),
  ]);

export const beamRows = ({ radiation, scan }: Result, most: number): string[][] => [
  ['GHz', `peak ${angleViewOf(scan).from}`, 'gain (dBi)', 'side lobes (dB)', 'S11 (dB)'],
  ...evenlyPicked(radiation, most).map(({ frequencyGHz, beam, s11Db }) => [
    figure(frequencyGHz, 6),
    beam ? `${angleViewOf(scan).shown(beam.peakFromAxisDeg).toFixed(2)}°` : NO_VALUE,
    ...[beam?.gainDbi, beam?.sideLobeDb, s11Db].map((value) => value?.toFixed(2) ?? NO_VALUE),
  ]),
];
