/** One point of the search, as an antenna in numbers and as a study would state it. */

import type { Antenna, AntennaLayer } from '../analysis/Antenna.js';
import type { Wall } from '../antenna/crossSection.js';
import { asList } from '../study/asList.js';
import type { Material } from '../study/catalogue/materials.js';
import type { AntennaSpec } from '../study/types.js';

export interface Candidate {
  readonly antenna: Antenna;
  /** In the study's own form, with every value fixed. */
  written(): AntennaSpec;
}

interface ChosenLayer {
  readonly side?: 'slot' | 'far';
  readonly thickness: number;
  readonly material?: Material;
  readonly eps?: number;
  readonly mu?: number;
  readonly tanDelta?: number;
}

/** The study's fields with their values chosen, lengths in mm. */
interface Chosen {
  readonly guide: { readonly name?: string; readonly width: number; readonly height: number };
  readonly slot: { readonly width: number; readonly offset?: number; readonly wall?: Wall };
  readonly fill?: ChosenLayer | readonly ChosenLayer[];
  readonly cover?: ChosenLayer | readonly ChosenLayer[];
  readonly length?: number;
  readonly metal?: { readonly name: string; readonly conductivity: number };
}

export const LENGTH_KEYS: ReadonlySet<string> = new Set(['width', 'height', 'offset', 'thickness', 'length']);
const NEAREST_ZERO = 0.01;

/** A range may run through zero, where the model has no meaning. */
export const awayFromZero = (value: number): number =>
  Math.abs(value) >= NEAREST_ZERO ? value : value < 0 ? -NEAREST_ZERO : NEAREST_ZERO;

function layerOf(layer: ChosenLayer, side: AntennaLayer['side']): AntennaLayer {
  const { eps = 1, mu = 1, tanDelta = 0 } = layer.material ?? layer;
  return { thicknessMm: layer.thickness, eps, mu, tanDelta, material: layer.material?.name, side };
}

function antennaOf({ guide, slot, fill, cover, length, metal }: Chosen): Antenna {
  const wall = slot.wall ?? 'narrow';
  return {
    guide: { name: guide.name, widthMm: guide.width, heightMm: guide.height },
    slot: { wall, widthMm: slot.width, offsetMm: slot.offset ?? (wall === 'narrow' ? guide.height : guide.width) / 2 },
    fill: asList(fill).map((layer) => layerOf(layer, layer.side ?? 'far')),
    cover: asList(cover).map((layer) => layerOf(layer, undefined)),
    lengthMm: length,
    conductivity: metal?.conductivity,
  };
}

function specOf(chosen: Chosen): AntennaSpec {
  const written = (key: string, value: unknown): unknown => {
    if (typeof value === 'number') return LENGTH_KEYS.has(key) ? `${value} mm` : value;
    return (value as { name?: string } | undefined)?.name ?? value;
  };
  return JSON.parse(JSON.stringify(chosen, written));
}

export function candidateOf(values: unknown): Candidate {
  const chosen = values as Chosen;
  return { antenna: antennaOf(chosen), written: () => specOf(chosen) };
}
