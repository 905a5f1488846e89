import { max, range, sum } from 'd3-array';
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { linspace } from '../../numerics/linspace.js';

/** Over half a period of the array factor. Sixteen rows then have 25 to a lobe. */
const SAMPLES = 200;

/** The highest side lobe of a symmetric array's factor, as an amplitude over its peak. */
function sideLobeOf(amplitudes: readonly number[]): number {
  const middle = (amplitudes.length - 1) / 2;
  const factor = linspace(0, Math.PI, SAMPLES).map((turn) =>
    sum(amplitudes, (own, i) => own * Math.cos((i - middle) * turn)),
  );
  const firstNull = factor.findIndex((value) => value <= 0);
  return firstNull < 0 ? 0 : (max(factor.slice(firstNull), Math.abs) ?? 0) / factor[0];
}

/**
 * A cosine on the highest pedestal that gives the array factor these side lobes. Chebyshev's taper would be narrower, but it
 * lifts the outermost of many rows, which needs the most unequal dividers.
 */
export function rowAmplitudes(count: number, sideLobeDb = 0): number[] {
  const withPedestal = (pedestal: number): number[] =>
    range(count).map((i) => pedestal + (1 - pedestal) * Math.sin((Math.PI * (i + 0.5)) / count) ** 2);
  const excess = (pedestal: number): number => sideLobeOf(withPedestal(pedestal)) - 10 ** (sideLobeDb / 20);
  return withPedestal(excess(1) <= 0 ? 1 : excess(0) > 0 ? 0 : bracketedRoot(excess, 0, 1, 1e-4));
}
