/**
 * The spectrum ∫E·exp(j(kx·x + ky·y)) of a row's outer faces, in 1/k0. The slots' points are shared out over a few tracks
 * along the axis, and along each over an even grid, so that a direction costs one sum by Horner's rule.
 */

import { extent, range } from 'd3-array';
import { chebyshevNodes } from '../../numerics/chebyshevInterpolant.js';
import { add, complex, mul, phasor } from '../../numerics/complex.js';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import type { PlaneWave } from '../radiation/SolvedField.js';
import type { RowSolution } from './RowSolution.js';

/** Of the grid, in radians of the slowest wave. Six nodes then share out a point to about 1e-4. */
const PHASE_STEP = 0.5;
const STENCIL = 6;

export class RowAperture {
  /** Each track's x. */
  readonly tracks: readonly number[];
  readonly middle: number;
  private readonly step: number;
  private readonly first: number;
  /** For each track and node, Ex and Ey as (re, im) pairs. */
  private readonly grids: readonly Float64Array[];

  /** It serves wavenumbers up to `slowest`. Without `hasTracks` all points lie on one, which serves kx = 0. */
  constructor({ equation: { slots, stride, outerOffset }, fields }: RowSolution, slowest: number, hasTracks: boolean) {
    const points = slots.map((slot) => slot.smoothPoints);
    const [left = 0, right = 0] = extent(points.flatMap(({ x }) => [...x]));
    const [from = 0, to = 0] = extent(points.flatMap(({ y }) => [...y]));
    const { nodes, weightsAt } = chebyshevNodes(
      left,
      right,
      hasTracks ? Math.ceil(4 + 0.9 * slowest * (right - left)) : 1,
    );
    this.tracks = nodes;
    this.middle = (left + right) / 2;
    this.step = PHASE_STEP / slowest;
    this.first = Math.floor(from / this.step) - STENCIL / 2;
    this.grids = nodes.map(() => new Float64Array(4 * (Math.ceil(to / this.step) - this.first + STENCIL)));
    const stencil = new Float64Array(STENCIL);
    const field = new Float64Array(4);
    slots.forEach(({ xPart, yPart }, slot) => {
      const { x, y, parts, sizes } = points[slot];
      for (let point = 0; point < x.length; point++) {
        field.fill(0);
        for (let axis = 0; axis < 2; axis++) {
          const part = axis ? yPart : xPart;
          for (const { index, weights } of parts[part])
            for (let i = 0; i < 2; i++)
              field[2 * axis + i] += sizes[part] * weights[point] * fields[slot * stride + outerOffset + 2 * index + i];
        }
        const place = y[point] / this.step - this.first;
        const node = Math.floor(place) + 1 - STENCIL / 2;
        lagrangeWeights(place - node, stencil);
        const shares = weightsAt(x[point]);
        for (let track = 0; track < shares.length; track++)
          for (let at = 0; at < 4 * STENCIL; at++)
            this.grids[track][4 * node + at] += shares[track] * stencil[at >> 2] * field[at & 3];
      }
    });
  }

  /** One track's spectrum along the axis. */
  along(track: number, ky: number): PlaneWave {
    const grid = this.grids[track];
    const cos = Math.cos(ky * this.step);
    const sin = Math.sin(ky * this.step);
    let xRe = 0;
    let xIm = 0;
    let yRe = 0;
    let yIm = 0;
    for (let at = grid.length - 4; at >= 0; at -= 4) {
      const nextX = xRe * cos - xIm * sin + grid[at];
      const nextY = yRe * cos - yIm * sin + grid[at + 2];
      xIm = xRe * sin + xIm * cos + grid[at + 1];
      yIm = yRe * sin + yIm * cos + grid[at + 3];
      xRe = nextX;
      yRe = nextY;
    }
    const shift = phasor(ky * this.step * this.first);
    return [mul(complex(xRe, xIm), shift), mul(complex(yRe, yIm), shift)];
  }

  /** With its phase across the wall taken at `middle`. */
  wavesAt(ky: number): (kx: number) => PlaneWave {
    const waves = range(this.tracks.length).map((track) => this.along(track, ky));
    return (kx) =>
      waves.reduce(
        ([ex, ey], wave, track): PlaneWave => {
          const shift = phasor(kx * (this.tracks[track] - this.middle));
          return [add(ex, mul(wave[0], shift)), add(ey, mul(wave[1], shift))];
        },
        [complex(0), complex(0)],
      );
  }
}
