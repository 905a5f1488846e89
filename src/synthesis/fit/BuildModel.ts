/** The design's response as a function of its errors of making, each in deviations of its prior. */

import type { Antenna } from '../../analysis/Antenna.js';
import type { BuildErrors } from '../../analysis/asBuilt.js';
import { buildDimensionsOf, builtWith } from '../../analysis/asBuilt.js';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import type { Dimension } from '../../analysis/Dimension.js';
import type { Accuracy } from '../../analysis/Solver.js';
import { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { wavenumber } from '../../antenna/crossSection.js';
import { twoPort } from '../../antenna/network/Network.js';
import { Guide } from '../../antenna/row/Guide.js';
import type { Complex } from '../../numerics/complex.js';
import { complex, scale } from '../../numerics/complex.js';
import type { Plan } from '../plan/Plan.js';
import type { Prediction } from './Evidence.js';

/** A tolerance counts as this many deviations. A prior must be wider than the promise that it tests. */
export const PRIOR_SIGMAS = 2;
/** Where a milled antenna states no tolerance: a size's in wavelengths, and that of an ε or a loss as a share of itself. */
const USUAL = { size: 1 / 500, eps: 0.02, loss: 0.3 };
const GRADIENT_STEP = 0.02;

/** In 1/mm. */
export const decayOf = (antenna: Antenna, frequencyGHz: number): Complex =>
  scale(Guide.dominantDecay(crossSectionOf(antenna), wavenumber(frequencyGHz)), wavenumber(frequencyGHz));

export function predictionOf(whole: WholeAntenna): Prediction {
  return (frequencyGHz) => {
    const response = whole.responseAt(frequencyGHz);
    const [[s11], [s21, s22]] = response?.network?.s ?? twoPort(complex(1), complex(0), complex(1));
    return {
      s11,
      s21,
      s22,
      peakFromAxisDeg: response?.beam?.peakFromAxisDeg ?? Number.NaN,
      get decay(): Complex {
        return decayOf(whole.antenna, frequencyGHz);
      },
    };
  };
}

export class BuildModel {
  /** Each has a tolerance. */
  readonly dimensions: readonly Dimension[];
  private readonly lowestGHz: number;
  private readonly highestGHz: number;

  constructor(
    private readonly drawn: Antenna,
    { tolerances, band: { points } }: Plan,
  ) {
    this.lowestGHz = points[0];
    this.highestGHz = points[points.length - 1];
    const usualOf = ({ path, unit, value }: Dimension): number =>
      unit === 'mm'
        ? Math.min(value / 5, (USUAL.size * 2 * Math.PI) / wavenumber(this.highestGHz))
        : Math.abs(value) * (path.endsWith('eps') ? USUAL.eps : USUAL.loss);
    this.dimensions = buildDimensionsOf(drawn, tolerances)
      .map((one) => ({ ...one, tolerance: one.tolerance || usualOf(one) }))
      .filter(({ tolerance }) => tolerance > 0);
  }

  errorsAt(x: readonly number[]): BuildErrors {
    return Object.fromEntries(
      this.dimensions.map(({ path, value, tolerance }, i) => {
        const error = (x[i] * tolerance) / PRIOR_SIGMAS;
        return [path, path.endsWith('tanDelta') ? Math.max(-value, error) : error];
      }),
    );
  }

  wholeAt(x: readonly number[], accuracy: Accuracy = 'standard'): WholeAntenna {
    return new WholeAntenna(builtWith(this.drawn, this.errorsAt(x)), {
      lowestGHz: this.lowestGHz,
      highestGHz: this.highestGHz,
      accuracy,
      keepsFactors: accuracy === 'search',
    });
  }

  /** For each dimension, the change of what `read` gives for one deviation. */
  gradientsAt(x: readonly number[], read: (predict: Prediction) => readonly number[]): number[][] {
    const centre = this.wholeAt(x, 'search');
    const values = read(predictionOf(centre));
    return x.map((value, i) => {
      const moved = centre.perturbed(builtWith(this.drawn, this.errorsAt(x.with(i, value + GRADIENT_STEP))));
      return read(predictionOf(moved)).map((other, row) => (other - values[row]) / GRADIENT_STEP || 0);
    });
  }
}
