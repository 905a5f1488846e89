/** A divider from one guide into two. The guide comes from −y, widens from y = 0, and a septum then splits it. */

import { range } from 'd3-array';
import type { Corner } from '../../numerics/polygons.js';
import { lengthOf } from '../../numerics/polygons.js';
import type { JunctionPort, JunctionShape } from './solveJunction.js';
import type { Junction } from './tabulated.js';
import type { Post, Walls } from './Walls.js';
import { gapsAlong, postDiameterMm, postPitchMm, postsAlong } from './Walls.js';

/**
 * In guide widths: the length over which it widens, the place of the septum's tip, and the length of a slanting tip.
 * An equal one reflects about −24 dB for β·a from 3 to 4. */
export const DIVIDER = { taper: 0.6, tip: 1.22, slant: 0.8 };

/** Of β·a. The third mode is trapped in the wide part, and at 4.55 it reflects everything. */
const TRAPPED_ABOVE = 4;

/** The corners at +x: where the guide begins to widen, where it has its full width, and the septum's tip. */
export function dividerCorners({ widthMm }: Walls, septumMm: number): [neck: Corner, shoulder: Corner, tip: Corner] {
  return [
    [widthMm / 2, 0],
    [widthMm + septumMm / 2, DIVIDER.taper * widthMm],
    [septumMm / 2, DIVIDER.tip * widthMm],
  ];
}

/** Along which the septum of an unequal divider returns from its tip to the middle, in mm. */
export const slantMm = ({ widthMm }: Walls, lean: number): number => (lean ? DIVIDER.slant * widthMm : 0);

function equalShape(walls: Walls, septumMm: number, gaps: number): JunctionShape {
  const [neck, shoulder, tip] = dividerCorners(walls, septumMm);
  const face: Post[] = walls.vias ? [[...tip, walls.vias.diameterMm]] : postsAlong(walls, [[-tip[0], tip[1]], tip]);
  return {
    posts: [...postsAlong(walls, [neck, shoulder], gaps), ...face.filter(([x]) => x > -1e-9)],
    ports: [
      { at: [0, 0], outward: -1, wallEnds: [neck] },
      { at: [(walls.widthMm + septumMm) / 2, tip[1]], outward: 1, wallEnds: [shoulder, tip] },
    ],
  };
}

function unequalShape(walls: Walls, septumMm: number, gaps: number, lean: number): JunctionShape {
  const [neck, shoulder, tip] = dividerCorners(walls, septumMm);
  const portMm = tip[1] + slantMm(walls, lean);
  const pitchMm = postPitchMm(walls);
  const sides = [-1, 1].map((side) => {
    const [from, to] = [neck, shoulder].map(([x, y]): Corner => [side * x, y]);
    const point: Corner = [side * tip[0] + lean * walls.widthMm, tip[1]];
    // The septum keeps its posts' pitch, and so its last one lies within a pitch of the port.
    const septum = range(0, portMm - tip[1] + pitchMm, pitchMm).map(
      (alongMm): Post => [
        side * tip[0] + lean * walls.widthMm * Math.max(0, 1 - alongMm / (portMm - tip[1])),
        tip[1] + alongMm,
        postDiameterMm(walls, pitchMm),
      ],
    );
    const [rootX, rootY] = septum[septum.length - 1];
    const port: JunctionPort = {
      at: [(side * (walls.widthMm + septumMm)) / 2, portMm],
      outward: 1,
      wallEnds: [to, [rootX, rootY]],
    };
    return { from, point, port, posts: [...postsAlong(walls, [from, to], gaps), ...septum] };
  });
  const face =
    walls.vias || septumMm === 0
      ? []
      : postsAlong(
          walls,
          sides.map(({ point }) => point),
        );
  return {
    posts: [...sides.flatMap(({ posts }) => posts), ...face],
    ports: [{ at: [0, 0], outward: -1, wallEnds: sides.map(({ from }) => from) }, ...sides.map(({ port }) => port)],
    isLopsided: true,
  };
}

/**
 * Port 0 is the common one, at y = 0. Ports 1 and 2 lie at −x and +x, where the septum has reached the middle. Its tip lies `lean`
 * widths toward +x, and so gives port 1 more of the power.
 */
export function yDivider(design: Walls, septumMm: number, lean = 0): Junction {
  const [from, to] = dividerCorners(design, septumMm);
  const gaps = gapsAlong(design, lengthOf([from, to]));
  return {
    name: `divider ${septumMm} ${gaps} ${lean}`,
    sharpAbove: TRAPPED_ABOVE,
    shapeOf: (walls) => (lean ? unequalShape(walls, septumMm, gaps, lean) : equalShape(walls, septumMm, gaps)),
  };
}
