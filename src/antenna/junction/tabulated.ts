/**
 * A junction's S-parameters from a table, which fills as it is read. They are a smooth function of β·a, so the same polynomial
 * gives them at a complex β, and so with the guide's own loss. A workshop's errors reach a junction by that β alone.
 */

import { range } from 'd3-array';
import type { Complex } from '../../numerics/complex.js';
import { add, complex, mul, scale, sub } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import type { Matrix } from '../network/Network.js';
import { matrixOf } from '../network/Network.js';
import { Unresolvable } from '../Unresolvable.js';
import type { JunctionShape } from './solveJunction.js';
import { solveJunction } from './solveJunction.js';
import type { Walls } from './Walls.js';

/** The steps of β·a, of the logarithm of the width, and of a size over the width. The error is then about 1e-3. */
const STEPS = { phase: 0.2, sharpPhase: 0.05, logWidth: 0.06, size: 0.06 };
/** Of β·a. Below, the guide is nearly cut off; above, its second mode reaches too far. */
export const PHASE_RANGE = [0.9, 5] as const;

const nodes = memoize<Matrix>(4000);

/** Lagrange's weights of the nearest `count` whole numbers. */
function stencil(place: Complex, count: number): [node: number, weight: Complex][] {
  const first = Math.floor(place.re) + 1 - count / 2;
  const all = range(first, first + count);
  return all.map((node) => [
    node,
    all.reduce(
      (weight, other) => (other === node ? weight : scale(mul(weight, sub(place, complex(other))), 1 / (node - other))),
      complex(1),
    ),
  ]);
}

export interface Junction {
  /** It differs wherever `shapeOf` does. */
  readonly name: string;
  /** Above this β·a it has a resonance, which needs closer nodes. It is a node of the wider ones too. */
  readonly sharpAbove?: number;
  /** For walls of nearly this width, and one size of its own as a share of the width. */
  shapeOf(walls: Walls, share: number): JunctionShape;
}

/** As a function of its own size's share. `decay` is the guide's γ, in 1/mm. */
export function tabulated(junction: Junction, walls: Walls, decay: Complex): (share?: number) => Matrix {
  const phase = scale(complex(decay.im, -decay.re), walls.solidMm);
  if (!(phase.re > PHASE_RANGE[0] && phase.re < PHASE_RANGE[1]))
    throw new Unresolvable('the guide is too near the cut-off of its first or its second mode for a bend or a divider');
  const step = phase.re > (junction.sharpAbove ?? PHASE_RANGE[1]) ? STEPS.sharpPhase : STEPS.phase;
  const narrowingMm = Number((walls.widthMm - walls.solidMm).toFixed(7));
  const key = JSON.stringify([junction.name, narrowingMm, walls.betweenMm, walls.vias]);
  const mixed = (terms: readonly (readonly [Matrix, Complex])[]): Matrix =>
    matrixOf(terms[0][0].length, (row, column) =>
      terms.reduce((total, [s, weight]) => add(total, mul(s[row][column], weight)), complex(0)),
    );
  const atSize = memoize<Matrix>(100);
  const at = (size: number): Matrix =>
    atSize(size, () =>
      mixed(
        stencil(complex(Math.log(walls.widthMm) / STEPS.logWidth), 2).flatMap(([width, share]) => {
          const widthMm = Math.exp(width * STEPS.logWidth);
          const own = { ...walls, widthMm, solidMm: widthMm - narrowingMm };
          return stencil(scale(phase, 1 / step), 4).map(([node, weight]) => {
            const solve = (): Matrix =>
              solveJunction(own, junction.shapeOf(own, size * STEPS.size), (node * step) / own.solidMm);
            return [
              nodes(`${Math.round((node * step) / STEPS.sharpPhase)} ${width} ${size} ${key}`, solve),
              mul(share, weight),
            ] as const;
          });
        }),
      ),
    );
  return (share) =>
    share === undefined
      ? at(0)
      : mixed(stencil(complex(share / STEPS.size), 4).map(([size, weight]) => [at(size), weight]));
}
