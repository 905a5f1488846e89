/**
 * The dispersion equation of the slotted guide (R. R. Abdullin, Journal of Radio Electronics no. 8, 2015, equations 14
 * and 15, with the corrections and the full-wave aperture of docs/model.md), in s = ζ²/k0².
 *
 * The Galerkin matrix is M + y·v·vᵀ, where y = current/voltage is the guide's dominant term and M holds everything
 * else. It is singular where voltage·G + current = 0, with the slot's admittance G = 1/(vᵀ·M⁻¹·v). G is smooth and
 * costly; y varies fast and is cheap.
 */
import { type Complex, complex, sqrt } from '../../numerics/complex.js';
import { backSubstitute, eliminateToFirst } from '../../numerics/symmetricElimination.js';
import { type CrossSection, isCentred, type Model } from '../crossSection.js';
import type { SurfaceWaves } from '../modes/surfaceWaves.js';
import { type ApertureBasis, apertureBasis } from './apertureBasis.js';
import { guideTerm } from './guideTerm.js';
import { harmonicCoupling, insideRule } from './insideRule.js';
import { type OutsideRule, outsideRule, stillSuits } from './outsideRule.js';
import type { Resolution } from './resolution.js';
import { addSide, type Side, type SpectralPoint, type SpectralRule } from './spectralRule.js';
import { OPAQUE, packLayers } from './transmissionLines.js';

/** Amplitudes of the basis functions. `y[0]` is zero: E_y has no order 0. */
export interface ApertureField {
  readonly basis: ApertureBasis;
  readonly x: readonly Complex[];
  readonly y: readonly Complex[];
}

// Scratch space for the largest basis, shared because evaluations never interleave.
const sums = new Float64Array(6 * 36 * 37);
const matrix = new Float64Array(2 * 72 * 72);

export class DispersionEquation {
  readonly basis: ApertureBasis;
  private readonly inside: Side;
  private readonly outside: Side;
  private readonly insideRule: SpectralRule;
  private outsideRule: OutsideRule | undefined;
  private readonly coupling: Float64Array;
  private readonly point: SpectralPoint = { k0: 0.5, halfWidth: 0.5, sRe: 0.5, sIm: 0.5 };

  /** Does the per-design work, for wavenumbers up to that of `surfaceWaves`. */
  constructor(
    readonly section: CrossSection,
    readonly model: Model,
    readonly resolution: Resolution,
    readonly surfaceWaves: SurfaceWaves,
  ) {
    const narrow = section.wall === 'narrow';
    this.basis = apertureBasis(model, resolution, narrow && isCentred(section));
    const opaque = Math.min(OPAQUE, 2 * resolution.settledDepth + 1);
    this.inside = { layers: packLayers(section.fill), metal: true, teOnly: narrow ? 0 : 2, opaque };
    this.outside = { layers: packLayers(section.cover), metal: false, teOnly: 0, opaque };
    this.insideRule = insideRule(section, this.basis, surfaceWaves.highestK0, resolution);
    this.coupling = new Float64Array(this.basis.orders.length);
    harmonicCoupling(section, this.basis, narrow ? 0 : 1, this.coupling);
  }

  guideTerm(k0: number, s: Complex): Float64Array {
    return guideTerm(this.section, this.inside.layers, k0, s);
  }

  /** G at wavenumber k0 (rad/mm). */
  slotAdmittance(k0: number, s: Complex): Complex {
    this.sumOutside(k0, s);
    addSide(this.insideRule, this.inside, this.point, sums);
    const zeta = sqrt(s);
    const size = this.assemble(zeta);
    this.addBorder(k0, zeta, size);
    eliminateToFirst(matrix, size);
    const inverse = -1 / (matrix[0] * matrix[0] + matrix[1] * matrix[1]);
    return complex(matrix[0] * inverse, -matrix[1] * inverse);
  }

