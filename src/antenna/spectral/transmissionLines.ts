/**
 * The TM and TE transmission lines of a stack of layers, for many spectral components at once.
 * With p² = kt² − εμ, a layer has Y_E = j·ε/p and Y_H = −j·p/μ. Each line holds its current and voltage, so that
 * Y_E = j·eI/eV and Y_H = −j·hI/hV; both are entire functions of kt² and have no poles to step on.
 */

import type { Layer } from '../crossSection.js';
import type { Resolution } from './resolution.js';

/**
 * The lines of up to MOST_LINES components, ten numbers each: kt², eI, eV, hI and hV as (re, im) pairs. One fixed
 * array serves every caller, and the loops below index it with literals, which V8 folds and exported names it does not.
 */
const lines = new Float64Array(1280);
export const LINES = lines;
export const MOST_LINES = 128;
export const LINE = 10;
export const KT2 = 0;
export const E_CURRENT = 2;
export const E_VOLTAGE = 4;
export const H_CURRENT = 6;
export const H_VOLTAGE = 8;

/** Past this Re(p·t) a layer hides what lies behind it, to exp(−22). */
export const OPAQUE = 11;

export const opaqueAt = ({ settledDepth }: Resolution): number => Math.min(OPAQUE, 2 * settledDepth + 1);

/** Layers given from the slot, packed farthest first as (thickness in mm, Re ε, Im ε, μ). A `spare` of that size is overwritten. */
export function packLayers(layers: readonly Layer[], spare?: Float64Array): Float64Array {
  const packed = spare?.length === 4 * layers.length ? spare : new Float64Array(4 * layers.length);
  for (let i = 0; i < layers.length; i++) {
    const { thicknessMm, eps, mu, tanDelta } = layers[i];
    const at = 4 * (layers.length - 1 - i);
    packed[at] = thicknessMm;
    packed[at + 1] = eps;
    packed[at + 2] = -Math.abs(eps) * tanDelta;
    packed[at + 3] = mu;
  }
  return packed;
}

export function endInMetal(count: number): void {
  for (let at = 0; at < 10 * count; at += 10) {
    lines[at + 2] = lines[at + 6] = 1;
    lines[at + 3] = lines[at + 4] = lines[at + 5] = lines[at + 7] = lines[at + 8] = lines[at + 9] = 0;
  }
}

/** A magnetic wall. */
export function endInOpen(count: number): void {
  for (let at = 0; at < 10 * count; at += 10) {
    lines[at + 4] = lines[at + 8] = 1;
    lines[at + 2] = lines[at + 3] = lines[at + 5] = lines[at + 6] = lines[at + 7] = lines[at + 9] = 0;
  }
}

/** Free space, with p = exp(jπ/4)·sqrt(−j(kt² − 1)): continuous along the integration path. */
export function endInFreeSpace(count: number): void {
  for (let at = 0; at < 10 * count; at += 10) {
    const re = lines[at + 1];
    const im = 1 - lines[at];
    const large = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
    const small = im / (2 * large);
    const rootRe = re >= 0 ? large : Math.abs(small);
    const rootIm = re >= 0 ? small : im < 0 ? -large : large;
    lines[at + 2] = lines[at + 8] = 1;
    lines[at + 3] = lines[at + 9] = 0;
    lines[at + 4] = lines[at + 6] = (rootRe - rootIm) * Math.SQRT1_2;
    lines[at + 5] = lines[at + 7] = (rootRe + rootIm) * Math.SQRT1_2;
  }
}

/**
 * Carries the lines through the packed layers to the slot plane. With C = cosh(pt) and S = sinh(pt)/p:
 *
 *     eI ← C·eI + εS·eV      eV ← C·eV + (p²S/ε)·eI
 *     hI ← C·hI + (p²S/μ)·hV  hV ← C·hV + μS·hI
 *
 * C and S are series in z = p²t², taken at z/4ᵏ and doubled k times: no square root or exponential is needed.
 * A layer with Re(pt) > `opaque` restarts the lines, which keeps their ratios and drops their scale.
 */
