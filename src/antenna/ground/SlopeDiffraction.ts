/**
 * A plane's two edges, for slots across the axis. Their field along an edge vanishes on the plane, so the edges answer only to its
 * slope. By reciprocity, each adds the fringe part of the current that a plane wave drives on Sommerfeld's half-plane, at the slots.
 */

import type { Complex } from '../../numerics/complex.js';
import { complex, div, mul, phasor, scale } from '../../numerics/complex.js';
import type { PolarField } from '../radiation/throughCover.js';
import type { EdgeEffect } from './EdgeRadiation.js';

/** In radians from the slots to an edge. Toward the axis the phase shrinks, one bounce no longer describes the plane, and the term is held. */
const LEAST_PHASE = 1.5;

/**
 * `phase` is kt·d, and `angle` lies between the plane and the ray. The current on an infinite plane is sin(angle) in this unit. Fresnel's
 * integral is cut after two terms of its continued fraction.
 */
export function fringeCurrent(phase: number, angle: number): Complex {
  const size = Math.sin(angle / 2) / Math.sqrt(2 * Math.PI * phase);
  return div(scale(phasor(-phase - Math.PI / 4), size), complex(3, 4 * phase * Math.cos(angle / 2) ** 2));
}

export class SlopeDiffraction implements EdgeEffect {
  /** k0 is in rad/mm. The slots are taken as lying on the plane's middle line. */
  constructor(
    private readonly k0: number,
    private readonly widthMm: number,
  ) {}

  /** The edges' share is faded toward the plane, where the slots' own field has its null. */
  fieldAt(theta: number, phi: number, [alongTheta, alongPhi]: PolarField): PolarField {
    const phase = (this.k0 * Math.sin(theta) * this.widthMm) / 2;
    const fromEdge = (side: number): Complex =>
      mul(fringeCurrent(Math.max(LEAST_PHASE, phase), Math.PI / 2 + side * phi), phasor(side * phase * Math.sin(phi)));
    const near = fromEdge(1);
    const far = fromEdge(-1);
    const factor = complex(1 + (near.re + far.re) * Math.cos(phi), (near.im + far.im) * Math.cos(phi));
    return [mul(alongTheta, factor), alongPhi];
  }

  intensityInScanPlane(sine: number, _ky: number, infinite: Float64Array): number {
    const { re, im } = fringeCurrent(Math.max(LEAST_PHASE, (this.k0 * sine * this.widthMm) / 2), Math.PI / 2);
    return (
      (infinite[0] ** 2 + infinite[1] ** 2) * ((1 + 2 * re) ** 2 + (2 * im) ** 2) + infinite[2] ** 2 + infinite[3] ** 2
    );
  }

  /** They move power between directions, and hardly change its sum. */
  addedOverCone(): number {
    return 0;
  }
}
