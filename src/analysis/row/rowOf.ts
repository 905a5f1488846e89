/** An antenna's row of slots, as its solver needs it. */

import { range } from 'd3-array';
import type { Span } from '../../antenna/finite/Structure.js';
import { guidePitchMm } from '../../antenna/junction/Walls.js';
import type { Rectangle, Row } from '../../antenna/row/Row.js';
import { halfSizesOf } from '../../antenna/row/Row.js';
import type { SlotRow } from '../Antenna.js';
import { type Antenna, isRow, middleSizes, type RowSlot, squareLengthMm, transitionSizes } from '../Antenna.js';
import { feedOf } from '../board/launchNetwork.js';
import { crossSectionOf } from '../crossSectionOf.js';
import { rowShiftsMm } from '../layout/placeDividers.js';
import { asCopies, asRuns } from '../layout/rowArray.js';
import { serpentineRuns } from '../layout/serpentine.js';
import { loadOf } from '../loadOf.js';
import type { Accuracy } from '../Solver.js';
import { groundOf } from '../structureOf.js';

/** A transition of a few wavelengths then has steps too fine to reflect. */
const TRANSITION_STEPS = 48;

export const isLengthwise = ({ radiator }: Antenna<SlotRow>): boolean => radiator.slots[0].direction === 'along';

/** Whether the model has the plane's edges. A cover's surface wave lights them in a way that it lacks for slots across the axis. */
export const hasEdges = (antenna: Antenna): boolean =>
  antenna.groundPlane !== undefined &&
  (!isRow(antenna) || isLengthwise(antenna) || antenna.cover.every(({ thicknessMm }) => thicknessMm === 0));

/** The rectangle that holds the slot. */
export const boundsOfSlot = ({ offsetMm, positionMm, lengthMm, widthMm }: RowSlot): Rectangle => ({
  x: offsetMm,
  y: positionMm,
  length: lengthMm,
  width: widthMm,
});

/** With those of every row of an array. */
export const everySlotOf = ({ radiator: { slots, arrangement } }: Antenna<SlotRow>): readonly RowSlot[] =>
  arrangement?.kind === 'array'
    ? rowShiftsMm(arrangement).flatMap((shiftMm) =>
        slots.map((slot) => ({ ...slot, offsetMm: slot.offsetMm + shiftMm })),
      )
    : slots;

/** For each slot: its centre's distance from its own guide's centre line, and half its size across that guide, in mm. */
export function placesInGuide({
  guide,
  radiator: { slots, arrangement },
}: Antenna<SlotRow>): { displacementMm: number; halfMm: number }[] {
  return slots.map(({ positionMm, offsetMm, widthMm, lengthMm, direction }, i) =>
    arrangement?.kind === 'serpentine'
      ? { displacementMm: positionMm - i * guidePitchMm(arrangement.walls), halfMm: widthMm / 2 }
      : { displacementMm: offsetMm - guide.widthMm / 2, halfMm: (direction === 'along' ? widthMm : lengthMm) / 2 },
  );
}

/** Each slot's extent across the wall, and along the axis. */
export const slotSpans = (antenna: Antenna<SlotRow>): { across: Span; along: Span }[] =>
  everySlotOf(antenna)
    .map(boundsOfSlot)
    .map((slot) => {
      const [halfX, halfY] = halfSizesOf(slot, isLengthwise(antenna));
      return { across: [slot.x - halfX, slot.x + halfX], along: [slot.y - halfY, slot.y + halfY] };
    });

function straightRowOf(antenna: Antenna<SlotRow>): Row {
  const { lengthMm = 0, leadInMm } = antenna;
  const { slots, posts, runOutMm } = antenna.radiator;
  const sizes = middleSizes(antenna);
  const grown = [0, ...range(TRANSITION_STEPS).map((step) => (step + 0.5) / TRANSITION_STEPS)];
  return {
    section: crossSectionOf(antenna),
    slots: slots.map((slot) => ({ ...boundsOfSlot(slot), length: squareLengthMm(slot) })),
    isLengthwise: isLengthwise(antenna),
    posts: posts?.map(({ offsetMm, positionMm, diameterMm }) => [offsetMm, positionMm, diameterMm]),
    endsMm: [-runOutMm, lengthMm + runOutMm],
    feed: feedOf(antenna),
    load: loadOf(antenna),
    transition: leadInMm
      ? {
          lengthMm: leadInMm,
          sections: grown.map((share) => crossSectionOf(antenna, transitionSizes(antenna, sizes, share))),
        }
      : undefined,
    ground: isLengthwise(antenna) ? groundOf(antenna) : undefined,
    softPlaneMm: hasEdges(antenna) && !isLengthwise(antenna) ? antenna.groundPlane?.widthMm : undefined,
  };
}

/** Only the finest solve gives each row of an array a field of its own, and so checks the others. */
export function rowOf(antenna: Antenna<SlotRow>, accuracy: Accuracy = 'standard'): Row {
  const row = straightRowOf(antenna);
  const { arrangement } = antenna.radiator;
  if (!arrangement) return row;
  if (arrangement.kind === 'serpentine') return { ...row, endsMm: [0, 0], runs: serpentineRuns(antenna, arrangement) };
  return (accuracy === 'fine' ? asRuns : asCopies)(row, arrangement);
}
