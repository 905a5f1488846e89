/** One point of the search, as an antenna in numbers and as a study would state it. */

import type { Antenna, AntennaLayer, Load, LongSlot, Opening, Profile, RowArray } from '../../analysis/Antenna.js';
import { isLongSlot } from '../../analysis/Antenna.js';
import type { BuildErrors } from '../../analysis/asBuilt.js';
import { builtWith } from '../../analysis/asBuilt.js';
import { wallsOf } from '../../analysis/layout/guidePlanOf.js';
import { SHOP } from '../../analysis/milled/milledRules.js';
import { middleOfSlot, profilesOf, sizesAt, withSizes } from '../../analysis/profiles.js';
import type { Absorption, Wall } from '../../antenna/crossSection.js';
import { wavenumber } from '../../antenna/crossSection.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { asList } from '../../study/asList.js';
import type { Material } from '../../study/catalogue/materials.js';
import type { AntennaSpec } from '../../study/types.js';
import { boardParts, type ChosenBoard, ownPlaneOf } from '../board/boardParts.js';
import { type ChosenRow, rowParts } from '../row/rowAntenna.js';
import { arrayOf } from '../row/sizeDividers.js';

export interface Candidate {
  readonly antenna: Antenna;
  /** Where the study knows its errors of making, `antenna` has them, and this is what is ordered. */
  readonly drawn?: Antenna;
  /** In the study's own form, with every value fixed. */
  written(): AntennaSpec;
}

type ChosenLength = number | { readonly profile: readonly number[]; readonly steps?: boolean };

interface ChosenSubstance {
  readonly material?: Material;
  readonly eps?: number;
  readonly mu?: number;
  readonly tanDelta?: number;
}

interface ChosenLayer extends ChosenSubstance {
  readonly side?: 'slot' | 'far';
  readonly thickness: ChosenLength;
}

/** The study's fields with their values chosen, lengths in mm. */
interface Chosen {
  readonly board?: ChosenBoard;
  readonly guide: { readonly name?: string; readonly width: ChosenLength; readonly height: number };
  readonly slots?: ChosenRow;
  readonly array?: { readonly count: number; readonly taper?: 'uniform' | number };
  readonly load?: 'matched' | { readonly reflection: number } | { readonly short: number };
  readonly slot: {
    readonly width: ChosenLength;
    readonly offset?: ChosenLength;
    readonly wall?: Wall;
    readonly thickness?: number;
    readonly plug?: ChosenSubstance;
    readonly absorber?: Absorption & { readonly length: number; readonly material?: Material };
  };
  readonly fill?: ChosenLayer | readonly ChosenLayer[];
  readonly cover?: ChosenLayer | readonly ChosenLayer[];
  readonly length?: number;
  readonly leadIn?: number;
  readonly groundPlane?: { readonly width: number };
  readonly ports?: { readonly name: string; readonly width: number; readonly height: number };
  readonly rules?: { readonly web?: number; readonly wall?: number };
  readonly metal?: { readonly name: string; readonly conductivity?: number };
}

const LENGTH_KEYS: ReadonlySet<string> = new Set([
  'width',
  'height',
  'offset',
  'thickness',
  'length',
  'leadIn',
  'position',
  'pitch',
  'displacement',
  'spacing',
  'difference',
  'copper',
  'roughness',
  'diameter',
  'gap',
  'drill',
  'web',
  'wall',
  'slotToVia',
  'edge',
  'oversize',
  'run',
  'bend',
  'short',
  'shift',
]);

export const unitOfKey = (key: string): string =>
  LENGTH_KEYS.has(key) ? 'mm' : key === 'conductivity' ? 'S/m' : key === 'reflection' || key === 'taper' ? 'dB' : '';

const NEAREST_ZERO = 0.01;

/** A range may run through zero, where the model has no meaning. */
export const awayFromZero = (value: number): number =>
  Math.abs(value) >= NEAREST_ZERO ? value : value < 0 ? -NEAREST_ZERO : NEAREST_ZERO;

const profileOf = (length: ChosenLength): Profile | undefined =>
  typeof length === 'number' ? undefined : { valuesMm: length.profile, steps: length.steps === true };

/** A profile's plain value is filled in once the slot's middle is known. */
const plainOf = (length: ChosenLength): number => (typeof length === 'number' ? length : Number.NaN);

const halfOf = (length: ChosenLength): ChosenLength =>
  typeof length === 'number' ? length / 2 : { ...length, profile: length.profile.map((value) => value / 2) };

function substanceOf(chosen: ChosenSubstance): Pick<AntennaLayer, 'eps' | 'mu' | 'tanDelta' | 'material'> {
  const { eps = 1, mu = 1, tanDelta = 0 } = { ...chosen.material, ...chosen };
  return { eps, mu, tanDelta, material: chosen.material?.name };
}

function layerOf(layer: ChosenLayer, side: AntennaLayer['side']): AntennaLayer {
  const { eps, mu, tanDelta, material } = substanceOf(layer);
  return {
    thicknessMm: plainOf(layer.thickness),
    eps,
    mu,
    tanDelta,
    material,
    side,
    thicknessProfile: profileOf(layer.thickness),
  };
}

