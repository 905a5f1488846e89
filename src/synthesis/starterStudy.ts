/** A commented first study for a band and a scan range. */
import { wavenumber } from '../antenna/crossSection.js';
import { findGuide } from '../study/catalogue/guides.js';
import { placed, refuse } from '../study/InputError.js';
import { parseQuantity } from '../study/input/quantity.js';
import type { Study } from '../study/types.js';
import { planStudy } from './Plan.js';

export interface StarterRequest {
  readonly name: string;
  readonly band: string;
  readonly scan: string;
  readonly guide?: string;
}

/** '8 GHz to 11 GHz', '8-11 GHz' or '8..11 GHz'. */
function parseSpan(text: string, kind: 'frequency' | 'angle', flag: string): [number, number] {
  const parts = text.trim().split(/\s*(?:\bto\b|\.{2,3}|:|(?<=[^e\s]\s*)[-–—−])\s*/i);
  if (parts.length !== 2)
    refuse(flag, `give two ends, such as "${kind === 'angle' ? '60 deg to 30 deg' : '8 GHz to 11 GHz'}".`);
  const unit = /[\d.]$/.test(parts[0]) ? parts[1].replace(/^[\d.,\s]+/, '') : '';
  try {
    return [parseQuantity(`${parts[0]} ${unit}`.trim(), kind), parseQuantity(parts[1], kind)];
  } catch (error) {
    throw placed(flag, error);
  }
}

/** Sizes are in wavelengths at the band's low end, where a useful guide is a little over half of one wide. */
function starterStudy({ name, band, scan, guide }: StarterRequest): Study {
  const [lowGHz, highGHz] = parseSpan(band, 'frequency', '--band');
  const [fromDeg, toDeg] = parseSpan(scan, 'angle', '--scan');
  const wavelengthMm = (2 * Math.PI) / wavenumber(lowGHz > 0 ? lowGHz : 1);
  const mm = (wavelengths: number): string => `${Number((wavelengths * wavelengthMm).toPrecision(2))} mm`;
  const standard = guide === undefined ? undefined : findGuide(guide);
  const height = standard ? standard.heightMm / wavelengthMm : 0.25;
  return {
    name,
    antenna: {
      guide: standard?.name ?? guide ?? { width: { min: mm(0.35), max: mm(0.95) }, height: mm(height) },
      slot: { width: { min: mm(0.05 * height), max: mm(0.5 * height) } },
      fill: {
        side: { oneOf: ['far', 'slot'] },
        thickness: { min: '0 mm', max: mm(1.2 * height) },
        eps: { min: 1.2, max: 10.2 },
      },
      cover: { thickness: { min: mm(0.005), max: mm(0.08) }, eps: { min: 2, max: 10 } },
      length: mm(20),
    },
    band: { from: `${lowGHz} GHz`, to: `${highGHz} GHz`, points: 13 },
    scan: { from: `${fromDeg} deg`, to: `${toDeg} deg`, measuredFrom: 'axis', tolerance: '0.25 deg' },
    limits: { leakedPower: { min: 0.9 } },
    minimize: 'scanNonlinearity',
    seed: 1,
  };
}

const COMMENTS: Readonly<Record<string, string>> = {
  antenna: 'Any value here is fixed, or { min, max }, or { oneOf: [...] }. Quantities carry their unit.',
  guide: 'Inner sizes, or a standard name such as WR-90.',
  slot: "In the narrow wall, and centred unless it has an offset from the wall's edge.",
  fill: 'A dielectric at the far wall or at the slot. In place of eps, name a material such as RO3010, or any.',
  cover: 'A protective sheet over the slot.',
  scan: 'The beam angle at the two ends of the band.',
  limits: 'Leak at least 90 % of the power at every frequency.',
  minimize: 'Among the designs that meet the scan and the limits, take the straightest scan.',
};

/** The study's file. It has been checked, so an impossible request is refused here. */
export function starterText(request: StarterRequest, format: 'json' | 'module'): string {
  const study = starterStudy(request);
  planStudy(study);
  const isJson = format === 'json';
  const keyText = (key: string): string => (isJson ? `"${key}"` : key);
  const inline = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
    if (value instanceof Object)
      return `{ ${Object.entries(value)
        .map(([key, item]) => `${keyText(key)}: ${inline(item)}`)
        .join(', ')} }`;
    const json = JSON.stringify(value);
    return isJson || json.includes("'") ? json : json.replace(/^"|"$/g, "'");
  };
  const block = (node: object, indent: string): string => {
    const lines = Object.entries(node).map(([key, value]) => {
      const comment = COMMENTS[key] ? `${indent}  // ${COMMENTS[key]}\n` : '';
      return `${comment}${indent}  ${keyText(key)}: ${key === 'antenna' ? block(value, `${indent}  `) : inline(value)}`;
    });
    return `{\n${lines.join(',\n')}${isJson ? '' : ','}\n${indent}}`;
  };
  if (isJson) return `${block({ $schema: './node_modules/leaky-synth/dist/study.schema.json', ...study }, '')}\n`;
  return `import { defineStudy } from 'leaky-synth';\n\nexport default defineStudy(${block(study, '')});\n`;
}
