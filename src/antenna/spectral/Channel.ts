/**
 * The slot through a thick wall: a channel between two plates W apart, with modes kx = mπ/W. A field that is even
 * about the wall's middle sees half the channel ended in an open, and an odd one sees it ended in a short. Each face's
 * self admittance is the mean of the two, and the mutual one is half their difference.
 */

import { type Complex, complex, div, mul } from '../../numerics/complex.js';
import { putCosAndSinc, putProduct, putQuotient } from '../../numerics/pairs.js';
import type { Plug } from '../crossSection.js';
import { type CrossSection, surfaceResistance } from '../crossSection.js';
import { type Plates, seriesTail, sharedSeriesRule } from './insideRule.js';
import { type Region, regionOf } from './Region.js';
import type { Resolution } from './resolution.js';
import type { SlotMatrix } from './SlotMatrix.js';
import type { SpectralPoint } from './spectralRule.js';
import { opaqueAt, packLayers } from './transmissionLines.js';

/** The slot fills the span between its own plates, so the weights are the same for every design. */
const PLATES: Plates = { wallMm: 2, slotWidthMm: 2, slotCentreMm: 1 };
/** Past this γ²t²/4 the tangent is ±j to every digit, and its parts would overflow. */
const DEEPEST = 1e4;

/** The plane wave's workspace, and the places of its (re, im) pairs. */
const wave = new Float64Array(12);
const [MU, GAMMA2, COS, SINC, EVEN, ODD] = [0, 2, 4, 6, 8, 10];

export class Channel {
  /** Every mode but the plane wave. */
  readonly regions: readonly Region[];
  private readonly eps: Complex;
  private readonly mu: Complex;
  private readonly halfThicknessMm: number;

  constructor(
    private readonly section: CrossSection,
    plug: Plug,
    private readonly matrix: SlotMatrix,
    highestK0: number,
    resolution: Resolution,
  ) {
    this.halfThicknessMm = plug.thicknessMm / 2;
    this.eps = complex(plug.eps, -plug.eps * plug.tanDelta);
    this.mu = complex(plug.mu, -plug.mu * (plug.muTanDelta ?? 0));
    // One uniform layer has 1/μ times the admittances of a layer with the same εμ and μ = 1.
    const product = mul(this.eps, this.mu);
    const eps = product.re || Number.EPSILON;
    const half = [{ thicknessMm: this.halfThicknessMm, eps, mu: 1, tanDelta: -product.im / Math.abs(eps) }];
    const panels = seriesTail(section, { ...PLATES, wallMm: section.slotWidthMm }, half, highestK0, resolution);
    const rule = sharedSeriesRule(PLATES, matrix.basis, panels, 1);
    const [layers, opaque, overMu] = [packLayers(half), opaqueAt(resolution), div(complex(1), this.mu)];
    this.regions = [
      regionOf(rule, { layers, end: 'open', teOnly: 0, opaque }, matrix.placements.even, overMu),
      regionOf(rule, { layers, end: 'metal', teOnly: 0, opaque }, matrix.placements.odd, overMu),
    ];
  }

  /**
   * Mode m = 0, which only the voltages drive. The plates' surface impedance adds (1 − j)·Rs/(k0·W/2) to its μ. The even field sees
   * γ·tan(γt/2)/μ, and the odd one −γ·cot(γt/2)/μ. The mode weighs w/W = 1/2.
   */
  addPlaneWave({ k0, halfWidth, sRe, sIm }: SpectralPoint): void {
    const { matrix, eps } = this;
    const plates = surfaceResistance(this.section, k0) / halfWidth;
    wave[MU] = this.mu.re + plates;
    wave[MU + 1] = this.mu.im - plates;
    wave[GAMMA2] = eps.re * wave[MU] - eps.im * wave[MU + 1] - sRe;
    wave[GAMMA2 + 1] = eps.re * wave[MU + 1] + eps.im * wave[MU] - sIm;
    const depth = Math.min(k0 * this.halfThicknessMm, Math.sqrt(DEEPEST / Math.max(1, -wave[GAMMA2])));
    wave[COS] = wave[GAMMA2] * depth * depth;
    wave[COS + 1] = wave[GAMMA2 + 1] * depth * depth;
    putCosAndSinc(wave, COS);
    putQuotient(wave, EVEN, wave, SINC, wave, COS);
    putProduct(wave, EVEN, wave, EVEN, wave, GAMMA2);
    putQuotient(wave, EVEN, wave, EVEN, wave, MU);
    putQuotient(wave, ODD, wave, COS, wave, SINC);
    putQuotient(wave, ODD, wave, ODD, wave, MU);
    const evenRe = (wave[EVEN] * depth) / 4;
    const evenIm = (wave[EVEN + 1] * depth) / 4;
    const oddRe = -wave[ODD] / depth / 4;
    const oddIm = -wave[ODD + 1] / depth / 4;
    const inner = matrix.inner.x[0];
    const outer = matrix.outer.x[0];
    matrix.add(inner, inner, evenRe + oddRe, evenIm + oddIm);
    matrix.add(outer, outer, evenRe + oddRe, evenIm + oddIm);
    matrix.add(inner, outer, evenRe - oddRe, evenIm - oddIm);
  }
}
