/**
 * The dispersion equation of the slotted guide (R. R. Abdullin, Journal of Radio Electronics no. 8, 2015, equations 14
 * and 15, with the corrections and the full-wave aperture of ../equations.md), in s = ζ²/k0².
 *
 * The Galerkin matrix is M + y·v·vᵀ, where y = current/voltage is the guide's dominant term and M holds everything
 * else. It is singular where voltage·G + current = 0, with the slot's admittance G = 1/(vᵀ·M⁻¹·v). G is smooth and
 * costly; y varies fast and is cheap.
 */

import { type Complex, complex, div, sqrt } from '../../numerics/complex.js';
import { backSubstitute } from '../../numerics/symmetricElimination.js';
import type { CrossSection, Model } from '../crossSection.js';
import type { SurfaceWaves } from '../modes/surfaceWaves.js';
import { type ApertureBasis, apertureBasis } from './apertureBasis.js';
import { Channel } from './Channel.js';
import { guideTerm } from './guideTerm.js';
import { harmonicCoupling, insideRule } from './insideRule.js';
import { type OutsideRule, outsideRule, stillSuits } from './outsideRule.js';
import { type Region, regionOf } from './Region.js';
import type { Resolution } from './resolution.js';
import type { ApertureField } from './SlotMatrix.js';
import { SlotMatrix } from './SlotMatrix.js';
import type { Side, SpectralPoint } from './spectralRule.js';
import { opaqueAt, packLayers } from './transmissionLines.js';

export class DispersionEquation {
  readonly basis: ApertureBasis;
  private readonly matrix: SlotMatrix;
  private readonly channel: Channel | undefined;
  private readonly inside: Region;
  private readonly outsideSide: Side;
  /** The outside's rule, and the regions with it first. Both last until a singularity has moved too far. */
  private current: { readonly rule: OutsideRule; readonly regions: readonly Region[] } | undefined;
  private readonly coupling: Float64Array;
  private point: SpectralPoint = { k0: Number.NaN, halfWidth: Number.NaN, sRe: Number.NaN, sIm: Number.NaN };

  /** Does the per-design work, for wavenumbers up to that of `surfaceWaves`. */
  constructor(
    readonly section: CrossSection,
    readonly model: Model,
    readonly resolution: Resolution,
    readonly surfaceWaves: SurfaceWaves,
  ) {
    const narrow = section.wall === 'narrow';
    this.basis = apertureBasis(section, model, resolution);
    this.matrix = new SlotMatrix(this.basis, section.channel ? 2 : 1);
    this.channel =
      section.channel && new Channel(section, section.channel, this.matrix, surfaceWaves.highestK0, resolution);
    const opaque = opaqueAt(resolution);
    this.outsideSide = { layers: packLayers(section.cover), end: 'free space', teOnly: 0, opaque };
    this.inside = regionOf(
      // A narrow-wall slot's harmonic 0 is all in the dominant term.
      insideRule(section, this.basis, surfaceWaves.highestK0, resolution, narrow ? 1 : 0),
      { layers: packLayers(section.fill), end: 'metal', teOnly: narrow ? 0 : 2, opaque },
      this.matrix.placements.inside,
    );
    this.coupling = new Float64Array(this.basis.orders.length);
    harmonicCoupling(section, this.basis, narrow ? 0 : 1, this.coupling);
  }

  guideTerm(k0: number, s: Complex): Float64Array {
    return guideTerm(this.section, this.inside.side.layers, k0, s);
  }

  /** G at wavenumber k0 (rad/mm). */
  slotAdmittance(k0: number, s: Complex): Complex {
    const { matrix } = this;
    const zeta = sqrt(s);
    matrix.assemble(this.regionsAt(k0, s), this.point, zeta);
    this.channel?.addPlaneWave(this.point);
    this.addBorder(k0, zeta);
    matrix.eliminate(1);
    return div(complex(-1), matrix.at(0, 0));
  }

  /** The field M⁻¹·v on the wall's outer face, at a root. */
  apertureField(k0: number, s: Complex): ApertureField {
    const { matrix } = this;
    this.slotAdmittance(k0, s);
    return matrix.outerField(backSubstitute(matrix.entries, matrix.size, [complex(-1)]));
  }

  /** aᴴ·Re(Y_outside)·a at a real β: twice the power that the field sends outward per unit length, times k0·W/2. */
  outwardPower(k0: number, beta: number, field: ApertureField): number {
    const { matrix } = this;
    const [outside] = this.regionsAt(k0, complex(beta * beta));
    matrix.assemble([outside], this.point, complex(beta));
    const rows = [...matrix.outer.x, ...matrix.outer.y.slice(1)];
    const amplitudes = [...field.x, ...field.y.slice(1)];
    let power = 0;
    amplitudes.forEach((a, i) => {
      amplitudes.forEach((b, j) => {
        power -= matrix.at(rows[i], rows[j]).im * (a.re * b.re + a.im * b.im);
      });
    });
    return power;
  }

  /** Moves `point` there. */
  private regionsAt(k0: number, s: Complex): readonly Region[] {
    this.point = { k0, halfWidth: (k0 * this.section.slotWidthMm) / 2, sRe: s.re, sIm: s.im };
    const { point, matrix } = this;
    const thresholds = this.surfaceWaves.toAvoid(k0, s);
    if (!this.current || !stillSuits(this.current.rule, thresholds, point)) {
      const rule = outsideRule(this.section, this.basis, thresholds, point, this.resolution);
      const outside = regionOf(rule, this.outsideSide, matrix.placements.outside);
      this.current = { rule, regions: [outside, this.inside, ...(this.channel?.regions ?? [])] };
    }
    return this.current.regions;
  }

  /** v = sqrt(εₙ·w/b)·Φₚ·(1; 0) for a narrow-wall slot, and ·(kx; ζ/kx) for a broad-wall one. */
  private addBorder(k0: number, zeta: Complex): void {
    const { wall, wallMm, slotWidthMm } = this.section;
    const { matrix, coupling } = this;
    const narrow = wall === 'narrow';
    const norm = Math.sqrt(slotWidthMm / wallMm / (narrow ? 2 : 1));
    const kx = narrow ? 1 : Math.PI / (wallMm * k0);
    for (let p = 0; p < coupling.length; p++) {
      const amplitude = norm * coupling[p];
      matrix.add(matrix.inner.x[p], 0, amplitude * kx, 0);
      if (p > 0) matrix.add(matrix.inner.y[p], 0, (amplitude * zeta.re) / kx, (amplitude * zeta.im) / kx);
    }
  }
}
