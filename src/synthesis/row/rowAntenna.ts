/** From a study's `slots`, with their values chosen, to each slot in numbers. Lengths are in mm. */

import { max, range } from 'd3-array';
import type { Antenna, Arrangement, Load, RowArray, RowPost, RowSlot, Serpentine } from '../../analysis/Antenna.js';
import { USUAL_BEND } from '../../antenna/junction/uTurn.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import { clamp } from '../../numerics/clamp.js';
import { monotoneCubic } from '../../numerics/monotoneCubic.js';

type Varying = number | { readonly profile: readonly number[]; readonly steps?: boolean };
type Place = Pick<RowSlot, 'positionMm' | 'offsetMm' | 'lengthMm' | 'widthMm'>;

export interface ChosenRow {
  readonly thickness?: number;
  readonly width?: number;
  readonly ends?: RowSlot['ends'];
  readonly layout?: 'alternating' | 'pairs' | 'serpentine';
  readonly run?: Varying;
  readonly bend?: Varying;
  readonly wall?: number;
  readonly count?: number;
  readonly length?: Varying;
  readonly pitch?: Varying;
  readonly displacement?: Varying;
  readonly spacing?: Varying;
  readonly difference?: Varying;
  readonly posts?: Readonly<Record<'diameter' | 'displacement' | 'shift', Varying>>;
  readonly direction?: RowSlot['direction'];
  readonly list?: readonly {
    readonly position: number;
    readonly offset?: number;
    readonly length: number;
    readonly width?: number;
  }[];
}

/** The value at each of `count` slots or pairs, from the first to the last. */
function readOff(value: Varying | undefined, count: number): number[] {
  if (typeof value !== 'object') return new Array(count).fill(value ?? 0);
  const { profile, steps } = value;
  if (steps)
    return range(count).map(
      (i) => profile[clamp(Math.floor(((i + 0.5) / count) * profile.length), 0, profile.length - 1)],
    );
  const curve = monotoneCubic(profile);
  return range(count).map((i) => curve(count > 1 ? i / (count - 1) : 0.5));
}

function laidOut(row: ChosenRow, spanMm: number): Place[] {
  const { count = 1, width: widthMm = 0 } = row;
  const [lengths, pitches, displacements, spacings, differences] = [
    row.length,
    row.pitch,
    row.displacement,
    row.spacing,
    row.difference,
  ].map((value) => readOff(value, count));
  const centres = [spacings[0] / 2];
  for (const pitchMm of pitches.slice(0, -1)) centres.push(centres[centres.length - 1] + pitchMm);
  return centres.flatMap((centreMm, i) =>
    row.layout === 'pairs'
      ? [-0.5, 0.5].map((side) => ({
          positionMm: centreMm + side * spacings[i],
          offsetMm: spanMm / 2,
          lengthMm: lengths[i] + side * differences[i],
          widthMm,
        }))
      : [{ positionMm: centreMm, offsetMm: spanMm / 2 + (-1) ** i * displacements[i], lengthMm: lengths[i], widthMm }],
  );
}

/** A run's two ends each share their bend with a neighbour, so they lie at the mean of the two runs. */
function folded(row: ChosenRow, walls: Walls): { places: Place[]; arrangement: Serpentine } {
  const { count = 2, width: widthMm = 0 } = row;
  const [lengths, displacements, runs] = [row.length, row.displacement, row.run].map((value) => readOff(value, count));
  const bends = readOff(row.bend ?? USUAL_BEND * walls.widthMm, count - 1).map((bendMm, i) => ({
    tipMm: (runs[i] + runs[i + 1]) / 4,
    bendMm,
  }));
  return {
    places: lengths.map((lengthMm, i) => ({
      positionMm: i * guidePitchMm(walls) + displacements[i],
      offsetMm: walls.solidMm / 2,
      lengthMm,
      widthMm,
    })),
    arrangement: { kind: 'serpentine', walls, bends },
  };
}

/** Each lies across the centre line from its slot. Those of centred slots take the two sides in turn. */
function postsBeside(slots: readonly RowSlot[], posts: NonNullable<ChosenRow['posts']>, spanMm: number): RowPost[] {
  const [diameters, displacements, shifts] = [posts.diameter, posts.displacement, posts.shift].map((value) =>
    readOff(value, slots.length),
  );
  return slots.map(({ positionMm, offsetMm }, i) => ({
    positionMm: positionMm + shifts[i],
    offsetMm: spanMm / 2 - (Math.sign(offsetMm - spanMm / 2) || (-1) ** i) * displacements[i],
    diameterMm: diameters[i],
  }));
}

export function rowParts(
  row: ChosenRow,
  walls: Walls,
  array?: RowArray,
  load?: Load,
): Pick<Antenna, 'radiator' | 'wall' | 'lengthMm'> {
  const spanMm = walls.solidMm;
  const direction = row.direction ?? (row.layout === 'alternating' ? 'along' : 'across');
  const serpentine = row.layout === 'serpentine' ? folded(row, walls) : undefined;
  const arrangement: Arrangement | undefined = serpentine?.arrangement ?? array;
  const places =
    row.list?.map(({ position, offset = spanMm / 2, length, width = row.width ?? 0 }) => ({
      positionMm: position,
      offsetMm: offset,
      lengthMm: length,
      widthMm: width,
    })) ??
    serpentine?.places ??
    laidOut(row, spanMm);
  const slots = places.map((place): RowSlot => ({ ...place, direction, ends: row.ends ?? 'square' }));
  const posts = row.posts && postsBeside(slots, row.posts, spanMm);
  const reachesMm = [
    ...slots.map((slot) => (direction === 'along' ? slot.lengthMm : slot.widthMm) / 2),
    ...(posts ?? []).map((post, i) => Math.abs(post.positionMm - slots[i].positionMm) + post.diameterMm / 2),
  ];
  // Half the guide's width past the last slot or post, its near field has died.
  const runOutMm = (max(reachesMm) ?? 0) + spanMm / 2;
  return {
    radiator: {
      kind: 'row',
      slots,
      posts,
      runOutMm: load?.kind === 'short' ? Math.max(runOutMm, load.distanceMm + spanMm / 4) : runOutMm,
      arrangement,
    },
    wall: { side: 'broad', thicknessMm: row.thickness },
    lengthMm: max(slots, ({ positionMm }) => positionMm),
  };
}