function absorberOf({
  length,
  material,
  conductivity,
  tanDelta,
}: NonNullable<Chosen['slot']['absorber']>): Opening['absorber'] {
  if (!material) return { lengthMm: length, conductivity, tanDelta };
  const { name, eps, mu, muTanDelta = 0, spectrum = [{ eps, tanDelta: material.tanDelta, mu, muTanDelta }] } = material;
  return { lengthMm: length, material: name, spectrum, conductivity: conductivity ?? material.conductivity, tanDelta };
}

function longSlotParts({ slot, guide, length }: Chosen): Pick<Antenna, 'radiator' | 'wall' | 'lengthMm'> {
  const { wall = 'narrow', width, thickness, absorber } = slot;
  const offset = slot.offset ?? halfOf(wall === 'narrow' ? guide.height : guide.width);
  const plug = slot.plug && substanceOf(slot.plug);
  const radiator: LongSlot = {
    kind: 'longSlot',
    widthMm: plainOf(width),
    offsetMm: plainOf(offset),
    widthProfile: profileOf(width),
    offsetProfile: profileOf(offset),
    plug: plug && { eps: plug.eps, tanDelta: plug.tanDelta, material: plug.material },
    absorber: absorber && absorberOf(absorber),
  };
  return { radiator, wall: { side: wall, thicknessMm: thickness }, lengthMm: length };
}

function loadFrom({ load }: Chosen): Load | undefined {
  if (typeof load !== 'object') return undefined;
  return 'short' in load
    ? { kind: 'short', distanceMm: load.short }
    : { kind: 'reflection', magnitude: 10 ** (load.reflection / 20), phaseDeg: 0 };
}

function milledWallsOf({ guide, slots, rules }: Chosen): Walls {
  const widthMm = plainOf(guide.width);
  return {
    widthMm,
    solidMm: widthMm,
    betweenMm: slots?.wall ?? rules?.wall ?? Math.max(SHOP.wallMm, slots?.thickness ?? 0),
  };
}

function arrayFrom({ array }: Chosen, walls: Walls, k: number): RowArray | undefined {
  if (!array || array.count === 1) return undefined;
  return arrayOf(walls, array.count, typeof array.taper === 'number' ? array.taper : undefined, k);
}

/** `k` is the wavenumber in an array's guides in the middle of the band, in rad/mm. */
function milledAntennaOf(chosen: Chosen, k: number, walls = milledWallsOf(chosen)): Antenna {
  const { guide, fill, cover, leadIn, ports, groundPlane, metal } = chosen;
  const load = loadFrom(chosen);

  const antenna: Antenna = {
    guide: {
      name: guide.name,
      widthMm: plainOf(guide.width),
      heightMm: guide.height,
      widthProfile: profileOf(guide.width),
    },
    construction: { kind: 'milled', rules: chosen.rules && { webMm: chosen.rules.web, wallMm: chosen.rules.wall } },
    fill: asList(fill).map((layer) => layerOf(layer, layer.side ?? 'far')),
    cover: asList(cover).map((layer) => layerOf(layer, undefined)),
    leadInMm: leadIn,
    ports: ports && { name: ports.name, widthMm: ports.width, heightMm: ports.height },
    groundPlane: groundPlane && { widthMm: groundPlane.width },
    conductivity: metal?.conductivity,
    load,
    ...(chosen.slots ? rowParts(chosen.slots, walls, arrayFrom(chosen, walls, k), load) : longSlotParts(chosen)),
  };
  return isLongSlot(antenna) && profilesOf(antenna).some(Boolean)
    ? withSizes(antenna, sizesAt(antenna, middleOfSlot(antenna)))
    : antenna;
}

function specOf(chosen: Chosen): AntennaSpec {
  const written = (key: string, value: unknown): unknown => {
    if (typeof value === 'number') return unitOfKey(key) ? `${value} ${unitOfKey(key)}` : value;
    if (key === 'profile') return (value as number[]).map((length) => `${length} mm`);
    return (value as { name?: string } | undefined)?.name ?? value;
  };
  return JSON.parse(JSON.stringify(chosen, written));
}

const middleK0 = ([fromGHz, toGHz]: readonly [number, number]): number => wavenumber((fromGHz + toGHz) / 2);

/** Its slots lie in the solid guide that acts as the board does. */
function printedAntennaOf(chosen: Chosen, board: ChosenBoard, bandGHz: readonly [number, number]): Antenna {
  const parts = boardParts(board, bandGHz);
  const thickness = parts.construction.board.copperMm;
  const solid = milledAntennaOf(
    {
      ...chosen,
      guide: { width: parts.guide.widthMm, height: parts.guide.heightMm },
      slot: { ...chosen.slot, wall: 'broad', thickness },
      slots: chosen.slots && { ...chosen.slots, thickness },
    },
    middleK0(bandGHz) * Math.sqrt(parts.fill[0].eps),
    wallsOf(parts),
  );
  return {
    ...solid,
    ...parts,
    groundPlane: solid.groundPlane ?? ownPlaneOf(parts.construction.board, solid, bandGHz[0]),
  };
}

export function candidateOf(values: unknown, bandGHz: readonly [number, number], errors?: BuildErrors): Candidate {
  const chosen = values as Chosen;
  const antenna = chosen.board
    ? printedAntennaOf(chosen, chosen.board, bandGHz)
    : milledAntennaOf(chosen, middleK0(bandGHz));
  const written = (): AntennaSpec => specOf(chosen);
  return errors ? { antenna: builtWith(antenna, errors), drawn: antenna, written } : { antenna, written };
}
