/** What a finite plane's edges add between slots along the axis. All are taken as lying on the plane's middle line. */
import { complex } from '../../numerics/complex.js';
import { forEachGaussNode } from '../../numerics/gaussLegendre.js';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import type { Edges } from '../ground/GroundPlane.js';
import type { PointKernel } from './pointKernels.js';
import { ACROSS } from './SlotBasis.js';

/** Of the table, in 1/k0. Only waves faster than light reach the edges, so the kernel is this smooth. */
const STEP = 0.4;

/** Up to `reach` in 1/k0. k0 is in rad/mm. */
export function edgeReactions(edges: Edges, k0: number, reach: number): PointKernel {
  const table = new Float64Array(2 * (Math.ceil(reach / STEP) + 4));
  const pieces = Math.ceil(3 + reach / 8);
  for (let piece = 0; piece < pieces; piece++)
    forEachGaussNode(piece / pieces, (piece + 1) / pieces, 8, (share, weight) => {
      const [sine, ky] = [Math.sin((share * Math.PI) / 2), Math.cos((share * Math.PI) / 2)];
      const { re, im } = edges.admittance(k0 * sine);
      const term = complex((-im * weight * sine) / (2 * k0 * k0), (re * weight * sine) / (2 * k0 * k0));
      // Chebyshev's recurrence gives cos(ky·y) row by row.
      const twice = 2 * Math.cos(ky * STEP);
      for (let at = 0, cos = twice / 2, next = 1; at < table.length; at += 2) {
        table[at] += cos * term.re;
        table[at + 1] += cos * term.im;
        const after = twice * next - cos;
        cos = next;
        next = after;
      }
    });
  const weights = new Float64Array(4);
  const write: PointKernel['write'] = (test, source, out) => {
    for (let row = 0, at = 0; row < test.x.length; row++)
      for (let column = 0; column < source.x.length; column++, at += 6) {
        const place = Math.abs(test.y[row] - source.y[column]) / STEP;
        const first = Math.floor(place);
        lagrangeWeights(1 + place - first, weights);
        let re = 0;
        let im = 0;
        for (let i = 0; i < 4; i++) {
          re += weights[i] * table[2 * (first + i)];
          im += weights[i] * table[2 * (first + i) + 1];
        }
        for (let i = 0; i < 6; i++) out[at + i] = 0;
        out[at + 2 * ACROSS] = re;
        out[at + 2 * ACROSS + 1] = im;
      }
  };
  return { write };
}
