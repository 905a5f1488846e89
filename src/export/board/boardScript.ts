/** A board for openEMS, with its outline, its vias and its launches. */
import type { Board } from '../../analysis/board/Board.js';
import { artworkOf } from '../../report/board/artworkOf.js';
import { CONNECTOR_BLOCK } from '../../study/catalogue/connectors.js';
import type { Simulation } from '../openEms/staircase.js';

const list = (values: readonly unknown[]): string =>
  JSON.stringify(values, (_, value) => (typeof value === 'number' ? Number(value.toFixed(7)) : value));

/** The script's data. A shielded line stands in for each connector. */
export function boardData({ antenna, sections, holes, frequenciesGHz }: Simulation, board: Board): string {
  const { outline, plane, vias, centreMm } = artworkOf(antenna, board, frequenciesGHz[0]);
  const { lengthMm = 0 } = antenna;
  const ofSections = sections.flatMap(({ slotOffsetMm, slotWidthMm }, i) =>
    slotWidthMm > 0
      ? [
          [
            slotOffsetMm - slotWidthMm / 2,
            slotOffsetMm + slotWidthMm / 2,
            (lengthMm * i) / sections.length,
            (lengthMm * (i + 1)) / sections.length,
          ],
        ]
      : [],
  );
  const { lineWidthMm, mouthWidthMm, taperLengthMm } = board.launch;
  return `LAMINATE = dict(thickness=${board.thicknessMm}, eps=${board.eps}, tan_delta=${board.tanDelta})
COPPER = ${board.copperMm}
OUTLINE_Y, OUTLINE_Z = ${list(outline.y)}, ${list(outline.z)}
PLANE_Y, PLANE_Z = ${list(plane.y)}, ${list(plane.z)}  # where both sides have copper
CENTRE = ${centreMm}
LINE, MOUTH, TAPER = ${lineWidthMm}, ${mouthWidthMm}, ${taperLengthMm}  # the launch's two widths, and its length
CONNECTOR = ${CONNECTOR_BLOCK.depthMm}  # how far it reaches onto the board
VIA_DIAMETER = ${board.viaDiameterMm}
VIAS = ${list(vias)}  # z and y of each
IS_ROW = ${holes ? 'True' : 'False'}
HOLES = ${list(holes ?? ofSections)}  # from y, to y, from z, to z`;
}
