/** Frequencies close enough together that no resonance of the slot, and no worst case, lies hidden between two. */

import { pairs, range } from 'd3-array';
import { wavenumber } from '../antenna/crossSection.js';
import { decibels } from '../antenna/radiation/Radiation.js';
import type { Response } from '../antenna/radiation/Response.js';
import { ascending } from '../numerics/ascending.js';
import type { Solver } from './Solver.js';
import type { WholeAntenna } from './WholeAntenna.js';

/** Waves that run to the far end and back make a ripple of period c/(2·n·L). */
const SAMPLES_A_RIPPLE = 3;
/** The determinant's phase turns by π across a resonance, however sharp, so steps of this size land near its top. */
const MOST_TURN = Math.PI / 3;
const MOST_HALVINGS = 7;
/** A sampled peak this many dB below the worst may hide a higher one between its neighbours. */
const CLOSE_DB = 0.7;
const PEAKS_FOLLOWED = 4;
const PEAK_ROUNDS = 2;
/** A long slot has more ripples, and each frequency costs more. The even steps solve no more cells than this in all. */
const MOST_CELLS = 100_000;
/** Steps this many times finer follow an undamped slot's resonances too. */
const MOST_FINER = 4;

/** In dB, each the worse for being higher. */
const LEVELS: readonly ((slot: Response) => number | null | undefined)[] = [
  (slot) => slot.beam?.sideLobeDb,
  (slot) => slot.s11Db,
  // Where this peaks, the least is radiated.
  (slot) => decibels(slot.ports.reflected + slot.ports.load),
  (slot) => -(slot.beam?.gainDbi ?? Number.NaN),
];

const tidy = (value: number): number => Number(value.toPrecision(12));

export const rippleGHz = ({ roundTripMm }: Solver): number => (2 * Math.PI) / (wavenumber(1) * roundTripMm);
export const rippleStepGHz = (solver: Solver): number => rippleGHz(solver) / SAMPLES_A_RIPPLE;

/** Whether a resonance may lie unseen between these frequencies, as it can for a very long slot. */
export function mayHideResonances({ solver }: WholeAntenna, bandGHz: readonly number[]): boolean {
  if (!solver) return false;
  const step = rippleStepGHz(solver) / (solver.ringsUnseen ? MOST_FINER : 1);
  return pairs(bandGHz).some(([from, to]) => to - from > 1.01 * step);
}

/** The band, with each step halved until the phase turns little over it. */
function acrossResonances(whole: WholeAntenna, evenGHz: number[]): number[] {
  const phaseAt = (frequencyGHz: number): number => whole.responseAt(frequencyGHz)?.ports.phase ?? Number.NaN;
  let band = evenGHz;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    whole.expect(band);
    const steep = pairs(band).filter(([from, to]) => Math.abs(phaseAt(to) - phaseAt(from)) > MOST_TURN);
    band = ascending([...band, ...steep.map(([from, to]) => tidy((from + to) / 2))]);
  }
  return band;
}

/** The tops of the parabolas through the highest local maxima. */
function peaksBetween(frequenciesGHz: readonly number[], levels: readonly number[]): number[] {
  const worst = Math.max(...levels.filter(Number.isFinite));
  return range(1, levels.length - 1)
    .filter((i) => levels[i] > levels[i - 1] && levels[i] > levels[i + 1] && levels[i] > worst - CLOSE_DB)
    .sort((a, b) => levels[b] - levels[a])
    .slice(0, PEAKS_FOLLOWED)
    .map((i) => {
      const [before, after] = [frequenciesGHz[i] - frequenciesGHz[i - 1], frequenciesGHz[i + 1] - frequenciesGHz[i]];
      const [rise, fall] = [(levels[i] - levels[i - 1]) / before, (levels[i] - levels[i + 1]) / after];
      return tidy(frequenciesGHz[i] + (rise * after - fall * before) / (2 * (rise + fall)));
    });
}

/** The frequencies, ascending, with more between them. It solves the antenna at each. */
export function fineBand(whole: WholeAntenna, frequenciesGHz: readonly number[]): number[] {
  const baseGHz = ascending(frequenciesGHz);
  const { solver } = whole;
  if (!solver || baseGHz.length < 2) return baseGHz;
  const stepGHz = Math.max(
    rippleStepGHz(solver),
    ((baseGHz[baseGHz.length - 1] - baseGHz[0]) * solver.cells) / MOST_CELLS,
  );
  const even = pairs(baseGHz).flatMap(([from, to]) => {
    const count = Math.ceil((to - from) / stepGHz);
    return range(1, count).map((i) => tidy(from + ((to - from) * i) / count));
  });
  let band = acrossResonances(whole, ascending([...baseGHz, ...even]));
  for (let round = 0; round < PEAK_ROUNDS; round++) {
    whole.expect(band);
    const slots = band.map((frequencyGHz) => whole.responseAt(frequencyGHz));
    const peaks = LEVELS.flatMap((level) =>
      peaksBetween(
        band,
        slots.map((slot) => (slot && level(slot)) ?? Number.NaN),
      ),
    );
    band = ascending([...band, ...peaks]);
  }
  return band;
}
