import type { Arrangement } from '../../analysis/Antenna.js';
import { dividersIn, treeDepthMm, treeOf } from '../../analysis/layout/placeDividers.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import type { Parameter } from '../Parameter.js';

/** What joins the slots of a serpentine or an array. */
export function arrangementParameters(arrangement: Arrangement): Parameter[] {
  const { walls } = arrangement;
  if (arrangement.kind === 'serpentine')
    return [
      ['run_pitch', guidePitchMm(walls), "between two runs' centre lines"],
      ...arrangement.bends.flatMap(({ tipMm, bendMm }, i): Parameter[] => [
        [`bend${i + 1}_tip`, tipMm, `from the line of slots to the tip of the wall in bend ${i + 1}`],
        [`bend${i + 1}_depth`, bendMm, 'from that tip to the end wall'],
      ]),
    ];
  return [
    [
      'row_pitch',
      guidePitchMm(walls),
      `between each two of the ${arrangement.count} rows. The slots' offsets are for a row in their middle`,
    ],
    ['tree_depth', treeDepthMm(arrangement), "from the rows' ends to the common guide"],
    ...dividersIn(treeOf(arrangement)).flatMap(({ lean, bowMm, bowLengthMm }, i): Parameter[] => [
      [
        `divider${i + 1}_lean`,
        lean * walls.widthMm,
        `of the septum's tip toward +y. Dividers count from the feed, each before its branches`,
      ],
      [`divider${i + 1}_bow`, bowMm, 'of the septum toward +y'],
      [`divider${i + 1}_bow_length`, bowLengthMm, 'along the axis'],
    ]),
  ];
}
