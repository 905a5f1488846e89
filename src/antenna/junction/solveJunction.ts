/**
 * The S-parameters of a junction in the plane. Most are their own mirror image about x = 0, and are solved by half. Each port's guide goes on along y
 * and is closed. A line source in it drives the junction, and two readings on its centre line give the wave each way.
 */

import { range } from 'd3-array';
import { ComplexFactors } from '../../numerics/ComplexFactors.js';
import type { Complex } from '../../numerics/complex.js';
import { add, asPairs, mul, phasor, scale, sub } from '../../numerics/complex.js';
import type { Corner } from '../../numerics/polygons.js';
import type { Matrix } from '../network/Network.js';
import { pairAt } from '../spectral/guideTerm.js';
import { fieldAmongPosts } from './fieldAmongPosts.js';
import type { Post, Walls } from './Walls.js';
import { distinct, postDiameterMm, postPitchMm, postsAlong } from './Walls.js';

export interface JunctionPort {
  /** On its guide's centre line, at its reference plane. Unless x is 0, its image is a port too. */
  readonly at: Corner;
  /** Along y, away from the junction. */
  readonly outward: 1 | -1;
  /** The last post of each of its walls with x ≥ 0. They go on from there. */
  readonly wallEnds: readonly Corner[];
}

export interface JunctionShape {
  /** Those with x ≥ 0. */
  readonly posts: readonly Post[];
  readonly ports: readonly JunctionPort[];
  /** It has no mirror image, and lists every post, port and wall. */
  readonly isLopsided?: boolean;
}

/** In guide widths from the reference plane. The third mode has died at both readings, and the second is zero there. */
const STUB = { probes: [0.7, 1], source: 1.7, end: 2 };
/** With fewer harmonics on a via, a guide comes out 8 µm too wide. A pin is thin enough for one. */
const VIA_HARMONICS = 2;

function stubOf(walls: Walls, { at: [x, y], outward, wallEnds }: JunctionPort): Post[] {
  const pitchMm = postPitchMm(walls);
  const diameterMm = postDiameterMm(walls, pitchMm);
  const endMm = STUB.end * walls.widthMm;
  const sides = wallEnds.flatMap(([wallX, wallY]) =>
    range(1, (endMm - outward * (wallY - y)) / pitchMm + 1).map(
      (i): Post => [wallX, wallY + outward * i * pitchMm, diameterMm],
    ),
  );
  const end = postsAlong(
    walls,
    [-0.5, 0.5].map((side): Corner => [x + side * walls.widthMm, y + outward * endMm]),
  );
  return [...sides, ...end.slice(1, -1)];
}

/** With `beta` in rad/mm. Each port off the mirror plane comes twice: its image first. */
export function solveJunction(walls: Walls, shape: JunctionShape, beta: number): Matrix {
  const stubs = shape.ports.flatMap((port) => stubOf(walls, port)).filter(([x]) => shape.isLopsided || x > -1e-9);
  const posts = distinct([...shape.posts, ...stubs]);
  const k = Math.hypot(beta, Math.PI / walls.solidMm);
  const placed = ({ at: [x, y], outward }: JunctionPort, widths: number): Corner => [
    x,
    y + outward * widths * walls.widthMm,
  ];
  const [near, far] = STUB.probes.map((widths) => beta * widths * walls.widthMm);
  const isPaired = ({ at }: JunctionPort): boolean => !shape.isLopsided && at[0] > 0;

  /** Between the ports with x ≥ 0, in volts: leaving = S·entering. */
  const halfOf = (parity: 1 | 0 | -1): ((to: JunctionPort, from: JunctionPort) => Complex) => {
    const ports = shape.ports.filter((port) => parity >= 0 || isPaired(port));
    const readings = fieldAmongPosts(
      { posts, harmonics: walls.vias ? VIA_HARMONICS : 0, k, parity },
      ports.map((port) => placed(port, STUB.source)),
      ports.flatMap((port) => STUB.probes.map((widths) => placed(port, widths))),
    );
    // A reading is entering·exp(jβs) + leaving·exp(−jβs). Both waves lack the same factor here.
    const waves = (sign: number): Complex[][] =>
      readings.map((fields) =>
        ports.map((_, i) =>
          scale(sub(mul(fields[2 * i], phasor(-sign * far)), mul(fields[2 * i + 1], phasor(-sign * near))), sign),
        ),
      );
    const [entering, leaving] = [waves(1), waves(-1)];
    const factors = new ComplexFactors(asPairs(entering.flat()), ports.length);
    const rows = ports.map((_, to) =>
      factors.solve(Float64Array.from(leaving.flatMap((row) => [row[to].re, row[to].im]))),
    );
    return (to, from) => pairAt(rows[ports.indexOf(to)], 2 * ports.indexOf(from));
  };
  const even = halfOf(shape.isLopsided ? 0 : 1);
  const odd = shape.ports.some(isPaired) ? halfOf(-1) : even;
  const all = shape.ports.flatMap((port) => (isPaired(port) ? [-1, 1] : [0]).map((side) => ({ port, side })));
  return all.map((to) =>
    all.map((from) => {
      const sides = to.side * from.side;
      const shared = scale(even(to.port, from.port), from.side ? 0.5 : 1);
      return sides ? add(shared, scale(odd(to.port, from.port), sides / 2)) : shared;
    }),
  );
}
