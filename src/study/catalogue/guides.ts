import type { Guide } from '../../analysis/Antenna.js';
import { refuse } from '../InputError.js';
import { nameKey, nameSuggestion, quoted } from '../input/suggest.js';

export interface StandardGuide extends Guide {
  readonly name: string;
  /** Its RCSC, IEC and IEEE names, and other spellings of its EIA one. */
  readonly aliases: readonly string[];
  /** The band that its standard recommends. */
  readonly bandGHz: readonly [from: number, to: number];
}

type Row = readonly [names: string, width: number, height: number, fromGHz: number, toGHz: number];

/** EIA RS-261-B, with inner sizes in thousandths of an inch. */
const INCH_SERIES: readonly Row[] = [
  ['WR-975 WG4 R9', 9750, 4875, 0.75, 1.12],
  ['WR-770 WG5 R12', 7700, 3850, 0.96, 1.45],
  ['WR-650 WG6 R14', 6500, 3250, 1.12, 1.7],
  ['WR-510 WG7 R18', 5100, 2550, 1.45, 2.2],
  ['WR-430 WG8 R22', 4300, 2150, 1.7, 2.6],
  ['WR-340 WG9A R26', 3400, 1700, 2.2, 3.3],
  ['WR-284 WG10 R32', 2840, 1340, 2.6, 3.95],
  ['WR-229 WG11A R40', 2290, 1145, 3.3, 4.9],
  ['WR-187 WG12 R48', 1872, 872, 3.95, 5.85],
  ['WR-159 WG13 R58', 1590, 795, 4.9, 7.05],
  ['WR-137 WG14 R70', 1372, 622, 5.85, 8.2],
  ['WR-112 WG15 R84', 1122, 497, 7.05, 10],
  ['WR-102', 1020, 510, 7, 11],
  ['WR-90 WG16 R100', 900, 400, 8.2, 12.4],
  ['WR-75 WG17 R120', 750, 375, 10, 15],
  ['WR-62 WG18 R140', 622, 311, 12.4, 18],
  ['WR-51 WG19 R180', 510, 255, 15, 22],
  ['WR-42 WG20 R220', 420, 170, 18, 26.5],
  ['WR-34 WG21 R260', 340, 170, 22, 33],
  ['WR-28 WG22 R320', 280, 140, 26.5, 40],
  ['WR-22 WG23 R400', 224, 112, 33, 50],
  ['WR-19 WG24 R500', 188, 94, 40, 60],
  ['WR-15 WG25 R620', 148, 74, 50, 75],
  ['WR-12 WG26 R740', 122, 61, 60, 90],
  ['WR-10 WG27 R900 WM-2540', 100, 50, 75, 110],
];

/** IEEE 1785.1, with inner sizes in µm. */
const METRIC_SERIES: readonly Row[] = [
  ['WR-8 WR-8.0 WG28 R1200 WM-2032', 2032, 1016, 90, 140],
  ['WR-6.5 WR-6 WR-7 WG29 R1400 WM-1651', 1651, 825.5, 110, 170],
  ['WR-5.1 WR-5 WG30 R1800 WM-1295', 1295, 647.5, 140, 220],
  ['WR-4.3 WR-4 WG31 R2200 WM-1092', 1092, 546, 170, 260],
  ['WR-3.4 WR-3 WG32 R2600 WM-864', 864, 432, 220, 330],
  ['WR-2.8 WM-710', 710, 355, 260, 400],
  ['WR-2.2 WM-570', 570, 285, 330, 500],
  ['WR-1.9 WM-470', 470, 235, 400, 600],
  ['WR-1.5 WM-380', 380, 190, 500, 750],
  ['WR-1.2 WM-310', 310, 155, 600, 900],
  ['WR-1 WR-1.0 WM-250', 250, 125, 750, 1100],
];

/** `unit` is in tenths of a µm, so that the sizes come out as exact decimals. */
const guidesOf = (rows: readonly Row[], unit: number): StandardGuide[] =>
  rows.map(([names, width, height, fromGHz, toGHz]) => {
    const [name, ...aliases] = names.split(' ');
    return {
      name,
      aliases,
      widthMm: (width * unit) / 10_000,
      heightMm: (height * unit) / 10_000,
      bandGHz: [fromGHz, toGHz],
    };
  });

export const GUIDES: readonly StandardGuide[] = [...guidesOf(INCH_SERIES, 254), ...guidesOf(METRIC_SERIES, 10)];

const findGuide = (name: string): StandardGuide | undefined =>
  GUIDES.find((guide) => [guide.name, ...guide.aliases].some((known) => nameKey(known) === nameKey(name)));

export const guideNamed = (name: string, field: string): StandardGuide =>
  findGuide(name) ??
  refuse(
    field,
    `no guide is called ${quoted(name)}. ${nameSuggestion(
      name,
      GUIDES.map((guide) => guide.name),
    )} Their IEC, RCSC and WM names serve too.`,
  );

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
