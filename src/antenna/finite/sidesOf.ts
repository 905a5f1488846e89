/** A cross-section's sums over the outside and over the guide. Their nodes are fixed in kx·W/2, so they serve a stretch of the band. */

import { complex } from '../../numerics/complex.js';
import type { CrossSection } from '../crossSection.js';
import type { Threshold } from '../modes/Threshold.js';
import { apertureBasis } from '../spectral/apertureBasis.js';
import { harmonicCoupling, lowTermsRule, seriesTail, sharedSeriesRule } from '../spectral/insideRule.js';
import { outsideRule } from '../spectral/outsideRule.js';
import { type Region, regionOf } from '../spectral/Region.js';
import type { Resolution } from '../spectral/resolution.js';
import { SlotMatrix } from '../spectral/SlotMatrix.js';
import type { Side } from '../spectral/spectralRule.js';
import { OPAQUE, opaqueAt, packLayers } from '../spectral/transmissionLines.js';
import { LEAST_LINE_S } from './closedModes.js';

/** What the sums of all cross-sections of an antenna must serve. */
export interface Demand {
  /** The stretch's highest, in rad/mm. */
  readonly k0: number;
  /** How many harmonics are summed term by term: all that hold a line, or a mode near one. */
  readonly harmonics: number;
  /** The kx² at which the outside's singularities lie for any s that will be asked for. */
  readonly singularities: readonly Threshold[];
  readonly resolution: Resolution;
}

export interface Sides {
  readonly section: CrossSection;
  /** A workspace. */
  readonly matrix: SlotMatrix;
  /** The outside, and the guide without its low harmonics. */
  readonly regions: readonly Region[];
  readonly lowHarmonics: Region;
  /** Φₚ of each of those. */
  readonly couplings: readonly Float64Array[];
}

/** As ky runs along its path, each singularity in kx runs down the real axis, past the origin and up the imaginary one. */
export function singularitiesFor(slowest: number, lift: number): Threshold[] {
  const farthest = slowest * slowest - 1.3 * LEAST_LINE_S;
  const squares = [farthest];
  for (let square = 2 * lift; square < farthest; square *= 3) squares.push(square, -square);
  return squares.map((square) => ({ kt2: complex(square), abovePath: false }));
}

export function sidesOf(section: CrossSection, { k0, harmonics, singularities, resolution }: Demand): Sides {
  const basis = apertureBasis(section, 'full-wave', resolution);
  const matrix = new SlotMatrix(basis, section.channel ? 2 : 1);
  const { placements } = matrix;
  const opaque = opaqueAt(resolution);
  const point = { k0, halfWidth: (k0 * section.slotWidthMm) / 2, sRe: 0, sIm: 0 };
  const panels = seriesTail(section, section, section.fill, k0, resolution);
  const outside: Side = { layers: packLayers(section.cover), end: 'free space', teOnly: 0, opaque };
  const inside = (depth: number): Side => ({
    layers: packLayers(section.fill),
    end: 'metal',
    teOnly: 0,
    opaque: depth,
  });
  const couplings = Array.from({ length: harmonics }, (_, n) => harmonicCoupling(section, basis, n));
  return {
    section,
    matrix,
    regions: [
      regionOf(outsideRule(section, basis, singularities, point, resolution), outside, placements.outside),
      regionOf(sharedSeriesRule(section, basis, panels, harmonics), inside(opaque), placements.inside),
    ],
    lowHarmonics: regionOf(lowTermsRule(section, basis, couplings), inside(OPAQUE), placements.inside),
    couplings,
  };
}
