/** A dimensioned drawing that prints, with its bill of materials. */
import { slicesOf, slotRuns } from '../analysis/outlines.js';
import { varies } from '../analysis/profiles.js';
import { absorberSpan } from '../analysis/structureOf.js';
import { designRows } from '../report/designRows.js';
import { figure, verdictText, withUnit } from '../report/format.js';
import { columns, note, page, section, shown, table } from '../report/pages/page.js';
import { crossSectionFigure } from '../report/plots/crossSectionFigure.js';
import { lengthwiseFigures, profileFigure } from '../report/plots/lengthwiseFigures.js';
import type { Result } from '../synthesis/Result.js';
import type { Body } from './Body.js';

const millimetres = (value: number): string => value.toFixed(3);
const between = ([from, to]: readonly number[]): string => `${millimetres(from)} to ${millimetres(to)}`;

export function drawingPage(result: Result, body: Body): string {
  const { antenna, wallMm } = body;
  const absorber = absorberSpan(antenna);
  const sizes = [
    ['ports, z', between(body.ports)],
    ['slot, z', slotRuns(antenna).map(between).join('; ')],
    ...(absorber ? [['absorber, z', between(absorber)]] : []),
    ['flange, y', `${between(body.flange)} (${figure(body.flangeMm, 6)} wide)`],
    [
      'tube outside',
      `${millimetres(body.spanMm + 2 * wallMm)} along y, ${millimetres(body.depthMm + 2 * wallMm)} along x`,
    ],
  ];
  const stations = slicesOf(antenna, 2).map(({ positionMm, slotWidthMm, slotOffsetMm, guideWidthMm, fillMm }) =>
    [positionMm, slotWidthMm, slotOffsetMm, guideWidthMm, ...fillMm].map(millimetres),
  );
  const tolerances = result.sensitivities.flatMap(({ path, tolerance, unit }) =>
    tolerance ? [`${path} ± ${withUnit(tolerance, unit)}`] : [],
  );
  return page(`${result.name}: drawing`, [
    note(
      `Design status: ${verdictText(result)}. Sizes are in mm. z runs along the axis from the feed end of the slot, y across the slotted wall from the guide's inner edge, and x outward. Do not scale the views.`,
    ),
    columns(shown([crossSectionFigure(antenna), ...lengthwiseFigures(result), ...profileFigure(result)])),
    section(
      'Sizes',
      columns(table([], designRows(antenna)), table([], sizes)),
      note(
        tolerances.length > 0
          ? `Tolerances: ${tolerances.join(', ')}.`
          : "The study states no tolerances. The report's sensitivities show which sizes matter.",
      ),
      wallMm === 0 && note('This design has an infinitely thin wall. Cut in a real one, it will point elsewhere.'),
    ),
    section(
      'Bill of materials',
      table(
        ['Item', 'Part', 'Material', 'Volume (mm³)'],
        body.parts().map(({ name, material, volumeMm3 }, i) => [String(i + 1), name, material, figure(volumeMm3)]),
      ),
    ),
    varies(antenna) &&
      section(
        'Stations',
        note('antenna.dxf has the outlines between them.'),
        table(
          ['z', 'Slot width', 'Slot centre, y', 'Guide width', ...antenna.fill.map((_, i) => `Fill ${i + 1}`)],
          stations,
        ),
      ),
  ]);
}
