import { nameKey } from '../input/suggest.js';

export interface Material {
  readonly name: string;
  readonly eps: number;
  readonly mu: number;
  readonly tanDelta: number;
  /** Ascending. */
  readonly stockMm: readonly number[];
  readonly aliases?: readonly string[];
  /** Where ε and tan δ come from, and where the thicknesses do. */
  readonly source?: string;
}

const ROGERS_TABLE = 'Rogers, RT/duroid and TMM Microwave Laminates, property table, 10 GHz';
const EMERGE = 'material library of the EMerge field solver';
const RF_VIEW = 'RF View, RO4003C substrate guide (design ε)';
const QUOTED = 'commonly quoted microwave value, not checked against a datasheet';
const SELECTOR = 'thicknesses from Rogers, High Frequency Laminates Product Selector Guide';
const USUAL = 'usual gauges, to be confirmed with the supplier';

const mils = (...values: number[]): number[] => values.map((value) => Math.round(value * 25.4) / 1000);
const SHEET = [0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12];
const FOAM = [1, 2, 3, 4, 5, 6, 8, 10, 12];
const DUROID_58 = mils(5, 10, 15, 20, 31, 62, 125);
const DUROID_60 = mils(10, 25, 50, 75, 100);
const TMM = mils(15, 20, 25, 30, 50, 60, 75, 100, 125, 150, 200, 250);

type Row = readonly [
  names: string,
  eps: number,
  tanDelta: number,
  stockMm: readonly number[],
  values: string,
  stock: string,
];

/** In order of ε, so that neighbouring choices behave alike in a search. */
const ROWS: readonly Row[] = [
  ['Rohacell 31|foam', 1.05, 0.0005, FOAM, EMERGE, USUAL],
  ['Rohacell 71', 1.1, 0.0007, FOAM, EMERGE, USUAL],
  ['PTFE|Teflon', 2.1, 0.0003, SHEET, EMERGE, USUAL],
  ['RT/duroid 5880', 2.2, 0.0009, DUROID_58, ROGERS_TABLE, USUAL],
  ['polyethylene|HDPE|PE', 2.3, 0.0004, SHEET, QUOTED, USUAL],
  ['RT/duroid 5870', 2.33, 0.0012, DUROID_58, ROGERS_TABLE, USUAL],
  ['Rexolite|Rexolite 1422', 2.53, 0.00066, mils(31, 62, 93, 125, 187, 250, 375, 500), QUOTED, USUAL],
  ['RT/duroid 6002', 2.94, 0.0012, mils(5, 10, 20, 30, 60, 120), ROGERS_TABLE, USUAL],
  ['RO3003', 3, 0.0011, mils(5, 10, 20, 30, 60), EMERGE, SELECTOR],
  ['TMM 3', 3.27, 0.002, TMM, ROGERS_TABLE, USUAL],
  ['RO4003C|RO4003', 3.55, 0.0027, mils(8, 12, 16, 20, 32, 60), RF_VIEW, SELECTOR],
  ['RO4350B|RO4350', 3.66, 0.0037, mils(6.6, 10, 13.3, 16.6, 20, 30), RF_VIEW, SELECTOR],
  ['quartz|fused quartz|fused silica', 3.78, 0.0001, [0.25, 0.5, 1, 1.5, 2, 3, 5], QUOTED, USUAL],
  ['FR-4', 4.4, 0.015, [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.4, 3.2], EMERGE, USUAL],
  ['TMM 4', 4.5, 0.002, TMM, ROGERS_TABLE, USUAL],
  ['TMM 6', 6, 0.0023, TMM, ROGERS_TABLE, USUAL],
  ['RO3006', 6.15, 0.002, mils(5, 10, 25, 50), EMERGE, SELECTOR],
  ['TMM 10', 9.2, 0.0023, TMM, ROGERS_TABLE, USUAL],
  ['alumina|Al2O3', 9.8, 0.0002, mils(10, 15, 20, 25, 40, 50), EMERGE, USUAL],
  ['RO3010', 10.2, 0.0022, mils(5, 10, 25, 50), EMERGE, SELECTOR],
  ['RT/duroid 6010|RT/duroid 6010LM', 10.2, 0.0023, DUROID_60, ROGERS_TABLE, USUAL],
];

export const MATERIALS: readonly Material[] = ROWS.map(([names, eps, tanDelta, stockMm, values, stock]) => {
  const [name, ...aliases] = names.split('|');
  return { name, aliases, eps, mu: 1, tanDelta, stockMm, source: `${values}; ${stock}` };
});

const shortKey = (name: string): string => nameKey(name).replace(/^(rogers)?(rtduroid|duroid|rt)?(?=\d|ro\d|tmm)/, '');

const isSameName = (a: string, b: string): boolean => shortKey(a) === shortKey(b);

/** A study's own material replaces the catalogue's of that name, and answers to its aliases. */
export function catalogueWith(own: readonly Material[]): Material[] {
  return [
    ...own.map((material) => ({
      ...material,
      aliases: MATERIALS.find(({ name }) => isSameName(name, material.name))?.aliases,
    })),
    ...MATERIALS.filter(({ name }) => !own.some((material) => isSameName(name, material.name))),
  ];
}

/** Names that differ only in case or punctuation, such as 'meta 3' and 'meta -3', must be written exactly. */
export function findMaterial(name: string, known: readonly Material[]): Material | undefined {
  const named = known.filter((material) => isSameName(material.name, name));
  if (named.length > 1) return named.find((material) => material.name === name);
  return named[0] ?? known.find((material) => material.aliases?.some((alias) => isSameName(alias, name)));
}
