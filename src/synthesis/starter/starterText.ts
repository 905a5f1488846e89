/** A first study as a commented file. */
import type { Study } from '../../study/types.js';

export type StudyFormat = 'json' | 'yaml' | 'module';

const COMMENTS: Readonly<Record<string, string>> = {
  antenna: 'Any value here is fixed, or { min, max }, or { oneOf: [...] }. Quantities carry their unit.',
  guide: 'Inner sizes, or a standard name such as WR-90.',
  slot: "In the narrow wall, and centred unless it has an offset from the wall's edge.",
  thickness: 'Of the slotted wall.',
  width: 'The taper: this many free widths along the slot, joined smoothly.',
  plug: "It slows the slot's own mode, which would otherwise radiate a second beam.",
  absorber: 'It damps that mode, which would otherwise ring between the ends of the slot.',
  fill: 'A dielectric at the far wall, whose taper holds the phase. In place of eps, name a material such as RO3010, or any.',
  cover: 'A protective sheet over the slot.',
  length: 'Of the slot. Without a leadIn, the feed and the load are filled like its ends.',
  leadIn: 'Closed guide at each end, in which the fill grows from nothing.',
  scan: "The beam angle at the two ends of the band: the pattern's true peak.",
  limits: 'They hold over the whole band.',
  maximize: 'Among the designs that meet the scan and the limits, take the one whose least gain is highest.',
};
const SPREAD_OUT: readonly string[] = ['antenna', 'slot'];

export function starterText(study: Study, format: StudyFormat): string {
  const isYaml = format === 'yaml';
  const keyText = (key: string): string => (format === 'json' ? `"${key}"` : key);
  const inline = (value: unknown): string => {
    if (value instanceof Object)
      return `{ ${Object.entries(value)
        .map(([key, item]) => `${keyText(key)}: ${inline(item)}`)
        .join(', ')} }`;
    const json = JSON.stringify(value);
    return format !== 'module' || json.includes("'") ? json : json.replace(/^"|"$/g, "'");
  };
  const lines = (node: object, indent: string): string =>
    Object.entries(node)
      .map(([key, value]) => {
        const comment = COMMENTS[key] ? `${indent}${isYaml ? '#' : '//'} ${COMMENTS[key]}\n` : '';
        return `${comment}${indent}${keyText(key)}:${SPREAD_OUT.includes(key) ? block(value, indent) : ` ${inline(value)}`}`;
      })
      .join(isYaml ? '\n' : ',\n');
  const block = (node: object, indent: string): string => {
    const inner = lines(node, `${indent}  `);
    return isYaml ? `\n${inner}` : ` {\n${inner}${format === 'module' ? ',' : ''}\n${indent}}`;
  };
  if (isYaml) return `${lines(study, '')}\n`;
  if (format === 'json')
    return `${block({ $schema: './node_modules/leaky-synth/dist/study.schema.json', ...study }, '').trim()}\n`;
  return `import { defineStudy } from 'leaky-synth';\n\nexport default defineStudy(${block(study, '').trim()});\n`;
}
