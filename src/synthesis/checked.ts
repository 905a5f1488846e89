import { fineBand } from '../analysis/fineBand.js';
import { SLOT_RESOLUTIONS } from '../antenna/finite/resolution.js';
import { once } from '../numerics/memoize.js';
import { type Assessment, assess, wholeAntennaOf } from './assess.js';
import type { Candidate } from './candidate.js';
import { needsSlot } from './needsSlot.js';
import type { Plan } from './Plan.js';

export interface Checked extends Assessment {
  /** Frequencies fine enough for the slot's resonances; none without a finite slot. */
  slotBand(): readonly number[];
}

/** The final check: from cold and at full accuracy. Where no target needs the finite slot, that waits for the report. */
export function checked(plan: Plan, design: Candidate): Checked {
  const { dense, tabulated } = plan.band;
  const whole = wholeAntennaOf(plan, design.antenna, SLOT_RESOLUTIONS.standard);
  const mayRadiate = needsSlot(plan) || plan.metrics.some((metric) => metric.isOwn);
  const held = plan.scan?.points.map((point) => point.frequencyGHz) ?? [];
  const slotBand = once(() => (whole ? fineBand(whole, mayRadiate ? dense : [...tabulated, ...held]) : []));
  return { ...assess(plan, design, whole && mayRadiate ? slotBand() : dense, 'checked', whole), slotBand };
}
