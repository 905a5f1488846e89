import type { Post, Walls } from '../../antenna/junction/Walls.js';
import { postDiameterMm, postPitchMm, postsAlong } from '../../antenna/junction/Walls.js';
import type { Corner } from '../../numerics/polygons.js';
import type { Antenna, SlotRow } from '../Antenna.js';
import { arrangementOf, isPrinted, postsOf } from '../Antenna.js';
import { mouthDistanceMm, viaRingMm } from '../board/launchLengths.js';
import type { GuidePlan, PlanSetting } from './GuidePlan.js';
import { arrayPlan } from './rowArray.js';
import { serpentinePlan } from './serpentine.js';
import { viaRun } from './viaRun.js';

export function wallsOf({ guide, construction }: Pick<Antenna, 'guide' | 'construction'>, betweenMm = 0): Walls {
  if (construction.kind === 'milled') return { widthMm: guide.widthMm, solidMm: guide.widthMm, betweenMm };
  const { widthMm, viaDiameterMm, viaPitchMm } = construction.board;
  return { widthMm, solidMm: guide.widthMm, betweenMm: 0, vias: { diameterMm: viaDiameterMm, pitchMm: viaPitchMm } };
}

function straightPlan(antenna: Antenna, { centreMm, ringMm }: PlanSetting): GuidePlan {
  const { lengthMm = 0, load } = antenna;
  const walls = wallsOf(antenna);
  const mouths = [-mouthDistanceMm(antenna), lengthMm + mouthDistanceMm(antenna)];
  const sides = [-0.5, 0.5].map((side) => centreMm + side * walls.widthMm);
  const pitchMm = postPitchMm(walls);
  // The rows of vias are centred between the mouths.
  const reachMm = (mouths[1] - mouths[0]) / 2 - ringMm;
  const firstMm = ((Math.floor((2 * reachMm) / pitchMm) % 2) * pitchMm) / 2;
  const half = walls.vias ? viaRun(reachMm - firstMm, pitchMm).map((placeMm) => firstMm + placeMm) : [];
  const mirrored = half.filter((placeMm) => placeMm > 0).map((placeMm) => -placeMm);
  const places = [...mirrored.reverse(), ...half].map((placeMm) => lengthMm / 2 + placeMm);
  const shortZ = load?.kind === 'short' ? [lengthMm + load.distanceMm + (walls.widthMm - walls.solidMm) / 2] : [];
  const shorts = shortZ.map((z) => sides.map((y): Corner => [z, y]));
  return {
    ports: mouths.map((z, atLoad) => ({
      at: [z, centreMm],
      outward: [atLoad ? 1 : -1, 0],
      setbackMm: ringMm,
    })),
    faces: walls.vias ? [] : [...sides.map((y) => mouths.map((z): Corner => [z, y])), ...shorts],
    vias: walls.vias
      ? [
          ...sides.flatMap((y) => places.map((z): Post => [z, y, postDiameterMm(walls, pitchMm)])),
          ...shorts.flatMap((short) => postsAlong(walls, short).slice(1, -1)),
        ]
      : [],
  };
}

/** The antenna must have a length. */
export function guidePlanOf(antenna: Antenna): GuidePlan {
  const board = isPrinted(antenna) ? antenna.construction.board : undefined;
  const setting = {
    centreMm: antenna.guide.widthMm / 2,
    ringMm: board ? viaRingMm(board) : 0,
  };
  const arrangement = arrangementOf(antenna);
  if (!arrangement) {
    const plan = straightPlan(antenna, setting);
    const posts = postsOf(antenna).map(
      ({ positionMm, offsetMm, diameterMm }): Post => [positionMm, offsetMm, diameterMm],
    );
    return { ...plan, vias: [...plan.vias, ...posts] };
  }
  return arrangement.kind === 'serpentine'
    ? serpentinePlan(arrangement, setting)
    : arrayPlan(antenna as Antenna<SlotRow>, arrangement, setting);
}
