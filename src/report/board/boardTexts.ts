import type { Antenna } from '../../analysis/Antenna.js';
import type { Board } from '../../analysis/board/Board.js';
import { figure, withUnit } from '../format.js';

const mm = (value: number): string => withUnit(value, 'mm', 6);
export const microns = (valueMm: number): string => withUnit(1000 * valueMm, 'µm');

export const LAUNCH_LEFT_OUT =
  'S11, gain and side lobes do not include the launches or the connectors. On 0.762 mm at 24 GHz, a launch costs up to 0.5 dB of gain';

/** In place of the guide, its wall, its fill and its metal. */
export function boardRows({ guide }: Antenna, board: Board): string[][] {
  const { laminate, eps, tanDelta, launch } = board;
  return [
    [
      'board',
      `${mm(board.thicknessMm)} of ${laminate} (ε = ${figure(eps)}, tan δ = ${figure(tanDelta, 2)} in the band)`,
    ],
    ['copper', `${microns(board.copperMm)}, with a roughness of ${microns(board.roughnessMm)}`],
    [
      'vias',
      `Ø ${mm(board.viaDiameterMm)} every ${mm(board.viaPitchMm)}, in rows ${mm(board.widthMm)} apart; as a solid guide ${withUnit(guide.widthMm, 'mm')} wide`,
    ],
    [
      'launch',
      `a 50 Ω line of ${mm(launch.lineWidthMm)}, tapered to ${mm(launch.mouthWidthMm)} over ${mm(launch.taperLengthMm)}. ${LAUNCH_LEFT_OUT}`,
    ],
  ];
}
