/** The slot's far field on a ground plane of finite width. The edges answer to its voltage alone, as to a narrow slot. */

import { sum } from 'd3-array';
import { abs2, add, type Complex, complex, mul, phasor, scale, sub } from '../../numerics/complex.js';
import type { PolarField } from '../radiation/throughCover.js';
import type { Edges } from './GroundPlane.js';
import { groundWave } from './groundWave.js';

/** A line along the plane, and the spectrum of the voltage that it carries. */
export interface FedTrack {
  readonly centreMm: number;
  readonly edges: Edges;
  spectrum(ky: number): Complex;
}

/** What a plane's edges do to the far field. */
export interface EdgeEffect {
  fieldAt(theta: number, phi: number, infinite: PolarField, middleMm: number): PolarField;
  /** The squared size of that at φ = 0, by the sine and the cosine of θ, and from (re, im) pairs. The search for lobes spends its time here. */
  intensityInScanPlane(sine: number, ky: number, infinite: Float64Array): number;
  addedOverCone(theta: number): number;
}

export class EdgeRadiation implements EdgeEffect {
  private readonly halfWidthMm: number;
  /** Of the cover's slowest surface wave, in rad/mm. */
  private readonly decay: number;
  private readonly ahead: readonly ((kt: number) => Complex)[];

  /** k0 is in rad/mm, and `slowest` is that wave's kt over k0. */
  constructor(
    private readonly k0: number,
    widthMm: number,
    slowest: number,
    private readonly tracks: readonly FedTrack[],
  ) {
    this.halfWidthMm = widthMm / 2;
    this.decay = k0 * Math.sqrt(slowest ** 2 - 1);
    this.ahead = tracks.map(({ edges }) => edges.toward(0));
  }

  /**
   * `infinite` is the field toward θ and φ on an infinite ground plane, with its phase taken at `middleMm`. What the cover and
   * the slot's width add to a narrow slot's field fades toward the plane, where the edges decide.
   */
  fieldAt(theta: number, phi: number, infinite: PolarField, middleMm: number): PolarField {
    const sine = Math.sin(theta);
    const ky = Math.cos(theta);
    const kt = this.k0 * sine;
    const kx = kt * Math.sin(phi);
    let narrowRe = 0;
    let narrowIm = 0;
    let edgedRe = 0;
    let edgedIm = 0;
    for (const { centreMm, edges, spectrum } of this.tracks) {
      const own = mul(scale(spectrum(ky), sine), phasor(kx * (centreMm - middleMm)));
      const edged = mul(own, edges.toward(phi)(kt));
      narrowRe += own.re;
      narrowIm += own.im;
      edgedRe += edged.re;
      edgedIm += edged.im;
    }
    const fading = Math.max(0, Math.cos(phi)) ** 2;
    const added = mul(complex(edgedRe - narrowRe, edgedIm - narrowIm), groundWave(this.decay, kt, this.halfWidthMm));
    const alongPhi = complex(
      (infinite[1].re + added.re) * fading + edgedRe * (1 - fading),
      (infinite[1].im + added.im) * fading + edgedIm * (1 - fading),
    );
    return [scale(infinite[0], fading), alongPhi];
  }

  intensityInScanPlane(sine: number, ky: number, infinite: Float64Array): number {
    const kt = this.k0 * sine;
    let re = 0;
    let im = 0;
    for (let track = 0; track < this.tracks.length; track++) {
      const own = this.tracks[track].spectrum(ky);
      const edged = this.ahead[track](kt);
      re += sine * (own.re * (edged.re - 1) - own.im * edged.im);
      im += sine * (own.re * edged.im + own.im * (edged.re - 1));
    }
    const wave = groundWave(this.decay, kt, this.halfWidthMm);
    const alongPhiRe = infinite[2] + re * wave.re - im * wave.im;
    const alongPhiIm = infinite[3] + re * wave.im + im * wave.re;
    return infinite[0] * infinite[0] + infinite[1] * infinite[1] + alongPhiRe * alongPhiRe + alongPhiIm * alongPhiIm;
  }

  /** What the edges add to the intensity's integral round the cone at θ. */
  addedOverCone(theta: number): number {
    const [sine, ky] = [Math.sin(theta), Math.cos(theta)];
    const spectra = this.tracks.map(({ spectrum }) => spectrum(ky));
    const total = spectra.reduce(add);
    const added = sum(this.tracks, ({ edges }, i) => {
      const overlap = (abs2(add(total, spectra[i])) - abs2(sub(total, spectra[i]))) / 4;
      return overlap * (edges.power(this.k0 * sine) - 1);
    });
    return Math.PI * sine * sine * added;
  }
}
