/** How the beam at the band's two ends answers to small changes of the antenna. */

import { range } from 'd3-array';
import { type Antenna, isLongSlot } from './Antenna.js';
import type { Conditions } from './Conditions.js';
import { centreOf } from './centreOf.js';
import { type Dimension, moved } from './Dimension.js';
import { dimensionsOf } from './dimensions.js';
import { fits } from './fitRules.js';
import { modelOf } from './modelOf.js';
import { holdsPeak } from './scanTarget.js';
import type { WholeAntenna } from './WholeAntenna.js';

export type EndValues = readonly [low: number, high: number];

export interface EndAngles {
  /** Of antennas near the nominal one, in degrees from the axis; NaN where there is no beam. */
  of(antennas: readonly Antenna[]): EndValues[];
  /** Whether they are smooth enough for a short step to one side to do the work of a step to each. */
  readonly isSmooth: boolean;
}

const endsOf = ({ band: { points } }: Conditions): number[] => [points[0], points[points.length - 1]];

export function modeEndAngles(conditions: Conditions, antenna: Antenna, level: number): EndValues {
  const frequenciesGHz = [...new Set(endsOf(conditions))];
  const { waves } = modelOf(antenna).waves(antenna, { model: conditions.model, frequenciesGHz, level });
  const angles = waves.map(({ point }) => point.angleFromAxisDeg ?? Number.NaN);
  return [angles[0], angles[angles.length - 1]];
}

/** Two sides of each dimension, also where each slot of a long row has its own. */
const MOST_NEIGHBOURS = 2000;
/** Dimensions whose neighbours are solved together, and so are held at once. */
const TOGETHER = 6;

/** A result asks twice for the same neighbours: for the spread of its angles, and for its sensitivities. */
const knownPeaks = new WeakMap<WholeAntenna, EndAngles | undefined>();

function peaksNear(conditions: Conditions, whole: WholeAntenna): EndAngles | undefined {
  const { antenna, setting } = whole;
  const { accuracy } = setting;
  const ends = endsOf(conditions);
  // The model of a long slot's yield has the same neighbours. Any others are cheaper without a table over the band.
  const centre =
    isLongSlot(antenna) && conditions.tolerances && accuracy === 'standard'
      ? centreOf(conditions, antenna, accuracy)
      : whole.withSetting({ highestGHz: ends[1], accuracy, keepsFactors: true });
  if (!centre.solver) return undefined;
  const known = new Map<string, EndValues>();
  const of = (antennas: readonly Antenna[]): EndValues[] => {
    if (known.size > MOST_NEIGHBOURS) known.clear();
    const keys = antennas.map((antenna) => JSON.stringify(antenna));
    const lacking = range(keys.length).filter((i) => !known.has(keys[i]));
    centre
      .neighbours(
        lacking.map((i) => (antennas[i] === antenna ? centre.antenna : antennas[i])),
        ends,
        [],
      )
      .forEach((near, i) => {
        const [low, high] = ends.map(
          (frequencyGHz) => near.responseAt(frequencyGHz)?.beam?.peakFromAxisDeg ?? Number.NaN,
        );
        known.set(keys[lacking[i]], [low, high]);
      });
    return keys.map((key) => known.get(key) as EndValues);
  };
  return { of, isSmooth: isLongSlot(antenna) };
}

/** The angles that the scan holds. Without the nominal antenna as a `whole` they are the mode's. */
export function endAnglesNear(conditions: Conditions, level: number, whole?: WholeAntenna): EndAngles {
  const ofMode: EndAngles = {
    of: (antennas) => antennas.map((antenna) => modeEndAngles(conditions, antenna, level)),
    isSmooth: false,
  };
  if (!whole || !holdsPeak(conditions.scan, whole.antenna)) return ofMode;
  if (!knownPeaks.has(whole)) knownPeaks.set(whole, peaksNear(conditions, whole));
  return knownPeaks.get(whole) ?? ofMode;
}

/** A smooth gradient's step is this many times shorter, which makes the spread's a tenth of a standard deviation, as the yield's is. */
const SHORTER = 3;

/** The two values of the dimension between which its gradient is taken. Its own stands for a side on which the design would not fit. */
function sidesOf(antenna: Antenna, dimension: Dimension, step: number, isSmooth: boolean): number[] {
  const isFitting = (value: number): boolean => fits(dimension.set(antenna, value));
  const sides = [-1, 1].map((sign) => moved(dimension, (sign * step) / (isSmooth ? SHORTER : 1)));
  // A centred slot gains odd functions when it moves. Only two sides cancel the small jump that those make.
  if (isSmooth && dimension.path !== 'slot.offset' && isFitting(sides[1])) return [dimension.value, sides[1]];
  const fitting = sides.map((value) => (isFitting(value) ? value : dimension.value));
  return fitting[0] === fitting[1] ? sides : fitting;
}

/** Degrees per unit of each dimension, over its own step. */
export function endAngleGradients(
  endAngles: EndAngles,
  antenna: Antenna,
  dimensions: readonly Dimension[],
  stepOf: (dimension: Dimension) => number,
): EndValues[] {
  return range(0, dimensions.length, TOGETHER).flatMap((first) => {
    const some = dimensions.slice(first, first + TOGETHER);
    const sides = some.map((dimension) => sidesOf(antenna, dimension, stepOf(dimension), endAngles.isSmooth));
    const angles = endAngles.of(
      some.flatMap((dimension, i) =>
        sides[i].map((value) => (value === dimension.value ? antenna : dimension.set(antenna, value))),
      ),
    );
    return sides.map(([from, to], i): EndValues => {
      const [before, after] = angles.slice(2 * i);
      return [(after[0] - before[0]) / (to - from), (after[1] - before[1]) / (to - from)];
    });
  });
}

/** The finite slot's neighbours are first-order changes, which hold over this share of a tolerance but not all of it. */
const SLOT_STEP = 0.1;

/** The step over which the spread takes a dimension's gradient. */
export const spreadStepOf = ({ scan }: Conditions, antenna: Antenna, { tolerance }: Dimension): number =>
  (holdsPeak(scan, antenna) ? SLOT_STEP : 1) * tolerance;

/** Three standard deviations of each end angle, to first order, the tolerances being independent. */
export function endAngleSpread(
  conditions: Conditions,
  antenna: Antenna,
  level: number,
  whole?: WholeAntenna,
): EndValues {
  const endAngles = endAnglesNear(conditions, level, whole);
  const dimensions = dimensionsOf(antenna, conditions.tolerances).filter(({ tolerance }) => tolerance > 0);
  const shifts = endAngleGradients(endAngles, antenna, dimensions, (dimension) =>
    spreadStepOf(conditions, antenna, dimension),
  ).map((gradients, i) => gradients.map((gradient) => gradient * dimensions[i].tolerance));
  return [Math.hypot(...shifts.map(([low]) => low)), Math.hypot(...shifts.map(([, high]) => high))];
}