  /** The slot's field M⁻¹·v at a root. */
  apertureField(k0: number, s: Complex): ApertureField {
    this.slotAdmittance(k0, s);
    const count = this.basis.orders.length;
    const amplitudes = backSubstitute(matrix, 2 * count);
    return { basis: this.basis, x: amplitudes.slice(0, count), y: [complex(0), ...amplitudes.slice(count)] };
  }

  /** aᴴ·Re(Y_outside)·a at a real β: twice the power that the field sends outward per unit length, times k0·W/2. */
  outwardPower(k0: number, beta: number, field: ApertureField): number {
    this.sumOutside(k0, complex(beta * beta));
    const size = this.assemble(complex(beta));
    const amplitudes = [...field.x, ...field.y.slice(1)];
    let power = 0;
    amplitudes.forEach((a, i) => {
      for (let j = 0; j <= i; j++) {
        const conductance = -matrix[2 * ((i + 1) * size + j + 1) + 1];
        power += (i === j ? 1 : 2) * conductance * (a.re * amplitudes[j].re + a.im * amplitudes[j].im);
      }
    });
    return power;
  }

  private sumOutside(k0: number, s: Complex): void {
    const { point } = this;
    point.k0 = k0;
    point.halfWidth = (k0 * this.section.slotWidthMm) / 2;
    point.sRe = s.re;
    point.sIm = s.im;
    const thresholds = this.surfaceWaves.toAvoid(k0, s);
    if (!this.outsideRule || !stillSuits(this.outsideRule, thresholds, point)) {
      this.outsideRule = outsideRule(this.section, this.basis, thresholds, point, this.resolution);
    }
    for (let i = 0; i < 6 * this.basis.first.length; i++) sums[i] = 0;
    addSide(this.outsideRule, this.outside, point, sums);
  }

  /** Row 0 is the border v, then E_x, then E_y. E_y goes first in the elimination, as its block is definite. */
  private assemble(zeta: Complex): number {
    const { first, second, orders } = this.basis;
    const count = orders.length;
    const size = 2 * count;
    for (let pair = 0; pair < first.length; pair++) {
      const p = first[pair];
      const q = second[pair];
      const xx = 2 * ((q + 1) * size + p + 1);
      matrix[xx] = sums[6 * pair];
      matrix[xx + 1] = sums[6 * pair + 1];
      if (q === 0) continue;
      const re = zeta.re * sums[6 * pair + 2] - zeta.im * sums[6 * pair + 3];
      const im = zeta.re * sums[6 * pair + 3] + zeta.im * sums[6 * pair + 2];
      const yx = 2 * ((count + q) * size + p + 1);
      matrix[yx] = re;
      matrix[yx + 1] = im;
      if (p === 0) continue;
      const xy = 2 * ((count + p) * size + q + 1);
      matrix[xy] = re;
      matrix[xy + 1] = im;
      const yy = 2 * ((count + q) * size + count + p);
      matrix[yy] = sums[6 * pair + 4];
      matrix[yy + 1] = sums[6 * pair + 5];
    }
    return size;
  }

  /** v = sqrt(εₙ·w/b)·Φₚ·(1; 0) for a narrow-wall slot, and ·(kx; ζ/kx) for a broad-wall one. */
  private addBorder(k0: number, zeta: Complex, size: number): void {
    const { wall, wallMm, slotWidthMm } = this.section;
    const narrow = wall === 'narrow';
    const norm = Math.sqrt(slotWidthMm / wallMm / (narrow ? 2 : 1));
    const kx = narrow ? 1 : Math.PI / (wallMm * k0);
    const count = size / 2;
    matrix[0] = matrix[1] = 0;
    for (let p = 0; p < count; p++) {
      const amplitude = norm * this.coupling[p];
      matrix[2 * (p + 1) * size] = amplitude * kx;
      matrix[2 * (p + 1) * size + 1] = 0;
      if (p === 0) continue;
      matrix[2 * (count + p) * size] = (amplitude * zeta.re) / kx;
      matrix[2 * (count + p) * size + 1] = (amplitude * zeta.im) / kx;
    }
  }
}
