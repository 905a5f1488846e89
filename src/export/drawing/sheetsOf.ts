/** The drawing: a sheet for the assembly, and one or more for each part. */

import { alloyFor } from '../../study/catalogue/alloys.js';
import type { Result } from '../../synthesis/result/Result.js';
import type { Body } from '../body/Body.js';
import type { Part } from '../body/Part.js';
import { lastOf } from '../body/shapes.js';
import { assemblyNotes } from './assemblyNotes.js';
import { billOfMaterials } from './billOfMaterials.js';
import { datumsOf } from './datums.js';
import { drawView, scaleFor } from './drawView.js';
import { partTables } from './partTables.js';
import { partViews } from './partViews.js';
import type { Box } from './Sheet.js';
import { PAPER, Sheet } from './Sheet.js';
import { ASSEMBLY_FACTS, billSheet, drawTables, TABLES, toleranceNote, withTitleBlocks } from './sheetParts.js';
import type { View } from './View.js';

const { margin } = PAPER;

function assemblySheets(result: Result, body: Body, sections: readonly View[]): Sheet[] {
  const views = new Sheet('Assembly', ASSEMBLY_FACTS);
  const width = (PAPER.width - 2 * margin) / sections.length;
  for (const [i, view] of sections.entries())
    drawView(views, view, { left: margin + i * width, top: margin, width, height: 180 });
  views.notes([datumsOf(body).text, toleranceNote(result), ...assemblyNotes(body)], [margin + 3, 192], 212);
  return [views, billSheet(body.antenna, billOfMaterials(result, body))];
}

function partSheets(result: Result, body: Body, part: Part): Sheet[] {
  const isMetal = part.role === 'metal';
  const facts = isMetal
    ? alloyFor(body.antenna.conductivity)
    : { material: part.description, finish: 'as cut; clean, with no cladding' };
  const datums = datumsOf(body);
  const sheets = [new Sheet(part.name, facts)];
  const [sheet] = sheets;
  const [plan, side, section] = partViews(part, body, datums);
  const boxes = [margin, margin + 72].map(
    (top, i): Box => ({ left: margin + 8, top, width: PAPER.width - 2 * margin - 8, height: i ? 56 : 72 }),
  );
  const scale = Math.min(scaleFor(plan, boxes[0]), scaleFor(side, boxes[1]));
  for (const [i, view] of [plan, side].entries()) drawView(sheet, view, boxes[i], scale);
  drawView(sheet, section, { left: margin + 8, top: TABLES.top, width: 125, height: 95 });
  sheet.notes(
    [datums.text, toleranceNote(result), 'antenna.step and antenna.dxf have the curves between the rows of a table.'],
    [margin + 3, 250],
    212,
  );
  drawTables(sheet, partTables(part, body, datums), () => {
    sheets.push(new Sheet(`${part.name}, continued`, facts));
    return lastOf(sheets);
  });
  return sheets;
}

export function sheetsOf(result: Result, body: Body, sections: readonly View[]): Sheet[] {
  return withTitleBlocks(result, [
    ...assemblySheets(result, body, sections),
    ...body.parts.flatMap((part) => partSheets(result, body, part)),
  ]);
}