export function carryToSlot(count: number, layers: Float64Array, k0: number, opaque: number): void {
  for (let layer = 0; layer < layers.length; layer += 4) {
    const t = layers[layer] * k0;
    const epsRe = layers[layer + 1];
    const epsIm = layers[layer + 2];
    const mu = layers[layer + 3];
    const overMu = 1 / mu;
    const overEpsRe = epsRe / (epsRe * epsRe + epsIm * epsIm);
    const overEpsIm = -epsIm / (epsRe * epsRe + epsIm * epsIm);
    const opaqueP2 = (opaque * opaque) / (t * t);
    for (let at = 0; at < 10 * count; at += 10) {
      const p2Re = lines[at] - epsRe * mu;
      const p2Im = lines[at + 1] - epsIm * mu;
      const size = Math.abs(p2Re) + Math.abs(p2Im);
      if (size > opaqueP2) {
        const realPartSquared = (Math.sqrt(p2Re * p2Re + p2Im * p2Im) + p2Re) / 2;
        if (realPartSquared > opaqueP2) {
          const pRe = Math.sqrt(realPartSquared);
          lines[at + 2] = epsRe;
          lines[at + 3] = epsIm;
          lines[at + 4] = lines[at + 6] = pRe;
          lines[at + 5] = lines[at + 7] = p2Im / (2 * pRe);
          lines[at + 8] = mu;
          lines[at + 9] = 0;
          continue;
        }
      }
      let shrink = t * t;
      let doublings = 0;
      for (; size * shrink > 0.4 && doublings < 40; doublings++) shrink *= 0.25;
      const zRe = p2Re * shrink;
      const zIm = p2Im * shrink;
      // Real coefficients at a complex point: divide by x² − 2·Re z·x + |z|² (Knuth, TAOCP 4.6.4).
      const twice = 2 * zRe;
      const norm = zRe * zRe + zIm * zIm;
      const c4 = 1 / 40320 + twice * (1 / 3628800);
      const c3 = 1 / 720 + twice * c4 - norm * (1 / 3628800);
      const c2 = 1 / 24 + twice * c3 - norm * c4;
      const c1 = 1 / 2 + twice * c2 - norm * c3;
      const s4 = 1 / 362880 + twice * (1 / 39916800);
      const s3 = 1 / 5040 + twice * s4 - norm * (1 / 39916800);
      const s2 = 1 / 120 + twice * s3 - norm * s4;
      const s1 = 1 / 6 + twice * s2 - norm * s3;
      let cRe = 1 + zRe * c1 - norm * c2;
      let cIm = zIm * c1;
      let sRe = t * (1 + zRe * s1 - norm * s2);
      let sIm = t * zIm * s1;
      for (; doublings > 0; doublings--) {
        const nextS = sRe * cRe - sIm * cIm;
        sIm = sRe * cIm + sIm * cRe;
        sRe = nextS;
        const nextC = 2 * (cRe * cRe - cIm * cIm) - 1;
        cIm = 4 * cRe * cIm;
        cRe = nextC;
      }
      const p2sRe = p2Re * sRe - p2Im * sIm;
      const p2sIm = p2Re * sIm + p2Im * sRe;

      const shuntRe = epsRe * sRe - epsIm * sIm;
      const shuntIm = epsRe * sIm + epsIm * sRe;
      const seriesRe = overEpsRe * p2sRe - overEpsIm * p2sIm;
      const seriesIm = overEpsRe * p2sIm + overEpsIm * p2sRe;
      let iRe = lines[at + 2];
      let iIm = lines[at + 3];
      let vRe = lines[at + 4];
      let vIm = lines[at + 5];
      lines[at + 2] = cRe * iRe - cIm * iIm + shuntRe * vRe - shuntIm * vIm;
      lines[at + 3] = cRe * iIm + cIm * iRe + shuntRe * vIm + shuntIm * vRe;
      lines[at + 4] = cRe * vRe - cIm * vIm + seriesRe * iRe - seriesIm * iIm;
      lines[at + 5] = cRe * vIm + cIm * vRe + seriesRe * iIm + seriesIm * iRe;

      iRe = lines[at + 6];
      iIm = lines[at + 7];
      vRe = lines[at + 8];
      vIm = lines[at + 9];
      lines[at + 6] = cRe * iRe - cIm * iIm + overMu * (p2sRe * vRe - p2sIm * vIm);
      lines[at + 7] = cRe * iIm + cIm * iRe + overMu * (p2sRe * vIm + p2sIm * vRe);
      lines[at + 8] = cRe * vRe - cIm * vIm + mu * (sRe * iRe - sIm * iIm);
      lines[at + 9] = cRe * vIm + cIm * vRe + mu * (sRe * iIm + sIm * iRe);
    }
  }
}
