/** A block's drawing: the assembly, its bill of materials, and a sheet for each part. */

import { extent } from 'd3-array';
import type { Antenna, SlotRow } from '../../analysis/Antenna.js';
import { thicknessOf } from '../../antenna/crossSection.js';
import type { Span } from '../../antenna/finite/Structure.js';
import type { Polygon } from '../../numerics/polygons.js';
import { substanceText } from '../../report/designRows.js';
import { alloyFor } from '../../study/catalogue/alloys.js';
import type { Result } from '../../synthesis/result/Result.js';
import type { Part } from '../body/Part.js';
import { box, lastOf } from '../body/shapes.js';
import { billOfMaterials } from '../drawing/billOfMaterials.js';
import type { Datums } from '../drawing/datums.js';
import { drawView } from '../drawing/drawView.js';
import type { PartTable } from '../drawing/partTables.js';
import { partTables } from '../drawing/partTables.js';
import { PAPER, Sheet } from '../drawing/Sheet.js';
import {
  ASSEMBLY_FACTS,
  billSheet,
  drawTables,
  TABLES,
  toleranceNote,
  withTitleBlocks,
} from '../drawing/sheetParts.js';
import type { View } from '../drawing/View.js';
import { acrossMeasure, millimetres, upMeasure } from '../drawing/View.js';
import { rowOpenings } from '../row/rowOpenings.js';
import type { Block } from './Block.js';

const { margin } = PAPER;
/** From the outline to its measures, as a share of its longer side. */
const MEASURE_GAP = 0.04;
const DATUMS =
  'Datums: A is the joint of base and lid, and B and C are the two sides that the plan marks. X is measured from A toward the beam, Z from B, and Y from C.';

const spansOf = ({ outline }: Block): Span[] =>
  [0, 1].map((axis) => extent(outline, (corner) => corner[axis]) as [number, number]);

function partsOf(block: Block, antenna: Antenna<SlotRow>): Part[] {
  const { lidMm, depthMm, floorMm } = block;
  const [z, y] = spansOf(block);
  const metal = { role: 'metal', description: alloyFor(antenna.conductivity).material } as const;
  return [
    { ...metal, name: 'metal-base', prisms: [box([-depthMm - floorMm, 0], y, z)], cuts: [] },
    { ...metal, name: 'metal-top', prisms: [box([0, lidMm], y, z)], cuts: rowOpenings(antenna, lidMm).cuts },
    ...antenna.cover.flatMap((layer, i): Part[] => {
      const { thicknessMm, material } = layer;
      const fromMm = lidMm + thicknessOf(antenna.cover.slice(0, i));
      const prisms = [box([fromMm, fromMm + thicknessMm], y, z)];
      return thicknessMm > 0
        ? [{ role: 'cover', name: `cover-${i + 1}`, description: substanceText(layer), material, prisms, cuts: [] }]
        : [];
    }),
  ];
}

export const blockBill = (result: Result, block: Block, antenna: Antenna<SlotRow>): string[][] =>
  billOfMaterials(result, { antenna, parts: partsOf(block, antenna), pins: [], takesPorts: false });

function planOf(block: Block, seen: readonly Polygon[], hidden: readonly Polygon[] = []): View {
  const [z, y] = spansOf(block);
  const gapMm = MEASURE_GAP * Math.max(z[1] - z[0], y[1] - y[0]);
  return {
    title: 'Plan',
    outlines: [
      ...[block.outline, ...seen].map((points) => ({ layer: '', points })),
      ...hidden.map((points) => ({ layer: '', points, isHidden: true })),
    ],
    circles: [],
    measures: [acrossMeasure('length', z, y[1], y[1] + gapMm), upMeasure('width', y, z[1], z[1] + gapMm)],
    datums: [
      { letter: 'B', at: [z[0], y[0] + gapMm], outward: [-1, 0] },
      { letter: 'C', at: [z[0] + gapMm, y[0]], outward: [0, -1] },
    ],
  };
}

function channelTables({ rim, islands, depthMm }: Block, datums: Datums): PartTable[] {
  return [rim, ...islands].map((corners, i) => ({
    title: i ? `Island ${i}` : `Channel, ${millimetres(depthMm)} deep`,
    rows: [
      ['No.', 'Z', 'Y'],
      ...corners.map(([z, y], k) => [String(k + 1), (z - datums.z).toFixed(3), (y - datums.y).toFixed(3)]),
    ],
  }));
}

export function blockSheets(result: Result, block: Block, antenna: Antenna<SlotRow>): Sheet[] {
  const { rim, islands, slots, depthMm } = block;
  const [[z], [y]] = spansOf(block);
  const datums = { x: 0, z, y, text: DATUMS };
  const assembly = new Sheet('Assembly', ASSEMBLY_FACTS);
  drawView(assembly, planOf(block, slots, [rim, ...islands]), {
    left: margin + 8,
    top: margin,
    width: PAPER.width - 2 * margin - 16,
    height: 175,
  });
  const notes = [
    DATUMS,
    toleranceNote(result),
    `Mill the channel ${millimetres(depthMm)} deep from A. Its corners are modelled as sharp, so finish them with the smallest cutter that reaches.`,
    'Braze or solder the lid to every wall, the thin ones too, and keep the filler out of the channel and the slots.',
    "The channel runs out of the block at the feed and at the load, in the guide's own size. Face both ports after joining.",
    ...(antenna.cover.length > 0 ? ['Bond the cover to the slotted face without an air gap.'] : []),
  ];
  assembly.notes(notes, [margin + 3, 192], 212);

  const ofParts = partsOf(block, antenna).flatMap((part) => {
    const isBase = part.name === 'metal-base';
    const facts =
      part.role === 'metal'
        ? alloyFor(antenna.conductivity)
        : { material: part.description, finish: 'as cut; clean, with no cladding' };
    const sheets = [new Sheet(part.name, facts)];
    const view = planOf(block, isBase ? [rim, ...islands] : part.cuts.length > 0 ? slots : []);
    drawView(sheets[0], view, {
      left: margin + 8,
      top: margin,
      width: PAPER.width - 2 * margin - 16,
      height: TABLES.top - margin - 5,
    });
    sheets[0].notes(
      [DATUMS, toleranceNote(result), 'Straight lines join the corners in a table. antenna.dxf has them too.'],
      [margin + 3, 250],
      212,
    );
    drawTables(
      sheets[0],
      [...partTables(part, { hollow: [] }, datums), ...(isBase ? channelTables(block, datums) : [])],
      () => {
        sheets.push(new Sheet(`${part.name}, continued`, facts));
        return lastOf(sheets);
      },
    );
    return sheets;
  });
  return withTitleBlocks(result, [assembly, billSheet(antenna, blockBill(result, block, antenna)), ...ofParts]);
}
