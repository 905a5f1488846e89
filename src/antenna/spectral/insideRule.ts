/**
 * The series over the guide's harmonics kn = nπ/b, as a short rule. Term n weighs εₙ·(w/b)·Φₚ·Φ_q with w = W/2 and
 * Φₚ = Jₚ(u)·cos(kn·x0 + pπ/2). The first terms are nodes of their own. The rest are spread over tail panels: term
 * by term up to a taper, and past it as an integral over whatever does not oscillate (Poisson summation).
 */

import { complex, quarterTurns } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import type { TailPanel } from '../../numerics/tailPanels.js';
import { type Taper, taperAt, taperFor } from '../../numerics/taper.js';
import type { Layer } from '../crossSection.js';
import { type CrossSection, densest, thicknessOf } from '../crossSection.js';
import { Unresolvable } from '../Unresolvable.js';
import { type ApertureBasis, withLaterTaper } from './apertureBasis.js';
import type { Resolution } from './resolution.js';
import { emptyRule, type SpectralRule } from './spectralRule.js';
import { addTail, deposit, FARTHEST_U, nodesIn, samplesOver, spectraProducts, tailFor } from './tailWeights.js';

const MOST_OWN_NODES = 500;
const MOST_TERMS = 200_000;

/** A slot between two plates, in any one unit of length. */
export type Plates = Pick<CrossSection, 'wallMm' | 'slotWidthMm' | 'slotCentreMm'>;

/** Φₚ of harmonic n for each function of the basis. */
export function harmonicCoupling(
  section: Plates,
  basis: ApertureBasis,
  n: number,
  out: Float64Array = new Float64Array(basis.orders.length),
): Float64Array {
  const spectra = basis.spectra((n * Math.PI * section.slotWidthMm) / (2 * section.wallMm), 0);
  const phase = (n * Math.PI * section.slotCentreMm) / section.wallMm;
  const cos = Math.cos(phase);
  const sin = Math.sin(phase);
  for (let i = 0; i < basis.orders.length; i++) {
    const order = basis.orders[i];
    out[i] = spectra[2 * i] * (order & 2 ? -1 : 1) * (order & 1 ? -sin : cos);
  }
  return out;
}

/** Makes harmonic n, whose Φₚ are `coupling`, a node of its own. */
function putTerm(
  rule: SpectralRule,
  node: number,
  plates: Plates,
  basis: ApertureBasis,
  n: number,
  coupling: Float64Array,
): void {
  const share = plates.slotWidthMm / 2 / plates.wallMm;
  rule.squares[2 * node] = (n * Math.PI * share) ** 2;
  for (let pair = 0; pair < rule.pairs; pair++)
    rule.weights[pair * rule.count + node] =
      (n === 0 ? 1 : 2) * share * coupling[basis.first[pair]] * coupling[basis.second[pair]];
}

/** The series' first terms, from the Φₚ of each. */
export function lowTermsRule(plates: Plates, basis: ApertureBasis, couplings: readonly Float64Array[]): SpectralRule {
  const rule = emptyRule(couplings.length, basis.first.length, 0);
  for (const [n, coupling] of couplings.entries()) putTerm(rule, n, plates, basis, n, coupling);
  return rule;
}

interface Tail {
  readonly rule: SpectralRule;
  readonly basis: ApertureBasis;
  /** Each with the rule's node at which its own begin. */
  readonly panels: readonly { readonly panel: TailPanel; readonly offset: number }[];
  /** Workspace: one value for each pair of the basis. */
  readonly values: Float64Array;
}

/** For a slot far from the corners, the integral takes over early: remove the share that the terms still carry. */
function removeSummedShare({ rule, basis, panels, values }: Tail, taper: Taper): void {
  for (const { panel, offset } of panels)
    for (const { at: u, weight } of samplesOver(panel.from, Math.min(panel.to, taper.to), 2 * taper.sigma, 10)) {
      spectraProducts(basis, u, -weight * taperAt(taper, u), values);
      deposit(rule, panel, offset, u, values, basis.evenPairs);
    }
}

/** Spreads the terms from `first` on over the panels, as far as the taper. `spacing` is theirs in u. */
function addTerms(
  { rule, basis, panels, values }: Tail,
  plates: Plates,
  first: number,
  spacing: number,
  taper: Taper,
): void {
  const coupling = new Float64Array(basis.orders.length);
  let n = first;
  for (const { panel, offset } of panels)
    for (; n * spacing < Math.min(panel.to, taper.to); n++) {
      harmonicCoupling(plates, basis, n, coupling);
      const weight = (taperAt(taper, n * spacing) * plates.slotWidthMm) / plates.wallMm;
      for (let pair = 0; pair < rule.pairs; pair++)
        values[pair] = weight * coupling[basis.first[pair]] * coupling[basis.second[pair]];
      deposit(rule, panel, offset, n * spacing, values, rule.pairs);
    }
}

/**
 * A slot edge near a corner of the guide meets its own image, and their product oscillates too slowly for the
 * taper: as exp(j·frequency·u), with frequency = (distance to the image)/w. Each order turns its phase by `turns` right angles.
 */
