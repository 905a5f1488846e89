/** What can be changed in a fixed antenna, as its study states it. */

import { guideNamed } from '../../study/catalogue/guides.js';
import type { Material } from '../../study/catalogue/materials.js';
import type { Use } from '../../study/catalogue/materialsFor.js';
import { materialsFor } from '../../study/catalogue/materialsFor.js';
import { METALS } from '../../study/catalogue/metals.js';
import { flattened } from '../../study/flattened.js';
import { withValue } from '../../study/settings.js';
import type { AntennaSpec } from '../../study/types.js';

interface Changer<Value> {
  readonly path: string;
  readonly value: Value;
  /** The antenna with another value. */
  with(value: Value): AntennaSpec;
}

export interface Quantity extends Changer<number> {
  readonly unit: string;
}

export interface Choice extends Changer<string> {
  readonly options: readonly string[];
}

export type Control = Quantity | Choice;

const ROWS_ACROSS = Array.from({ length: 16 }, (_, i) => String(i + 1));
const SUBSTANCE = /^(fill|cover|slot\.plug|slot\.absorber|board\.laminate)(\[\d+\])?(?=\.material$|$)/;

function quantity(antenna: AntennaSpec, path: string, value: number, unit: string): Quantity {
  return { path, value, unit, with: (next) => withValue(antenna, path, unit ? `${next} ${unit}` : next) };
}

const choice = (path: string, value: string, options: readonly string[], change: Choice['with']): Choice => ({
  path,
  value,
  options: [...new Set([...options, value])],
  with: change,
});

/** A standard guide's sizes can be changed too, and it then loses its name. */
function guideControls(antenna: AntennaSpec, name: string): Control[] {
  const { widthMm, heightMm } = guideNamed(name, 'guide');
  const sized = withValue(antenna, 'guide', { width: `${widthMm} mm`, height: `${heightMm} mm` });
  return [quantity(sized, 'guide.width', widthMm, 'mm'), quantity(sized, 'guide.height', heightMm, 'mm')];
}

/** A material's own constants can be changed too. Choosing another material forgets them. */
function materialControls(antenna: AntennaSpec, path: string, name: string, catalogue: readonly Material[]): Control[] {
  const [part, kind] = SUBSTANCE.exec(path) as RegExpExecArray;
  const use = (kind === 'board.laminate' ? 'fill' : kind.replace('slot.', '')) as Use;
  const options = materialsFor(use, ['any'], catalogue).map((material) => material.name);
  const named = path === part ? withValue(antenna, part, { material: name }) : antenna;
  if (use === 'absorber') return [choice(path, name, options, (next) => withValue(antenna, path, next))];
  const stated = new Map(flattened(antenna));
  const [material] = materialsFor(use, [name], catalogue);
  const constants = ['eps', 'tanDelta'] as const;
  const plain = constants.reduce((last, key) => withValue(last, `${part}.${key}`, undefined), named);
  return [
    choice(`${part}.material`, name, options, (next) => withValue(plain, `${part}.material`, next)),
    ...constants.map((key) =>
      quantity(named, `${part}.${key}`, Number(stated.get(`${part}.${key}`) ?? material[key]), ''),
    ),
  ];
}

/** One for each path, in the study's order. */
export function controlsOf(antenna: AntennaSpec, catalogue: readonly Material[]): Control[] {
  const all = flattened(antenna).flatMap(([path, text]): Control[] => {
    const set = (next: string | number): AntennaSpec => withValue(antenna, path, next);
    if (text === 'undefined' || /\brules\./.test(path)) return [];
    if (path === 'guide') return guideControls(antenna, text);
    if (SUBSTANCE.test(path)) return materialControls(antenna, path, text, catalogue);
    if (path === 'metal') return [choice(path, text, [...METALS.keys(), 'PEC'], set)];
    if (path === 'array.count') return [choice(path, text, ROWS_ACROSS, (next) => set(Number(next)))];
    const [, value, unit = ''] = /^(-?[\d.]+(?:e[-+]?\d+)?)(?: (\S+))?$/.exec(text) ?? [];
    return value === undefined ? [] : [quantity(antenna, path, Number(value), unit)];
  });
  return [...new Map(all.map((control) => [control.path, control])).values()];
}
