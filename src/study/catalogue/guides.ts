import type { Guide } from '../../analysis/Antenna.js';
import { nameKey } from '../input/suggest.js';

export type StandardGuide = Guide & { readonly name: string };

/** Inner sizes of the EIA WR series, in thousandths of an inch. */
const WR_SIZES: readonly (readonly [number: number, width: number, height: number])[] = [
  [430, 4300, 2150],
  [340, 3400, 1700],
  [284, 2840, 1340],
  [229, 2290, 1145],
  [187, 1872, 872],
  [159, 1590, 795],
  [137, 1372, 622],
  [112, 1122, 497],
  [102, 1020, 510],
  [90, 900, 400],
  [75, 750, 375],
  [62, 622, 311],
  [51, 510, 255],
  [42, 420, 170],
  [34, 340, 170],
  [28, 280, 140],
  [22, 224, 112],
  [19, 188, 94],
  [15, 148, 74],
  [12, 122, 61],
  [10, 100, 50],
];

export const GUIDES: readonly StandardGuide[] = WR_SIZES.map(([number, width, height]) => ({
  name: `WR-${number}`,
  widthMm: (width * 254) / 10_000,
  heightMm: (height * 254) / 10_000,
}));

export const findGuide = (name: string): Guide | undefined =>
  GUIDES.find((guide) => nameKey(guide.name) === nameKey(name));

/** The wall of standard drawn tube, in mm, for guides at least this wide. */
const WALLS: readonly (readonly [leastWidthMm: number, wallMm: number])[] = [
  [65, 2.032],
  [27, 1.626],
  [17.5, 1.27],
  [2.3, 1.016],
  [0, 0.762],
];

export const usualWallMm = (guideWidthMm: number): number =>
  (WALLS.find(([least]) => guideWidthMm >= least) ?? WALLS[0])[1];
