/** A result as files for the workshop and for other programs. */

import { arrangementOf, isPrinted, isRow } from '../analysis/Antenna.js';
import { antennaOf } from '../analysis/Geometry.js';
import { once } from '../numerics/memoize.js';
import { csv } from '../report/csv.js';
import { InputError } from '../study/InputError.js';
import { farFieldGrid } from '../synthesis/result/farFieldGrid.js';
import type { Result } from '../synthesis/result/Result.js';
import { wholeResponse } from '../synthesis/result/radiationTables.js';
import { blockOf } from './block/Block.js';
import { blockSolids, blockView } from './block/blockFiles.js';
import { blockBill, blockSheets } from './block/blockSheets.js';
import { boardHouseFiles, couponFiles, footprintFiles, requireArtwork } from './board/boardFiles.js';
import { boardParameters } from './board/boardParameters.js';
import { boardSolids } from './board/boardSolids.js';
import { Body } from './body/Body.js';
import { withFlange } from './body/withFlange.js';
import { loadCad } from './cadKernel.js';
import { ffdFile, patternsCsv, touchstoneFile } from './dataFiles.js';
import { BILL_HEADINGS, billOfMaterials } from './drawing/billOfMaterials.js';
import { drawingPage } from './drawing/drawingPage.js';
import { dxfFile } from './drawing/dxfFile.js';
import { lengthwiseView } from './drawing/lengthwiseView.js';
import type { Sheet } from './drawing/Sheet.js';
import { sectionViews } from './drawing/sectionViews.js';
import { sheetsOf } from './drawing/sheetsOf.js';
import type { View } from './drawing/View.js';
import type { ExportFormat } from './formats.js';
import { layoutFile } from './layoutFile.js';
import { makingOf } from './makingOf.js';
import { openEmsScript, simulationOf } from './openEms/simulation.js';
import { parameterFiles } from './parameterFiles.js';
import { stepFile, stlFile } from './solidFiles.js';
import { pinSolids, solidsOf } from './solids.js';

type Files = readonly (readonly [name: string, content: string | Uint8Array])[];

const NO_FULL_WAVE = "this design has no full-wave solution; the result's warnings say why.";

const shopFiles = async (result: Result, views: View[], sheets: Sheet[], bill: string[][]): Promise<Files> => [
  ['antenna.dxf', dxfFile(views)],
  ['drawing.html', drawingPage(result, sheets)],
  ['drawing.pdf', await (await import('./drawing/drawingPdf.js')).drawingPdf(sheets)],
  ['bill-of-materials.csv', csv([BILL_HEADINGS, ...bill])],
];

/** For each format, what makes its files. That throws an InputError if the design has no such files. */
export function exportersOf(
  result: Result,
  flangeMm: number | undefined,
): Record<ExportFormat, () => Files | Promise<Files>> {
  const { response = [] } = result;
  const antenna = antennaOf(result.geometry);
  if (antenna.lengthMm === undefined)
    throw new InputError(
      'the antenna has no length, so it cannot be made. Add antenna.length to the study, and run it again.',
    );
  const isArranged = arrangementOf(antenna) !== undefined;
  // A workshop gets the antenna as it is drawn, and another solver as it comes out.
  const drawn = antennaOf(result.drawn ?? result.geometry);
  const body = new Body(withFlange(drawn, flangeMm));
  const requireMilled = (): void => {
    if (isPrinted(antenna))
      throw new InputError('the antenna is printed, so it is made from its gerber files. Export those, or kicad.');
  };
  const solids = once(async () => {
    requireMilled();
    if (isArranged) return blockSolids(await loadCad(), blockOf(drawn), antenna);
    if (body.wallMm === 0)
      throw new InputError(
        "the design has an infinitely thin wall, which is no solid, and a real wall would move its beam. Add slot.thickness, such as '1.27 mm', and run the study again.",
      );
    const cad = await loadCad();
    return [...solidsOf(cad, body.parts), ...pinSolids(cad, body.pins)];
  });
  const artwork = once(() => requireArtwork(result, body.antenna));
  const requireSlot = (): void => {
    if (response.length === 0) throw new InputError(NO_FULL_WAVE);
  };
  return {
    async step() {
      const made = isPrinted(antenna) ? boardSolids(await loadCad(), artwork(), antenna) : await solids();
      return [['antenna.step', await stepFile(await loadCad(), made)]];
    },
    stl: async () => (await solids()).map((solid) => [`antenna-${solid.name}.stl`, stlFile(solid, body.wallMm)]),
    async dxf() {
      requireMilled();
      if (isArranged && isRow(drawn)) {
        const block = blockOf(drawn);
        return shopFiles(
          result,
          [blockView(block)],
          blockSheets(result, block, drawn),
          blockBill(result, block, drawn),
        );
      }
      const sections = sectionViews(result, body);
      return shopFiles(
        result,
        [lengthwiseView(result, body), ...sections],
        sheetsOf(result, body, sections),
        billOfMaterials(result, body),
      );
    },
    touchstone() {
      requireSlot();
      return [['antenna.s2p', touchstoneFile(result, wholeResponse(result))]];
    },
    csv: () => [makingOf(antenna).sizesFile(drawn, result), ['patterns.csv', patternsCsv(result)]],
    ffd() {
      requireSlot();
      return [
        [
          'antenna.ffd',
          ffdFile(
            farFieldGrid(
              antenna,
              result.patterns.map(({ frequencyGHz }) => frequencyGHz),
            ),
          ),
        ],
      ];
    },
    openems: () => [['antenna_openems.py', openEmsScript(simulationOf(result, withFlange(antenna, flangeMm)))]],
    parameters() {
      return parameterFiles(result, body, isPrinted(antenna) ? boardParameters(artwork(), !isArranged) : []);
    },
    gerber: () => boardHouseFiles(result, artwork()),
    kicad: () => footprintFiles(result, artwork()),
    layout: () => [
      [
        'layout.json',
        layoutFile({
          ...drawn,
          fill: isPrinted(antenna) ? [{ ...antenna.fill[0], thicknessMm: drawn.guide.heightMm }] : drawn.fill,
        }),
      ],
    ],
    coupon: () => couponFiles(result, drawn),
  };
}
