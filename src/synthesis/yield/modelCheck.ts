/**
 * What a few full solves say of the linear model. Each solve's residual, added to every modelled sample, gives a yield of
 * its own. Their mean has the model's bias and scatter in it, and their spread says how far to trust that mean.
 */
import { deviation, range } from 'd3-array';
import { shareMeeting } from './LinearSamples.js';

/** Each target's worst constraint in one sample. */
export type Worst = readonly number[];

/** Of each kind that `samplesToCheck` picks. */
const CHECKS = 4;
/** Student's t at 95 %, for the solves of one round. */
const T_95 = 2.2;

/**
 * The samples on the edge of passing, where the model decides; those to which it gives the most room on the tightest target,
 * where a level in a null has turned round and risen again; and the first few, which are random. Each
 * further one of `rounds` adds as many of each.
 */
export function samplesToCheck(modelled: readonly Worst[], rounds: number): number[] {
  const count = CHECKS * rounds;
  const worst = modelled.map((values) => Math.max(...values));
  const ranked = (key: (value: number) => number): number[] =>
    range(count, worst.length).sort((a, b) => key(worst[a]) - key(worst[b]));
  return [
    ...new Set([...ranked(Math.abs).slice(0, count), ...ranked((value) => value).slice(0, count), ...range(count)]),
  ];
}

export const corrected = (worst: Worst, residual: Worst): Worst =>
  residual.map((value, target) => (worst[target] ?? 0) + value);

/** Half the 95 % interval that the residuals leave for the yield. */
export function modelUncertainty(modelled: readonly Worst[], residuals: readonly Worst[]): number {
  const shares = residuals.map((residual) => shareMeeting(modelled.map((worst) => corrected(worst, residual))));
  return (T_95 * (deviation(shares) ?? 0)) / Math.sqrt(shares.length);
}
