/** A serpentine's runs and bends: for the solver, and as a plan. */

import { max, mean, pairs, range } from 'd3-array';
import { tabulated } from '../../antenna/junction/tabulated.js';
import { gapsOfBend, outerWallOf, uTurn } from '../../antenna/junction/uTurn.js';
import type { Post } from '../../antenna/junction/Walls.js';
import { distinct, guidePitchMm, postDiameterMm, postPitchMm, postsAlong } from '../../antenna/junction/Walls.js';
import { closedNetwork, line } from '../../antenna/network/Network.js';
import type { Runs } from '../../antenna/row/Row.js';
import type { Complex } from '../../numerics/complex.js';
import { exp, mul, scale } from '../../numerics/complex.js';
import type { Corner } from '../../numerics/polygons.js';
import type { Antenna, Serpentine, SlotRow } from '../Antenna.js';
import { squareLengthMm } from '../Antenna.js';
import type { GuidePlan, PlanSetting } from './GuidePlan.js';
import { viaRun } from './viaRun.js';

/** Bend i joins runs i and i + 1, at +y or at −y. */
const sideOf = (bend: number): number => (bend % 2 ? -1 : 1);

/** From the slots' line to both mouths, which lie half a width beyond the farthest end wall. */
const mouthMmOf = ({ walls, bends }: Serpentine): number =>
  (max(bends, ({ tipMm, bendMm }) => tipMm + bendMm) ?? 0) + walls.widthMm / 2;

/** In the guide, from one slot to the next. A bend's share is fitted to `solveJunction`, and serves only to aim a first design. */
export const pathMmOf = ({ walls, bends }: Serpentine): number =>
  mean(bends, ({ tipMm, bendMm }) => 2 * tipMm + walls.solidMm * (1.3 + (2.7 * bendMm) / walls.widthMm - 2.43)) ?? 0;

/** Both ends of every run lie on the slots' line, and its length belongs to the joints. The ports lie half a width inside the mouths. */
export function serpentineRuns({ guide, radiator }: Antenna<SlotRow>, serpentine: Serpentine): Runs {
  const { walls, bends } = serpentine;
  const count = radiator.slots.length;
  return {
    count,
    isLengthwise: true,
    slots: radiator.slots.map((slot, run) => ({
      x: guide.widthMm / 2 + slot.positionMm - run * guidePitchMm(walls),
      y: slot.offsetMm - guide.widthMm / 2,
      length: squareLengthMm(slot),
      width: slot.widthMm,
      run,
    })),
    joints(decay) {
      const along = (lengthMm: number): Complex => exp(scale(decay, -lengthMm));
      const bendOf = tabulated(uTurn(walls), walls, decay);
      const lead = line(1, along(mouthMmOf(serpentine) - guide.widthMm / 2));
      return [
        ...bends.map(({ tipMm, bendMm }, i) => {
          const s = bendOf(bendMm / walls.widthMm).map((row) => row.map((entry) => mul(entry, along(2 * tipMm))));
          return { network: closedNetwork(s, [1, 1]), ends: [i, i + 1].map((run) => 2 * run + 1 - (i % 2)) };
        }),
        { network: lead, ends: [2 * count, 0] },
        { network: lead, ends: [2 * count + 1, 2 * count - 2 + (count % 2)] },
      ];
    },
  };
}

/** Each bend's outer wall from −z to +z, with y from the slots' line. */
const outerWallsOf = ({ walls, bends }: Serpentine): Corner[][] =>
  bends.map(({ tipMm, bendMm }, i) => {
    const [foot, corner] = outerWallOf(walls, bendMm);
    const corners: Corner[] = [[-foot[0], foot[1]], [-corner[0], corner[1]], corner, foot];
    return corners.map(([x, y]) => [(i + 0.5) * guidePitchMm(walls) + x, sideOf(i) * (tipMm + y)]);
  });

/** A wall keeps the vias' own pitch from its tip, since that pitch is part of the guide's width. Its root hides behind the bends' corners. */
function viasOf(serpentine: Serpentine, ringMm: number): Post[] {
  const { walls, bends } = serpentine;
  const [pitchMm, outer, last] = [postPitchMm(walls), outerWallsOf(serpentine), bends.length - 1];
  const lastMm = mouthMmOf(serpentine) - ringMm;
  const rootMm = (...beside: number[]): number =>
    (max(beside, (bend) => outer[bend] && Math.abs(outer[bend][0][1])) ?? 0) + 2 * pitchMm;
  const row = (wall: number, side: number, fromMm: number, toMm: number | 'mouth'): Post[] =>
    (toMm === 'mouth'
      ? viaRun(fromMm + lastMm, pitchMm)
      : range(Math.floor((fromMm + toMm) / pitchMm) + 1).map((i) => i * pitchMm)
    ).map((placeMm) => [(wall + 0.5) * walls.widthMm, side * (fromMm - placeMm), postDiameterMm(walls, pitchMm)]);
  const inner = bends.map(({ tipMm }, i) =>
    row(i, sideOf(i), tipMm, i === 0 || i === last ? 'mouth' : rootMm(i - 1, i + 1)),
  );
  const gaps = gapsOfBend(walls);
  const vias = [
    ...inner.flat(),
    ...row(-1, -1, lastMm, rootMm(0)),
    ...row(last + 1, -sideOf(last), lastMm, rootMm(last)),
    ...outer.flatMap((corners) => pairs(corners).flatMap((edge, i) => postsAlong(walls, edge, gaps[i % 2]))),
  ];
  return distinct(vias);
}

function facesOf(serpentine: Serpentine): Corner[][] {
  const { walls, bends } = serpentine;
  const outer = outerWallsOf(serpentine);
  const faceZ = (run: number, side: number): number => run * guidePitchMm(walls) + (side * walls.widthMm) / 2;
  const endOf = (run: number, side: number, bend: number): number => {
    if (!bends[bend]) return sideOf(Math.abs(bend)) * mouthMmOf(serpentine);
    return side > 0 === (bend === run) ? sideOf(bend) * bends[bend].tipMm : outer[bend][0][1];
  };
  return [
    ...range(bends.length + 1).flatMap((run) =>
      [-1, 1].map((side) => [run - 1, run].map((bend): Corner => [faceZ(run, side), endOf(run, side, bend)])),
    ),
    ...bends.map(({ tipMm }, i) => [faceZ(i, 1), faceZ(i + 1, -1)].map((z): Corner => [z, sideOf(i) * tipMm])),
    ...outer,
  ];
}

export function serpentinePlan(serpentine: Serpentine, { centreMm, ringMm }: PlanSetting): GuidePlan {
  const { walls, bends } = serpentine;
  const mouthMm = mouthMmOf(serpentine);
  const vias = walls.vias ? viasOf(serpentine, ringMm) : [];
  return {
    ports: [0, bends.length].map((run, atLoad) => {
      const side = atLoad ? sideOf(run) : -1;
      return {
        at: [run * guidePitchMm(walls), centreMm + side * mouthMm],
        outward: [0, side],
        setbackMm: ringMm,
      };
    }),
    faces: walls.vias ? [] : facesOf(serpentine).map((face) => face.map(([z, y]) => [z, centreMm + y])),
    vias: vias.map(([z, y, diameterMm]) => [z, centreMm + y, diameterMm]),
  };
}
