/** The values of an antenna that a workshop can miss. */
import type { Antenna } from './Antenna.js';

/** A ± value, or with `relative` a share of the nominal value. */
type Tolerance = { readonly amount: number; readonly relative: boolean } | undefined;
type LayerTolerances = { readonly thickness?: Tolerance; readonly eps?: Tolerance };

export interface Tolerances {
  readonly guide?: { readonly width?: Tolerance; readonly height?: Tolerance };
  readonly slot?: { readonly width?: Tolerance; readonly offset?: Tolerance };
  readonly fill?: LayerTolerances | LayerTolerances[];
  readonly cover?: LayerTolerances | LayerTolerances[];
  readonly length?: Tolerance;
  readonly samples?: number;
}

export interface Dimension {
  /** Such as 'slot.width' or 'cover[0].eps'. */
  readonly path: string;
  readonly unit: 'mm' | '';
  readonly value: number;
  /** The study's ± value; 0 if it states none. */
  readonly tolerance: number;
  /** `antenna` with this value changed. */
  set(antenna: Antenna, value: number): Antenna;
}

export function dimensionsOf(nominal: Antenna, tolerances: Tolerances = {}): Dimension[] {
  const found: Dimension[] = [];
  const add = (path: string, value: number, stated: Tolerance, set: Dimension['set']): void => {
    const tolerance = stated ? stated.amount * (stated.relative ? Math.abs(value) : 1) : 0;
    found.push({ path, unit: path.endsWith('eps') ? '' : 'mm', value, tolerance, set });
  };
  const { guide, slot, lengthMm } = nominal;
  add('guide.width', guide.widthMm, tolerances.guide?.width, (a, widthMm) => ({
    ...a,
    guide: { ...a.guide, widthMm },
  }));
  add('guide.height', guide.heightMm, tolerances.guide?.height, (a, heightMm) => ({
    ...a,
    guide: { ...a.guide, heightMm },
  }));
  add('slot.width', slot.widthMm, tolerances.slot?.width, (a, widthMm) => ({ ...a, slot: { ...a.slot, widthMm } }));
  add('slot.offset', slot.offsetMm, tolerances.slot?.offset, (a, offsetMm) => ({
    ...a,
    slot: { ...a.slot, offsetMm },
  }));
  for (const stack of ['fill', 'cover'] as const) {
    const stated = tolerances[stack];
    nominal[stack].forEach((layer, i) => {
      if (layer.thicknessMm === 0) return;
      const own = Array.isArray(stated) ? stated[i] : stated;
      const path = nominal[stack].length > 1 ? `${stack}[${i}]` : stack;
      const setter =
        (key: 'thicknessMm' | 'eps'): Dimension['set'] =>
        (a, value) => ({ ...a, [stack]: a[stack].with(i, { ...a[stack][i], [key]: value }) });
      add(`${path}.thickness`, layer.thicknessMm, own?.thickness, setter('thicknessMm'));
      add(`${path}.eps`, layer.eps, own?.eps, setter('eps'));
    });
  }
  if (lengthMm !== undefined && tolerances.length)
    add('length', lengthMm, tolerances.length, (a, value) => ({ ...a, lengthMm: value }));
  return found;
}

/** The value moved by `change`, but never to or through zero. */
export const moved = ({ value }: Dimension, change: number): number =>
  value * Math.max(0.01, 1 + change / (value || 1));
