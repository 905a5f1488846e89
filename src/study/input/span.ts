import { InputError } from '../InputError.js';
import { parseQuantity } from './quantity.js';

const BETWEEN = /\s*(?:(?<![a-z])to(?![a-z])|\.{2,3}|…|:|(?<=[^e\s]\s*)[-–—−])\s*/i;

export const isSpan = (text: string): boolean => text.length < 200 && text.trim().split(BETWEEN).length === 2;

/** The two ends of '8 GHz to 11 GHz', '8-11 GHz' or '8..11 GHz'. */
export function parseSpan(text: string, kind: 'frequency' | 'angle'): [from: number, to: number] {
  if (!isSpan(text))
    throw new InputError(`give two ends, such as '${kind === 'angle' ? '60 deg to 30 deg' : '8 GHz to 11 GHz'}'.`);
  const [from, to] = text.trim().split(BETWEEN);
  const unit = /[\d.]$/.test(from) ? to.replace(/^[\d.,\s]+(e[+-]?\d+)?/i, '') : '';
  return [parseQuantity(`${from} ${unit}`.trim(), kind), parseQuantity(to, kind)];
}

/** '60 deg to 30 deg', which may end in 'from broadside' or 'from the axis'. */
export function parseScanText(text: string): { from: number; to: number; measuredFrom?: 'axis' | 'broadside' } {
  const [, angles, origin] =
    /^(.*?)(?:\s+(?:from|off)\s+(?:the\s+)?(axis|broadside))?\s*$/is.exec(text.slice(0, 200)) ?? [];
  const [from, to] = parseSpan(angles, 'angle');
  return { from, to, measuredFrom: origin?.toLowerCase() as 'axis' | 'broadside' | undefined };
}
