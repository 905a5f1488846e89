/** A row as a rectangular mesh can hold it: square ends, and each edge on a mesh line of its own or on a neighbour's. */

import { min } from 'd3-array';
import type { SlotRow } from '../../analysis/Antenna.js';
import { type Antenna, isPrinted, middleSizes, type RowSlot, squareLengthMm } from '../../analysis/Antenna.js';
import { mouthDistanceMm } from '../../analysis/board/launchLengths.js';
import { crossSectionOf } from '../../analysis/crossSectionOf.js';
import { groupIndexOf } from '../../analysis/row/guidedWaves.js';
import { isLengthwise, slotSpans } from '../../analysis/row/rowOf.js';
import { guideLengthMm } from '../../analysis/row/rowSolver.js';
import { densest, wavenumber } from '../../antenna/crossSection.js';
import type { Span } from '../../antenna/finite/Structure.js';
import { ascending } from '../../numerics/ascending.js';
import { CELLS, type Staircase } from '../openEms/staircase.js';

const CELLS_ACROSS_SLOT = 8;
/** Of the finest cell. A thinner one would shorten the time step. */
const LEAST_CELL = 0.6;
/** A resonant slot rings for this many periods before it is 40 dB down, and each reflection crosses the row twice. */
const RINGING = { periods: 30, passages: 3 };
/** The laminate beside a board's guide rings on for this many periods more. */
const BOARD_PERIODS = 12;

/** Moves each edge that lies too near the last one kept onto it. It works outward, so a row keeps its symmetry about `originMm`. */
function merger(spans: readonly Span[], originMm: number, leastMm: number): (span: Span) => Span {
  const distanceOf = (edge: number): number => Math.abs(edge - originMm);
  const moved = new Map<number, number>();
  let kept = 0;
  for (const distance of ascending(spans.flat().map(distanceOf))) {
    if (distance - kept >= leastMm) kept = distance;
    moved.set(distance, kept);
  }
  const merged = (edge: number): number => originMm + Math.sign(edge - originMm) * (moved.get(distanceOf(edge)) ?? 0);
  return ([from, to]) => [merged(from), merged(to)];
}

export function rowMesh(antenna: Antenna<SlotRow>, highestGHz: number): Staircase {
  const wavelengthMm = (2 * Math.PI) / wavenumber(highestGHz);
  const square = antenna.radiator.slots.map(
    (slot): RowSlot => ({ ...slot, lengthMm: squareLengthMm(slot), ends: 'square' }),
  );
  const fine = Math.min(
    (min(square, ({ widthMm }) => widthMm) as number) / CELLS_ACROSS_SLOT,
    (wavelengthMm / CELLS.fine) * 2,
  );
  const exact = slotSpans({ ...antenna, radiator: { ...antenna.radiator, slots: square } });
  const [mergedAcross, mergedAlong] = (['across', 'along'] as const).map((key) =>
    merger(
      exact.map((spans) => spans[key]),
      key === 'across' ? antenna.guide.widthMm / 2 : 0,
      LEAST_CELL * fine,
    ),
  );
  const holes = exact.map(({ across, along }) => [mergedAcross(across), mergedAlong(along)] as const);
  // An array's rows are equal, so the first stands for all.
  const slots = square.map((slot, i): RowSlot => {
    const spans = holes[i];
    const [offsetMm, positionMm] = spans.map(([from, to]) => (from + to) / 2);
    const sizes = spans.map(([from, to]) => to - from);
    const [widthMm, lengthMm] = isLengthwise(antenna) ? sizes : sizes.toReversed();
    return {
      ...slot,
      offsetMm: holes.length > square.length ? slot.offsetMm : offsetMm,
      positionMm,
      widthMm,
      lengthMm,
    };
  });
  const slowest = Math.sqrt(densest([...antenna.fill, ...antenna.cover]));
  return {
    antenna: { ...antenna, radiator: { ...antenna.radiator, slots }, conductivity: undefined },
    sections: [{ ...middleSizes(antenna), slotWidthMm: 0 }],
    holes: holes.map((spans) => spans.flat()),
    // The wave passes many slots in step, so its phase needs finer cells than along one slot.
    mesh: { fine, axial: wavelengthMm / (CELLS.axial * slowest), coarse: wavelengthMm / CELLS.coarse },
  };
}

/** In ns. */
export function rowRinging(antenna: Antenna<SlotRow>, lowestGHz: number): number {
  // A board's reflections run between its launches.
  const crossingMm =
    groupIndexOf(crossSectionOf(antenna), lowestGHz) *
    (antenna.radiator.arrangement
      ? guideLengthMm(antenna)
      : (antenna.lengthMm ?? 0) + (isPrinted(antenna) ? 2 * mouthDistanceMm(antenna) : 0));
  const periods = RINGING.periods + (isPrinted(antenna) && !antenna.radiator.arrangement ? BOARD_PERIODS : 0);
  return periods / lowestGHz + (RINGING.passages * crossingMm * wavenumber(1)) / (2 * Math.PI);
}
