/** Numbers and words that the terminal summary and the pages share. */

import type { Antenna, AntennaLayer } from '../analysis/Antenna.js';
import type { Result, Target } from '../synthesis/Result.js';

export const NO_VALUE = '–';

export const figure = (value: number | null | undefined, digits = 4): string =>
  typeof value === 'number' && Number.isFinite(value) ? String(Number(value.toPrecision(digits))) : NO_VALUE;

export function withUnit(value: number | null | undefined, unit: string, digits = 4): string {
  const number = figure(value, digits);
  if (number === NO_VALUE || unit === '') return number;
  return unit === 'deg' ? `${number}°` : `${number} ${unit}`;
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;

/** Control characters would break a terminal line or an SVG file. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

function wantedText({ name, min, max, unit }: Target): string {
  if (min === undefined) return max === undefined ? 'any' : `≤ ${withUnit(max, unit, 6)}`;
  if (max === undefined) return `≥ ${withUnit(min, unit, 6)}`;
  if (name.startsWith('beam from')) return `${withUnit((min + max) / 2, unit, 6)} ± ${withUnit((max - min) / 2, unit)}`;
  return `${withUnit(min, unit, 6)} to ${withUnit(max, unit, 6)}`;
}

/** Name, wanted, achieved, margin and verdict of each target and objective. */
export function targetRows({ targets, objectives, metrics, metricUnits }: Result): string[][] {
  return [
    ...targets.map((target) => [
      target.name,
      wantedText(target),
      withUnit(target.achieved, target.unit, 5),
      withUnit(target.margin, target.unit, 2),
      target.met ? 'met' : 'MISSED',
    ]),
    ...objectives.map(({ name, goal }) => [
      name,
      goal === 'minimize' ? 'least' : 'largest',
      withUnit(metrics[name], metricUnits[name], 5),
      '',
      '',
    ]),
  ];
}

function layerText({ thicknessMm, material, eps, mu, tanDelta, side }: AntennaLayer): string {
  if (thicknessMm === 0) return 'none';
  const constants = [
    `ε = ${figure(eps, 6)}`,
    ...(mu === 1 ? [] : [`μ = ${figure(mu, 6)}`]),
    ...(tanDelta ? [`tan δ = ${figure(tanDelta)}`] : []),
  ];
  const substance = material ? `${material} (${constants.join(', ')})` : constants.join(', ');
  return `${withUnit(thicknessMm, 'mm', 6)} of ${substance}${side ? `, at the ${side === 'far' ? 'far' : 'slotted'} wall` : ''}`;
}

export function designRows({ guide, slot, fill, cover, lengthMm, conductivity }: Antenna): string[][] {
  const layers = (name: string, stack: readonly AntennaLayer[]): string[][] =>
    stack.map((layer, i) => [stack.length > 1 ? `${name} ${i + 1}` : name, layerText(layer)]);
  return [
    ['guide', `${guide.name ? `${guide.name}, ` : ''}${figure(guide.widthMm, 6)} × ${figure(guide.heightMm, 6)} mm`],
    [
      'slot',
      `${withUnit(slot.widthMm, 'mm', 6)} wide in the ${slot.wall} wall, centre ${withUnit(slot.offsetMm, 'mm', 6)} from the edge`,
    ],
    ...layers('fill', fill),
    ...layers('cover', cover),
    ...(lengthMm === undefined ? [] : [['length', withUnit(lengthMm, 'mm', 6)]]),
    ...(conductivity === undefined ? [] : [['walls', `${figure(conductivity / 1e6)} MS/m`]]),
  ];
}

export function verdictText({ status, interrupted, targets, evaluations }: Result): string {
  const missed = targets.filter((target) => !target.met).length;
  const closest = evaluations > 1 ? '; this is the closest design found' : '';
  const verdict =
    status === 'met'
      ? targets.length > 0
        ? 'all targets met'
        : 'solved; the study sets no limits'
      : `unmet: ${missed} of ${targets.length} targets missed${closest}`;
  return interrupted ? `interrupted, best design so far; ${verdict}` : verdict;
}

export const pressedText = ({ pressedBounds }: Result): string =>
  pressedBounds
    .map(({ path, bound, value, unit }) => `${path} at its ${bound} (${withUnit(value, unit, 6)})`)
    .join(', ');

export function yieldText(result: NonNullable<Result['yield']>): string {
  const [low, high] = result.interval;
  return `${percent(result.share)} of ${result.samples} simulated builds meet the targets (95 % interval ${percent(low)} to ${percent(high)})`;
}
