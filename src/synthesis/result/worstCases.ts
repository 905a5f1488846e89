/** The band's worst of the figures that cost too much to work out at every frequency of the final check. */

import { greatest, maxIndex, range } from 'd3-array';
import { within } from '../../analysis/span.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { decibels } from '../../antenna/radiation/Radiation.js';
import type { Extra, Response } from '../../antenna/radiation/Response.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import type { Checked } from '../assess/Assessment.js';

/** Climbs start from this many even frequencies, and from the one at which a cheap relative of the figure is worst. */
const EVEN_STARTS = 5;
const CLIMBS = 2;

export interface WorstCase {
  readonly frequencyGHz: number;
  readonly value: number;
}

/** In places along the band. */
interface Climb {
  readonly at: number;
  readonly stride: number;
}

/** The highest value of `costly` that climbing along the band finds. */
function highestOver(
  whole: WholeAntenna,
  bandGHz: readonly number[],
  extra: Extra,
  costly: (response: Response) => number,
  cheap: (response: Response) => number,
): WorstCase | undefined {
  const band = bandGHz.filter((frequencyGHz) => whole.responseAt(frequencyGHz)?.lobes);
  if (band.length === 0) return undefined;
  const responseAt = (i: number): Response => whole.responseAt(band[i]) as Response;
  const valueAt = (i: number): number => (i in band ? costly(responseAt(i)) : Number.NEGATIVE_INFINITY);
  const starts = [
    ...new Set([maxIndex(band, (_, i) => cheap(responseAt(i))), ...evenlyPicked(range(band.length), EVEN_STARTS)]),
  ];
  const expect = (places: readonly number[]): void =>
    whole.expect(
      [...new Set(places)].flatMap((i) => band[i] ?? []),
      { extras: [extra] },
    );
  // A climb's stride doubles while it gains, so that a long slope takes few solves. It ends at a top among its neighbours.
  const climbed = (climbs: readonly Climb[]): readonly Climb[] => {
    if (climbs.every(({ stride }) => stride === 0)) return climbs;
    expect(climbs.flatMap(({ at, stride }) => [at - stride, at + stride]));
    return climbed(
      climbs.map(({ at, stride }) => {
        const next = greatest([at, at - stride, at + stride], valueAt) as number;
        return { at: next, stride: next === at ? Math.floor(stride / 2) : 2 * stride };
      }),
    );
  };
  expect(starts);
  const highest = starts.toSorted((a, b) => valueAt(b) - valueAt(a)).slice(0, CLIMBS);
  const top = greatest(
    climbed(highest.map((at) => ({ at, stride: 1 }))).map(({ at }) => at),
    valueAt,
  ) as number;
  return { frequencyGHz: band[top], value: valueAt(top) };
}

export interface WorstCases {
  /** A share of the incident power. */
  readonly radiatedPower?: WorstCase;
  /** In dB from the peak. */
  readonly offPlaneLobeLevel?: WorstCase;
}

export function worstCasesOf({ whole, fullWaveBand, span }: Checked): WorstCases {
  if (!whole?.solver) return {};
  const band = within(span, fullWaveBand());
  const unradiated = highestOver(
    whole,
    band,
    'radiated',
    ({ budget }) => -(budget?.radiated ?? 0),
    ({ ports }) => ports.reflected + ports.load,
  );
  const lobe = highestOver(
    whole,
    band,
    'offPlaneLobes',
    ({ offPlaneLobes }) => Math.max(...offPlaneLobes),
    ({ lobes }) => lobes?.sideLobe ?? 0,
  );
  return {
    radiatedPower: unradiated && { ...unradiated, value: -unradiated.value },
    offPlaneLobeLevel: lobe?.value ? { ...lobe, value: decibels(lobe.value) } : undefined,
  };
}
