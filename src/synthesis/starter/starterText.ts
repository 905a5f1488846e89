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
  board: "A substrate-integrated waveguide (SIW). The yield assumes a board house's usual tolerances.",
  slots: 'A row in the broad wall.',
  array: 'Rows side by side, with a divider at each end.',
  fill: 'A dielectric at the far wall. It slows the wave, so that the beam scans faster.',
  cover: 'A protective sheet over the slot.',
  length: 'Of the slot.',
  ports: 'The standard guide at both ends.',
  groundPlane: 'The slotted face. Its edges add to the gain at some widths, and take from it at others.',
  leadIn: 'Closed guide at each end, which goes from the port to the size and the fill of the antenna.',
  scan: "The pattern's true peak at the two ends of the band; with law: span, the range that it must cover within the band.",
  tolerances:
    'Three standard deviations, as good work in this band gives. Replace them by what your workshop and supplier promise.',
  limits:
    'They hold over the whole band. The yield is the least share of samples that meet the scan and the other limits.',
  maximize: 'Among the designs that meet the scan and the limits, take the one whose least gain is highest.',
};
const ROW_COMMENTS: Readonly<Record<string, string>> = {
  layout:
    "'alternating' slots lie along the axis, to either side of the centre line in turn. 'pairs' lie across it. A 'serpentine' has one along each run.",
  run: "A run's straight length. It points the beam.",
  wall: 'The metal between two runs.',
  thickness: 'Of the slotted wall.',
  length: 'Of a slot. With knots it changes smoothly along the row.',
  pitch: 'From one slot, or one pair, to the next. It points the beam.',
  displacement: 'From the centre line. The farther out, the more a slot radiates.',
  spacing: "Between a pair's centres. With the difference of their lengths, it cancels the pair's reflection.",
};
const BOARD_COMMENTS: Readonly<Record<string, string>> = {
  thickness: 'Of the laminate, from its stock.',
  width: 'Between the centres of the two rows of vias.',
  roughness: 'RMS, of smooth foil. Order that, or state what you get.',
  vias: "The drill's size, and a pitch of at most twice that. Your board house's limits go under rules.",
};
const COMMENTS_UNDER: Readonly<Record<string, typeof COMMENTS>> = {
  'antenna.slots.': ROW_COMMENTS,
  'antenna.board.': BOARD_COMMENTS,
};
const SPREAD_OUT: readonly string[] = ['antenna', 'antenna.slot', 'antenna.slots', 'antenna.board', 'tolerances'];

export function starterText(study: Study, format: StudyFormat): string {
  const isYaml = format === 'yaml';
  const keyText = (key: string): string => (format === 'json' ? `"${key}"` : key);
  const inline = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
    if (value instanceof Object)
      return `{ ${Object.entries(value)
        .map(([key, item]) => `${keyText(key)}: ${inline(item)}`)
        .join(', ')} }`;
    const json = JSON.stringify(value);
    return format !== 'module' || json.includes("'") ? json : json.replace(/^"|"$/g, "'");
  };
  const lines = (node: object, indent: string, path = ''): string =>
    Object.entries(node)
      .map(([key, value]) => {
        const remark = path.startsWith('tolerances') ? undefined : (COMMENTS_UNDER[path] ?? COMMENTS)[key];
        const comment = remark ? `${indent}${isYaml ? '#' : '//'} ${remark}\n` : '';
        const isSpreadOut = SPREAD_OUT.includes(path + key);
        return `${comment}${indent}${keyText(key)}:${isSpreadOut ? block(value, indent, `${path}${key}.`) : ` ${inline(value)}`}`;
      })
      .join(isYaml ? '\n' : ',\n');
  const block = (node: object, indent: string, path = ''): string => {
    const inner = lines(node, `${indent}  `, path);
    return isYaml ? `\n${inner}` : ` {\n${inner}${format === 'module' ? ',' : ''}\n${indent}}`;
  };
  if (isYaml) return `${lines(study, '')}\n`;
  if (format === 'json')
    return `${block({ $schema: './node_modules/leaky-synth/dist/study.schema.json', ...study }, '').trim()}\n`;
  return `import { defineStudy } from 'leaky-synth';\n\nexport default defineStudy(${block(study, '').trim()});\n`;
}
