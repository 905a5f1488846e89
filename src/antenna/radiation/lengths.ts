import { wavenumber } from '../crossSection.js';
import type { SolvedPoint } from '../points.js';

/** The share of the input power that the wave has lost after `lengthMm`: 1 − exp(−2αL). */
export const leakedPower = (point: SolvedPoint, lengthMm: number): number =>
  -Math.expm1(-2 * point.alphaOverK0 * wavenumber(point.frequencyGHz) * lengthMm);

/** The length in mm after which the wave has lost the share `leaked`; infinite if it loses none. */
export const lengthForLeakedPower = (point: SolvedPoint, leaked: number): number =>
  -Math.log1p(-leaked) / (2 * point.alphaOverK0 * wavenumber(point.frequencyGHz));

/** The length in mm at which a slow wave lags light by π, for the most directive endfire beam. NaN for a fast wave. */
export const hansenWoodyardLength = (point: SolvedPoint): number =>
  point.betaOverK0 > 1 ? Math.PI / ((point.betaOverK0 - 1) * wavenumber(point.frequencyGHz)) : Number.NaN;
