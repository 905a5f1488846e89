/** What the sheets of every drawing have. */

import type { Antenna } from '../../analysis/Antenna.js';
import { designRows } from '../../report/designRows.js';
import { printable, verdictText, withUnit } from '../../report/format.js';
import { shortened } from '../../report/plots/figure.js';
import type { Result } from '../../synthesis/result/Result.js';
import { BILL_HEADINGS } from './billOfMaterials.js';
import type { PartTable } from './partTables.js';
import type { Box } from './Sheet.js';
import { LETTERS, LINES, PAPER, ROW_MM, Sheet } from './Sheet.js';

const TITLE_BLOCK: Box = { left: 230, top: 251, width: 180, height: 36 };
const GENERAL_TOLERANCES = 'ISO 2768-fH, unless stated. Ra 1.6 µm in the guide and on the joint';
/** Tables run down columns from here, and end above the title block. */
export const TABLES = { top: 140, bottom: 249, left: 150, gap: 8, widest: 95 };
export const ASSEMBLY_FACTS = { material: 'see the bill of materials', finish: "see each part's sheet" };
const { margin } = PAPER;

export function toleranceNote({ sensitivities, yield: estimate }: Result): string {
  const stated = (estimate?.tolerances ?? sensitivities).flatMap(({ path, tolerance, unit }) =>
    tolerance ? [`${path} ± ${withUnit(tolerance, unit)}`] : [],
  );
  return stated.length > 0
    ? `Tolerances that the yield assumes, as three standard deviations: ${stated.toSorted().join(', ')}.`
    : "The study states no tolerances. The report's sensitivities show which sizes matter.";
}

/** Lays the tables out in columns, and asks for another sheet when one is full. */
export function drawTables(first: Sheet, tables: readonly PartTable[], nextSheet: () => Sheet): void {
  let [sheet, left, top, y, right] = [first, TABLES.left, TABLES.top, TABLES.top, TABLES.left];
  for (const {
    title,
    rows: [heading, ...body],
  } of tables) {
    while (body.length > 0) {
      if (y + 5 * ROW_MM > TABLES.bottom) [left, y] = [right + TABLES.gap, top];
      if (left + TABLES.widest > PAPER.width - margin)
        [sheet, left, top, y, right] = [nextSheet(), margin + 3, margin + 2, margin + 2, 0];
      sheet.text(title, [left, y + ROW_MM], { isBold: true, sizeMm: LETTERS.usual });
      const room = Math.floor((TABLES.bottom - y) / ROW_MM) - 3;
      const corner = sheet.table([heading, ...body.splice(0, room)], [left, y + 1.4 * ROW_MM]);
      [right, y] = [Math.max(right, corner[0]), corner[1] + ROW_MM];
    }
  }
}

export function billSheet(antenna: Antenna, bill: readonly string[][]): Sheet {
  const sheet = new Sheet('Assembly: bill of materials', ASSEMBLY_FACTS);
  const [, bottom] = sheet.table([BILL_HEADINGS, ...bill], [margin + 3, margin + 4], 85);
  sheet.table([['Design', ''], ...designRows(antenna)], [margin + 3, bottom + 8], 170);
  return sheet;
}

function drawTitleBlock(sheet: Sheet, result: Result, number: string): void {
  const { left, top, width } = TITLE_BLOCK;
  sheet.frame(
    { left: margin, top: margin, width: PAPER.width - 2 * margin, height: PAPER.height - 2 * margin },
    { widthMm: 2 * LINES.thick },
  );
  sheet.frame(TITLE_BLOCK, { widthMm: LINES.thick });
  sheet.text(shortened(`${sheet.title} · ${printable(result.name)}`, 60), [left + 2, top + 6], {
    sizeMm: LETTERS.large,
    isBold: true,
  });
  const entries = [
    ['Material', sheet.facts.material],
    ['Finish', sheet.facts.finish],
    ['General tolerances', GENERAL_TOLERANCES],
    ['Design status', verdictText(result)],
    ['Sheet', `${number}. A3, sizes in mm. leaky-synth ${result.version}, seed ${result.seed}`],
  ];
  entries.forEach(([name, value], i) => {
    const y = top + 8.5 + 5.5 * i;
    sheet.line([
      [left, y],
      [left + width, y],
    ]);
    sheet.text(name, [left + 2, y + 3.7], { isBold: true });
    sheet.text(shortened(printable(value), 110), [left + 30, y + 3.7]);
  });
}

export function withTitleBlocks(result: Result, sheets: Sheet[]): Sheet[] {
  for (const [i, sheet] of sheets.entries()) drawTitleBlock(sheet, result, `${i + 1} of ${sheets.length}`);
  return sheets;
}
