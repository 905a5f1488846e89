/** What the workshop's errors do to a finished design. */

import type { Antenna } from '../../analysis/Antenna.js';
import type { Dimension } from '../../analysis/Dimension.js';
import { dimensionsOf, LOAD_PHASE } from '../../analysis/dimensions.js';
import { endAngleGradients, endAnglesNear, spreadStepOf } from '../../analysis/endAngles.js';
import { openSpans } from '../../analysis/profiles.js';
import { isOneOfMany } from '../../analysis/row/rowDimensions.js';
import { holdsPeak } from '../../analysis/scanTarget.js';
import type { Assessment } from '../assess/Assessment.js';
import type { Plan } from '../plan/Plan.js';
import type { Sensitivity } from './Result.js';

/** Small enough for a derivative, large enough to stand clear of the solver's error. */
const RELATIVE_STEP = 2e-3;
/** The peak is found finely enough for steps down to the first, and moves in a line up to the second. */
const USABLE_STEPS = { least: 1e-4, most: 1e-2 };
const GRADIENT_LEVEL = 2;

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The spread's own step has been solved already, so it serves wherever it is as good. */
function stepOf(plan: Plan, antenna: Antenna, dimension: Dimension): number {
  const [step, size] = [spreadStepOf(plan, antenna, dimension), Math.abs(dimension.value)];
  const isUsable = holdsPeak(plan.scan, antenna) && step > USABLE_STEPS.least * size && step < USABLE_STEPS.most * size;
  return isUsable ? step : RELATIVE_STEP * size;
}

export function sensitivitiesOf(plan: Plan, { antenna, whole }: Assessment): Sensitivity[] {
  if (openSpans(antenna).length === 0) return [];
  const endAngles = endAnglesNear(plan, GRADIENT_LEVEL, whole);
  const dimensions = dimensionsOf(antenna, plan.tolerances).filter(
    (dimension) => !['length', LOAD_PHASE].includes(dimension.path) && !isOneOfMany(dimension),
  );
  const gradients = endAngleGradients(endAngles, antenna, dimensions, (dimension) => stepOf(plan, antenna, dimension));
  return dimensions.map(({ path, unit, value, tolerance }, i) => {
    const [low, high] = gradients[i].map(finiteOrNull);
    return { path, unit, value, lowEndDegPerUnit: low, highEndDegPerUnit: high, tolerance: tolerance || undefined };
  });
}
