/** Quantities as people type them. */
import { InputError } from '../InputError.js';
import { quoted } from './suggest.js';

const spelled = (factor: number, spellings: string): [string, number][] =>
  spellings.split(' ').map((spelling) => [spelling, factor]);

/** Each kind's units, as factors to the first. */
const KINDS = {
  length: {
    shown: ['mm', 'µm', 'cm', 'm', 'in', 'mil'],
    units: new Map([
      ...spelled(1, 'mm мм millimetre millimetres millimeter millimeters'),
      ...spelled(1e-3, 'um μm мкм micron microns'),
      ...spelled(1e-6, 'nm'),
      ...spelled(10, 'cm см'),
      ...spelled(1000, 'm м'),
      ...spelled(25.4, 'in inch inches " ″ ”'),
      ...spelled(0.0254, 'mil mils thou'),
    ]),
  },
  frequency: {
    shown: ['GHz', 'MHz', 'kHz', 'Hz', 'THz'],
    units: new Map([...spelled(1, 'ghz ггц'), ...spelled(1e-3, 'mhz мгц'), ['khz', 1e-6], ['hz', 1e-9], ['thz', 1000]]),
  },
  angle: {
    shown: ['deg', '°', 'rad', 'mrad'],
    units: new Map([
      ...spelled(1, 'deg degs degree degrees ° º ˚ град'),
      ...spelled(180 / Math.PI, 'rad radian radians'),
      ['mrad', 0.18 / Math.PI],
    ]),
  },
  conductivity: {
    shown: ['S/m', 'MS/m'],
    units: new Map([
      ['s/m', 1],
      ['ms/m', 1e6],
    ]),
  },
  level: { shown: ['dB', 'dBi'], units: new Map(spelled(1, 'db dbi')) },
  number: {
    shown: ['%'],
    units: new Map([
      ['', 1],
      ['%', 0.01],
    ]),
  },
} as const;

export type QuantityKind = keyof typeof KINDS;

const NUMBER_AND_UNIT = /^([+-]?) ?((?:\d{1,3}(?: \d{3})+(?!\d)|\d+)?(?:[.,]\d*)*)(e[+-]?\d+)? ?(.*)$/;

function tidy(text: string): string {
  return text
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('\u00b5', 'μ')
    .trim()
    .toLowerCase();
}

function decimalOf(digits: string, text: string): string {
  const separators = digits.replace(/[^.,]/g, '');
  if (separators.length > 1)
    throw new InputError(`${quoted(text)} has more than one separator. Write it without thousands separators.`);
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [fraction, whole] = [Number(digits.replace(',', '.')), digits.replace(',', '')];
    throw new InputError(
      `${quoted(text)} is ambiguous: the comma could mark decimals or thousands. Write ${fraction} or ${whole}.`,
    );
  }
  return digits.replaceAll(' ', '').replace(',', '.');
}

/** '1/16 in', '1 1/2 in' and '1½ in' as decimals. */
const withoutFraction = (text: string): string =>
  text
    .replace(/[¼-¾⅐-⅞]/, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .trim()
    .replace(/^(?:(\d+)(?: +|-))?(\d+) ?[/⁄] ?([1-9]\d*)(?![\d.,])/, (_, whole = '0', above, below) =>
      String(Number(whole) + above / below),
    );

/** What a bare number may have meant. Where two units are both plausible, both are given. */
function likelyReadings(number: number, kind: QuantityKind): string {
  if (kind === 'frequency')
    return number >= 1e8 ? `'${number / 1e9} GHz'` : number >= 1000 ? `'${number} MHz'` : `'${number} GHz'`;
  const others = { length: number < 0.1 ? 'm' : 'in', angle: Math.abs(number) < 1.6 && 'rad' }[kind as string];
  return `'${number} ${KINDS[kind].shown[0]}'${others && number !== 0 ? ` or '${number} ${others}', whichever you mean` : ''}`;
}

/** Tolerances are written with or without their sign. */
export const withoutPlusMinus = (value: string | number): string | number =>
  typeof value === 'string' ? value.replace(/^\s*(±|\+\s*\/?\s*[-−])/, '') : value;

export const isPercentage = (value: unknown): boolean => typeof value === 'string' && tidy(value).endsWith('%');

/** The value in mm, GHz, degrees, S/m or dB. Throws an InputError that shows the right spelling. */
export function parseQuantity(value: string | number, kind: QuantityKind): number {
  const { shown, units } = KINDS[kind];
  const example = kind === 'number' ? '2.2' : `'2.5 ${shown[0]}'`;
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new InputError(`${value} is not a usable number. Write it like ${example}.`);
  const text = String(value);
  const [, sign, digits = '', exponent = '', unit] =
    (text.length < 100 && NUMBER_AND_UNIT.exec(withoutFraction(tidy(text)))) || [];
  if (!/\d/.test(digits))
    throw new InputError(
      `${quoted(text)} is not a ${kind === 'angle' ? 'valid angle' : kind}. Write it like ${example}.`,
    );
  const number = Number(sign + decimalOf(digits, text) + exponent);
  const factor = (units as ReadonlyMap<string, number>).get(unit);
  if (factor === undefined) {
    if (unit === '') throw new InputError(`${text.trim()} has no unit. Write it like ${likelyReadings(number, kind)}.`);
    if (/\d/.test(unit))
      throw new InputError(
        `${quoted(text)} is not one ${kind}. Write it like ${example}${kind === 'frequency' ? '' : ', or a range as { min, max }'}.`,
      );
    if (kind === 'number') throw new InputError(`${quoted(text)} is not a plain number. Write it like ${example}.`);
    throw new InputError(`${quoted(text)}: ${quoted(unit)} is no unit of ${kind}. Use ${shown.join(', ')}.`);
  }
  // The one unit in which case tells mega from milli by a factor that could pass unseen.
  if (kind === 'conductivity' && text.includes('mS'))
    throw new InputError(`${quoted(text)} is in millisiemens. Write S/m or MS/m.`);
  const scaled = factor === 1 ? number : Number((number * factor).toPrecision(15));
  if (!Number.isFinite(scaled)) throw new InputError(`${quoted(text)} is too large.`);
  return scaled + 0;
}