function addEdgeImage({ rule, basis, panels, values }: Tail, frequency: number, turns: number): void {
  if (frequency >= 2) return;
  const { first, second, orders, taper, sharpness } = basis;
  const fade = taperFor(taper.from, Math.max(frequency, 1 / FARTHEST_U), sharpness);
  const signs = Array.from(first, (i, pair) => quarterTurns(complex(1), turns * (orders[i] + orders[second[pair]])));
  const count = Math.ceil(sharpness * sharpness) + 1;
  for (const { panel, offset } of panels) {
    const end = Math.min(panel.to, fade.to, 10 ** (2 * sharpness));
    const tapered = samplesOver(Math.max(panel.from, taper.from), Math.min(end, taper.to), 2 * taper.sigma, count);
    const beyond = samplesOver(Math.max(panel.from, taper.to), end, fade.sigma, count);
    for (const { at: u, weight } of tapered.concat(beyond)) {
      const h = basis.envelopes(u);
      const factor = (weight * (1 - taperAt(taper, u)) * taperAt(fade, u)) / (4 * Math.PI);
      const cos = factor * Math.cos(frequency * u);
      const sin = factor * Math.sin(frequency * u);
      for (let pair = 0; pair < rule.pairs; pair++) {
        const p = 2 * first[pair];
        const q = 2 * second[pair];
        const re = h[p] * h[q] - h[p + 1] * h[q + 1];
        const im = h[p] * h[q + 1] + h[p + 1] * h[q];
        values[pair] = signs[pair].re * (re * cos + im * sin) - signs[pair].im * (im * cos - re * sin);
      }
      deposit(rule, panel, offset, u, values, rule.pairs);
    }
  }
}

/** Panels start this many times beyond the last pole, where the admittances are smooth enough to interpolate. */
const POLE_CLEARANCE = 1.8;

/** The tail of the series between `plates`, over `layers`, for wavenumbers up to k0 (rad/mm). */
export function seriesTail(
  section: CrossSection,
  { wallMm }: Plates,
  layers: readonly Layer[],
  k0: number,
  resolution: Resolution,
): TailPanel[] {
  const w = section.slotWidthMm / 2;
  // The poles lie below kx² = εμ·k0² − ζ², and −ζ² stays below the dominant mode's cut-off wavenumber squared.
  const cutOff = Math.PI / (section.wall === 'narrow' ? thicknessOf(section.fill) : section.wallMm);
  const lastPole = w * Math.sqrt(densest(layers) * k0 * k0 + cutOff * cutOff);
  return tailFor(layers, Math.max(POLE_CLEARANCE * lastPole, (1.5 * Math.PI * w) / wallMm), w, k0, resolution);
}

/** The guide's series for wavenumbers up to `k0` (rad/mm), from the harmonic `firstTerm` on. */
export function insideRule(
  section: CrossSection,
  basis: ApertureBasis,
  k0: number,
  resolution: Resolution,
  firstTerm: number,
): SpectralRule {
  return seriesRule(section, basis, seriesTail(section, section, section.fill, k0, resolution), firstTerm);
}

/** A few antennas' anchors. The weights depend on frequency only through the panels, so they serve much of a band. */
const sharedRules = memoize<SpectralRule>(256);

/** The same as `seriesRule`, for one that will be asked for again. */
export function sharedSeriesRule(
  plates: Plates,
  basis: ApertureBasis,
  panels: readonly TailPanel[],
  firstTerm: number,
): SpectralRule {
  let key = `${basis.key} ${plates.wallMm} ${plates.slotWidthMm} ${plates.slotCentreMm} ${firstTerm}`;
  for (const panel of panels) key += ` ${panel.key}`;
  return sharedRules(key, () => seriesRule(plates, basis, panels, firstTerm));
}

function seriesRule(
  plates: Plates,
  basis: ApertureBasis,
  panels: readonly TailPanel[],
  firstTerm: number,
): SpectralRule {
  const { wallMm, slotCentreMm } = plates;
  const w = plates.slotWidthMm / 2;
  const spacing = (Math.PI * w) / wallMm;
  const firstSpread = Math.max(firstTerm, Math.ceil(panels[0].from / spacing));

  const leftGap = Math.max(0, slotCentreMm / w - 1);
  const rightGap = Math.max(0, (wallMm - slotCentreMm) / w - 1);
  const nearestImage = 2 * Math.min(leftGap, rightGap);
  const farFromCorners = nearestImage > 12;
  const taper = farFromCorners ? taperFor(panels[0].from, nearestImage, basis.sharpness + 0.5) : basis.taper;
  if (firstSpread > MOST_OWN_NODES || taper.to / spacing > MOST_TERMS) {
    throw new Unresolvable('the guide is too large, or the slot too narrow and too near a corner, for the series');
  }
  if (taper.from < panels[0].from) return seriesRule(plates, withLaterTaper(basis, panels[0].from), panels, firstTerm);

  const offset = firstSpread - firstTerm;
  const rule = emptyRule(offset + nodesIn(panels), basis.first.length, 0);
  for (let n = firstTerm; n < firstSpread; n++)
    putTerm(rule, n - firstTerm, plates, basis, n, harmonicCoupling(plates, basis, n));

  const placed = panels.map((panel, i) => ({ panel, offset: offset + nodesIn(panels.slice(0, i)) }));
  const tail: Tail = { rule, basis, panels: placed, values: new Float64Array(rule.pairs) };
  addTerms(tail, plates, firstSpread, spacing, taper);
  addTail(rule, offset, basis, panels, farFromCorners ? 'whole' : 'past taper');
  if (farFromCorners) {
    removeSummedShare(tail, taper);
  } else {
    addEdgeImage(tail, 2 * leftGap, 3);
    addEdgeImage(tail, 2 * rightGap, 1);
  }
  return rule;
}
