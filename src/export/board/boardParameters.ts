import type { Artwork } from '../../analysis/board/artworkOf.js';
import type { Parameter } from '../Parameter.js';
/** What the solid guide's sizes leave out. */
export function boardParameters({ board, outline, plane, vias, centreMm }: Artwork, isStraight: boolean): Parameter[] {
  const { launch } = board;
  const { neck } = launch;
  const ofLaunch: Parameter[] = neck
    ? [
        ['launch_line_width', launch.lineWidthMm, 'microstrip on the bottom copper'],
        ['launch_mouth_width', launch.mouthWidthMm, 'where its taper meets the guide'],
        ['launch_taper_length', launch.taperLengthMm, 'outward from each mouth'],
        ['launch_neck_width', neck.widthMm, 'coplanar line under the pin'],
        ['launch_neck_gap', neck.gapMm, 'from that line to its grounds'],
        ['launch_neck_length', neck.lengthMm, 'inward from where the copper begins'],
        ['launch_flare_length', neck.flareMm, 'from the neck to the microstrip'],
        ['launch_line_gap', neck.lineGapMm, 'from the microstrip to the coplanar grounds'],
      ]
    : [];
  const ofVias: Parameter[] = [
    [
      'via_diameter',
      board.viaDiameterMm,
      'as drilled. The vias are the real walls, and guide_width is the solid guide that acts as they do',
    ],
    ['via_pitch', board.viaPitchMm, 'along each row, but for a few wider gaps at its ends'],
    ['via_row_spacing', board.widthMm, 'between the centres of the two rows'],
  ];
  const ofStraight: Parameter[] = [
    ['via_centre_y', centreMm, 'midway between the rows'],
    ['via_first_z', vias[0].at[0], 'of the first via of each row'],
    ['via_last_z', vias[vias.length - 1].at[0], 'of the last'],
    ['mouth_feed_z', plane.z[0], 'where the guide begins'],
    ['mouth_load_z', plane.z[1], 'where it ends'],
    ['board_feed_z', outline.z[0], 'edge of the board'],
    ['board_load_z', outline.z[1], 'its other edge'],
  ];
  return [...ofVias, ...(isStraight ? ofStraight : []), ...ofLaunch].map(([name, valueMm, meaning]) => [
    name,
    Number(valueMm.toFixed(6)),
    meaning,
  ]);
}
