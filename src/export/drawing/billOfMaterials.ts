/** What to order: a blank for each part, the fasteners, and the load. */

import { groups, max } from 'd3-array';
import { figure, percent } from '../../report/format.js';
import { makerOf } from '../../study/catalogue/makers.js';
import { stockOf } from '../../study/catalogue/stockOf.js';
import type { Result } from '../../synthesis/result/Result.js';
import type { Body } from '../body/Body.js';
import type { Part } from '../body/Part.js';
import { boundsOf, frameAlong, sizeOf } from '../body/shapes.js';
import { millimetres } from './View.js';

export const BILL_HEADINGS = ['Item', 'Part', 'Material', 'Maker', 'Stock size (mm)', 'Quantity', 'Note'];

type Assembly = Pick<Body, 'antenna' | 'parts' | 'pins'> &
  Partial<Pick<Body, 'fasteners' | 'flange'>> & { readonly takesPorts?: boolean };

type Row = readonly [part: string, material: string, maker: string, size: string, quantity: number, note: string];

/** A blank is this much larger on each side that is milled, in mm. */
const ALLOWANCE_MM = 1;
/** A sheet this near to its part's thickness is used as it comes. */
const SAME_MM = 1e-3;

const blankMm = (sizeMm: number): number => Math.ceil(sizeMm + 2 * ALLOWANCE_MM);

function blankRow(result: Result, { name, role, description, material, prisms }: Part): Row {
  const { x, y, z } = boundsOf(prisms);
  const sizeText = (thickness: string): string => `${thickness} × ${blankMm(sizeOf(y))} × ${blankMm(sizeOf(z))}`;
  if (name === 'metal-foil') return [name, description, 'any', sizeText(millimetres(sizeOf(x))), 1, 'etched from foil'];
  if (role === 'metal') return [name, description, 'any', sizeText(String(blankMm(sizeOf(x)))), 1, 'milled from plate'];
  const frames = prisms.flatMap(({ stretches }) =>
    stretches.flatMap((stretch) => [0, 0.5, 1].map((share) => frameAlong(stretch, share))),
  );
  const thickestMm = max(frames, (frame) => sizeOf(frame.x)) as number;
  if (material === undefined)
    return [
      name,
      description,
      '',
      sizeText(millimetres(thickestMm)),
      1,
      'no product: name a material in the study, and design again',
    ];
  const stockMm = stockOf(result.study, material);
  const maker = Object.hasOwn(result.study.materials ?? {}, material) ? '' : (makerOf(material) ?? 'any');
  if (stockMm.length === 0)
    return [name, description, maker, sizeText(millimetres(thickestMm)), 1, 'no stock thickness is known'];
  const sheets = Math.ceil((thickestMm - SAME_MM) / Math.max(...stockMm)) || 1;
  const sheetMm = Math.min(...stockMm.filter((stock) => sheets * stock >= thickestMm - SAME_MM));
  const isAsItComes = frames.every((frame) => Math.abs(sizeOf(frame.x) - sheets * sheetMm) < SAME_MM);
  const notes = [
    ...(maker === 'Rogers' || material === 'FR-4' ? ['unclad'] : []),
    ...(sheets > 1 ? ['bonded into one block'] : []),
    isAsItComes
      ? 'cut to outline'
      : `milled to ${role === 'fill' ? 'its profile' : `${millimetres(thickestMm)} thick`}`,
  ];
  return [name, description, maker, sizeText(millimetres(sheetMm)), sheets, notes.join(', ')];
}

function hardwareRows(
  { radiation, points }: Result,
  { antenna, fasteners, flange, parts, pins, takesPorts = true }: Assembly,
): Row[] {
  const rows = groups(pins, ({ diameterMm, lengthMm }) => `Ø${diameterMm} × ${millimetres(lengthMm)}`).map(
    ([size, { length }]): Row => ['matching pin', 'brass', 'any', size, length, 'soldered in, and flush at both faces'],
  );
  if (fasteners) {
    const { threadMm, screws, dowels, screwLengthMm, dowelLengthMm } = fasteners;
    rows.push(
      [
        'screw',
        'socket head, ISO 4762',
        'any',
        `M${threadMm} × ${screwLengthMm}`,
        screws.length,
        'joins the halves; or the next length down',
      ],
      [
        'dowel',
        'steel, ISO 8734',
        'any',
        `Ø${threadMm} × ${dowelLengthMm}`,
        dowels.length,
        'aligns the halves; or the next length down',
      ],
    );
  } else if (flange) {
    rows.push(['conductive adhesive', 'silver-filled epoxy', 'any', '', 1, 'joins the halves']);
  }
  const bolts = flange?.holes.filter(({ thread }) => thread) ?? [];
  if (bolts.length > 0)
    rows.push([
      'flange screw',
      'socket head',
      'any',
      bolts[0].thread ?? '',
      2 * bolts.length,
      'to suit the mating flange',
    ]);
  if (parts.some(({ role }) => role !== 'metal'))
    rows.push(['adhesive', 'thin, of low loss', 'any', '', 1, 'holds the dielectrics; PTFE must be etched first']);
  const port = antenna.ports
    ? `${antenna.ports.name}, flange ${flange?.name}`
    : `the guide's own size${takesPorts ? ': state antenna.ports for a standard one' : ''}`;
  const band = `${figure(points[0].frequencyGHz)} to ${figure(points[points.length - 1].frequencyGHz)} GHz`;
  const share = max(radiation, ({ budget }) => budget?.load) ?? 1;
  return [
    ...rows,
    [
      'load',
      'matched waveguide termination',
      'any',
      port,
      1,
      `for the far port, ${band}; it takes up to ${percent(share)} of the input`,
    ],
  ];
}

export const billOfMaterials = (result: Result, body: Assembly): string[][] =>
  [...body.parts.map((part) => blankRow(result, part)), ...hardwareRows(result, body)].map((row, i) =>
    [i + 1, ...row].map(String),
  );
