/**
 * The spectrum ∫E·exp(j(kx·x + ky·y)) of a row's outer faces, in 1/k0. The slots' points are shared out over a few tracks
 * along the axis, and along each over an even grid, whose Fourier transform serves every direction.
 */

import { max, min } from 'd3-array';
import { chebyshevNodes } from '../../numerics/chebyshevInterpolant.js';
import { type Complex, complex, mul, phasor } from '../../numerics/complex.js';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import { once } from '../../numerics/memoize.js';
import { spectrumOf } from '../../numerics/spectrumOf.js';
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
  /** The y at which the transforms take their phase. */
  private readonly centre: number;
  /** For each track, Ex and Ey against the phase from node to node. */
  private readonly spectra: readonly (readonly (() => (phase: number) => Complex)[])[];

  /** It serves wavenumbers up to `slowest`. Without `hasTracks` all points lie on one, which serves kx = 0. */
  constructor({ equation: { slots, stride, outerOffset }, fields }: RowSolution, slowest: number, hasTracks: boolean) {
    const points = slots.map((slot) => slot.smoothPoints);
    const extentOf = (axis: 'x' | 'y'): number[] => [
      min(points, (own) => Math.min(...own[axis])) ?? 0,
      max(points, (own) => Math.max(...own[axis])) ?? 0,
    ];
    const [[left, right], [from, to]] = [extentOf('x'), extentOf('y')];
    const { nodes, weightsAt } = chebyshevNodes(
      left,
      right,
      hasTracks ? Math.ceil(4 + 0.9 * slowest * (right - left)) : 1,
    );
    this.tracks = nodes;
    this.middle = (left + right) / 2;
    this.step = PHASE_STEP / slowest;
    const first = Math.floor(from / this.step) - STENCIL / 2;
    const count = Math.ceil(to / this.step) - first + STENCIL;
    this.centre = (first + (count >> 1)) * this.step;
    const grids = [0, 1].map(() => nodes.map(() => new Float64Array(2 * count)));
    const stencil = new Float64Array(STENCIL);
    slots.forEach(({ xPart, yPart }, slot) => {
      const { x, y, parts, sizes } = points[slot];
      const start = slot * stride + outerOffset;
      for (let point = 0; point < x.length; point++) {
        const place = y[point] / this.step - first;
        const node = Math.floor(place) + 1 - STENCIL / 2;
        lagrangeWeights(place - node, stencil);
        const shares = weightsAt(x[point]);
        for (let axis = 0; axis < 2; axis++) {
          const part = axis ? yPart : xPart;
          let re = 0;
          let im = 0;
          for (let i = 0; i < parts[part].length; i++) {
            const { index, weights } = parts[part][i];
            re += weights[point] * fields[start + 2 * index];
            im += weights[point] * fields[start + 2 * index + 1];
          }
          for (let track = 0; track < shares.length; track++) {
            const grid = grids[axis][track];
            for (let i = 0; i < STENCIL; i++) {
              const weight = sizes[part] * shares[track] * stencil[i];
              grid[2 * (node + i)] += weight * re;
              grid[2 * (node + i) + 1] += weight * im;
            }
          }
        }
      }
    });
    this.spectra = nodes.map((_, track) => grids.map((ofAxis) => once(() => spectrumOf(ofAxis[track]))));
  }

  /** One track's spectrum along the axis: of Ex for `axis` 0, and of Ey for 1. */
  along(track: number, axis: number, ky: number): Complex {
    return mul(this.spectra[track][axis]()(ky * this.step), phasor(ky * this.centre));
  }

  /** With its phase across the wall taken at `middle`. */
  wavesAt(ky: number): (kx: number) => PlaneWave {
    const { tracks, middle } = this;
    const [across, axial] = [0, 1].map((axis) => tracks.map((_, track) => this.along(track, axis, ky)));
    return (kx) => {
      let [xRe, xIm, yRe, yIm] = [0, 0, 0, 0];
      for (let track = 0; track < tracks.length; track++) {
        const cos = Math.cos(kx * (tracks[track] - middle));
        const sin = Math.sin(kx * (tracks[track] - middle));
        xRe += across[track].re * cos - across[track].im * sin;
        xIm += across[track].re * sin + across[track].im * cos;
        yRe += axial[track].re * cos - axial[track].im * sin;
        yIm += axial[track].re * sin + axial[track].im * cos;
      }
      return [complex(xRe, xIm), complex(yRe, yIm)];
    };
  }
}
