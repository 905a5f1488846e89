/**
 * A row's open stop band and ripples sit at values of its wave's β, so a sample has them at other frequencies than its design. Each
 * frequency follows them, but for those at which the scan is held and the band's ends.
 */
import type { Antenna } from '../../analysis/Antenna.js';
import { isLongSlot } from '../../analysis/Antenna.js';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import { groupIndexOf, phaseIndexOf } from '../../analysis/row/guidedWaves.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { ascending } from '../../numerics/ascending.js';
import { clamp } from '../../numerics/clamp.js';
import type { Plan } from '../plan/Plan.js';

function shifted(
  { band: { points }, scan }: Plan,
  frequenciesGHz: readonly number[],
  shiftAt: (frequencyGHz: number) => number,
): number[] {
  const [lowGHz, highGHz] = [points[0], points[points.length - 1]];
  const held = [lowGHz, highGHz, ...(scan?.points.map((point) => point.frequencyGHz) ?? [])];
  return ascending(
    frequenciesGHz.map((frequencyGHz) =>
      held.includes(frequencyGHz) ? frequencyGHz : clamp(frequencyGHz + (shiftAt(frequencyGHz) || 0), lowGHz, highGHz),
    ),
  );
}

/** By the closed guide's β, which needs no solve. */
export function followingGuide(
  plan: Plan,
  design: Antenna,
  sample: Antenna,
  frequenciesGHz: readonly number[],
): readonly number[] {
  if (isLongSlot(design)) return frequenciesGHz;
  const [before, after] = [design, sample].map((antenna) => crossSectionOf(antenna));
  return shifted(
    plan,
    frequenciesGHz,
    (frequencyGHz) =>
      (frequencyGHz * (phaseIndexOf(before, frequencyGHz) - phaseIndexOf(after, frequencyGHz))) /
      groupIndexOf(before, frequencyGHz),
  );
}

/** By the beam at the first frequency and the last, which also shows what the slots add to β. */
export function followingBeam(
  plan: Plan,
  design: WholeAntenna,
  sample: WholeAntenna,
  frequenciesGHz: readonly number[],
): readonly number[] {
  const ends = [frequenciesGHz[0], frequenciesGHz[frequenciesGHz.length - 1]];
  const [before, after] = [design, sample].map((whole) =>
    ends.map((frequencyGHz) => whole.responseAt(frequencyGHz)?.beam?.peakFromAxisDeg ?? Number.NaN),
  );
  const [low, high] = ends.map(
    (_, end) => ((before[end] - after[end]) * (ends[1] - ends[0])) / (before[1] - before[0]),
  );
  return shifted(
    plan,
    frequenciesGHz,
    (frequencyGHz) => low + ((high - low) * (frequencyGHz - ends[0])) / (ends[1] - ends[0]),
  );
}
