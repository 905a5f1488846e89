/** Weights of the tail panels. They depend on u alone, so they are computed once for all designs. */
import { type GaussNode, gaussNodes } from '../../numerics/gaussLegendre.js';
import { memoize } from '../../numerics/memoize.js';
import { interpolationWeights, type TailPanel, tailPanels } from '../../numerics/tailPanels.js';
import { taperAt } from '../../numerics/taper.js';
import { densest, type Layer } from '../crossSection.js';
import type { ApertureBasis } from './apertureBasis.js';
import type { Resolution } from './resolution.js';
import { emptyRule, type SpectralRule } from './spectralRule.js';

/** The spectra's weight past this u is below every tolerance. */
export const FARTHEST_U = 1e10;

/** Panels from u = `start` for the layers on one side of a slot of half width `halfWidthMm`, up to wavenumber k0. */
export function tailFor(
  layers: readonly Layer[],
  start: number,
  halfWidthMm: number,
  k0: number,
  resolution: Pick<Resolution, 'settledDepth' | 'tail' | 'farthestKy'>,
): TailPanel[] {
  const opaque = layers.length === 0 ? 0 : (resolution.settledDepth * halfWidthMm) / layers[0].thicknessMm;
  const quasiStatic =
    resolution.settledDepth * Math.max(Math.sqrt(densest(layers)), (resolution.farthestKy ?? 0) / 2) * k0 * halfWidthMm;
  const settled = Math.max(Math.min(opaque, 1e8), quasiStatic, (start * resolution.settledDepth) / 2);
  return tailPanels(start, settled, resolution.tail);
}

/** Spreads one sample at u, with a value for each of `pairs` pairs, over the panel's nodes, which begin at `offset`. */
export function deposit(
  rule: SpectralRule,
  panel: TailPanel,
  offset: number,
  u: number,
  values: Float64Array,
  pairs: number,
): void {
  const shares = interpolationWeights(panel, u);
  const { weights, count } = rule;
  const nodes = panel.nodes.length;
  for (let pair = 0; pair < pairs; pair++) {
    const value = values[pair];
    const row = pair * count + offset;
    for (let j = 0; j < nodes; j++) weights[row + j] += value * shares[j];
  }
}

/** Gauss nodes over [from, to], in pieces no longer than `longest` or than their own distance from zero. */
export function samplesOver(from: number, to: number, longest: number, count: number): GaussNode[] {
  const samples: GaussNode[] = [];
  for (let u = from; u < to; ) {
    const next = Math.min(to, u + Math.min(longest, u));
    gaussNodes(u, next, count, samples);
    u = next;
  }
  return samples;
}

/** (1/π)·Jₚ·J_q·cos((p − q)π/2)·factor at a real u, for the pairs that couple outside. */
export function spectraProducts(basis: ApertureBasis, u: number, factor: number, out: Float64Array): void {
  const spectra = basis.spectra(u, 0);
  for (let pair = 0; pair < basis.evenPairs; pair++) {
    out[pair] =
      (factor / Math.PI) * basis.pairSigns[pair] * spectra[2 * basis.first[pair]] * spectra[2 * basis.second[pair]];
  }
}

interface PanelWeights {
  /** The spectra's products, up to the basis's taper. */
  readonly near: SpectralRule;
  /** Their mean, past the taper. */
  readonly far: SpectralRule;
}

function integratePanel(basis: ApertureBasis, panel: TailPanel): PanelWeights {
  const { taper, evenPairs, first, second, pairSigns } = basis;
  const near = emptyRule(panel.nodes.length, evenPairs, 0);
  const far = emptyRule(panel.nodes.length, evenPairs, 0);
  const values = new Float64Array(evenPairs);
  for (const { at: u, weight } of samplesOver(panel.from, Math.min(panel.to, taper.to), 4, 12)) {
    spectraProducts(basis, u, weight * taperAt(taper, u), values);
    deposit(near, panel, 0, u, values, evenPairs);
  }
  const taperEnd = Math.max(panel.from, taper.to);
  const beyond = Number.isFinite(panel.to)
    ? samplesOver(taperEnd, panel.to, panel.to, 12)
    : // With u = taperEnd/v³, a thick wall's u^(−7/3) is a polynomial in v too.
      gaussNodes(0, 1, 32).map(({ at: v, weight }) => ({
        at: taperEnd / v ** 3,
        weight: (3 * weight * taperEnd) / v ** 4,
      }));
  const tapered = samplesOver(Math.max(panel.from, taper.from), Math.min(panel.to, taper.to), 4, 12);
  for (const { at: u, weight } of tapered.concat(beyond)) {
    const h = basis.envelopes(u);
    const factor = (weight * (1 - taperAt(taper, u))) / (2 * Math.PI);
    for (let pair = 0; pair < evenPairs; pair++) {
      const p = 2 * first[pair];
      const q = 2 * second[pair];
      values[pair] = factor * pairSigns[pair] * (h[p] * h[q] + h[p + 1] * h[q + 1]);
    }
    deposit(far, panel, 0, u, values, evenPairs);
  }
  return { near, far };
}

const tables = new WeakMap<ApertureBasis, ReturnType<typeof memoize<PanelWeights>>>();

/** Sets the panels' nodes from `offset` on, and adds the weights of ∫ over the tail: all of it, or past the taper only. */
export function addTail(
  rule: SpectralRule,
  offset: number,
  basis: ApertureBasis,
  panels: readonly TailPanel[],
  part: 'whole' | 'past taper',
): void {
  const table = tables.get(basis) ?? memoize<PanelWeights>(512);
  tables.set(basis, table);
  const nearShare = part === 'whole' ? 1 : 0;
  let node = offset;
  for (const panel of panels) {
    const { near, far } = table(panel.key, () => integratePanel(basis, panel));
    for (let j = 0; j < near.count; j++, node++) {
      rule.squares[2 * node] = panel.nodes[j] ** 2;
      for (let pair = 0; pair < near.pairs; pair++) {
        const at = pair * near.count + j;
        rule.weights[pair * rule.count + node] += nearShare * near.weights[at] + far.weights[at];
      }
    }
  }
}

export const nodesIn = (panels: readonly TailPanel[]): number =>
  panels.reduce((sum, panel) => sum + panel.nodes.length, 0);
