import { abs, add, type Complex, complex, distance, div, sub } from '../../numerics/complex.js';
import type { DispersionEquation } from '../spectral/DispersionEquation.js';
import { modelRoot, type Root, type SlotLine } from './modelRoot.js';

const MOST_ITERATIONS = 14;
/** The probe for G's slope, as a share of the scale on which G changes: clear of quadrature error, yet local. */
const PROBE = 0.004;
/** An error in s is 2ζ times that in ζ, so the tolerance tightens toward cut-off, down to this share of itself. */
const LEAST_TOLERANCE_SHARE = 0.02;
/** A slope has an age of 1, and is measured again, once s has moved by this share of its scale or k0 by that share of itself. */
const STALE_AFTER = { s: 0.4, k0: 0.2 };
/** The relative error of a fresh slope, and what an age of 1 adds to it. */
const SLOPE_ERROR = { fresh: 0.1, aged: 0.5 };
/** Above these shares of dF/ds, G's slope rules the step: it is then always fresh, and one step is never trusted. */
const SLOT_SHARE = { remeasured: 0.5, untrusted: 0.9 };
/** An observed rate of convergence is multiplied by this, and a secant must span this many tolerances. */
const CAUTION = 3;

/** G and its slope at s. The probe moves along Im s, which never crosses a threshold. */
export function measureSlot(equation: DispersionEquation, k0: number, s: Complex, scaleOfS: number): SlotLine {
  const admittance = equation.slotAdmittance(k0, s);
  const probe = complex(0, -PROBE * scaleOfS);
  const slope = div(sub(equation.slotAdmittance(k0, add(s, probe)), admittance), probe);
  return { s, admittance, slope, age: 0 };
}

/** Iterates from `start`, staying within `radius` of it. `known` supplies G's slope from a nearby root. */
export function refineRoot(
  equation: DispersionEquation,
  k0: number,
  opening: number,
  start: Complex,
  known: Root,
  radius: number,
): Root | undefined {
  const tolerance =
    equation.resolution.rootTolerance * Math.max(Math.min(1, 2 * Math.sqrt(abs(start))), LEAST_TOLERANCE_SHARE);
  const scaleOfS = Math.min(1, known.separation);
  const age =
    known.age + distance(start, known.s) / (STALE_AFTER.s * scaleOfS) + Math.abs(k0 / known.k0 - 1) / STALE_AFTER.k0;
  // Where G's slope rules the step, a stale one could shrink the step and pass for convergence.
  let line: SlotLine =
    age > 1 || known.slotShare > SLOT_SHARE.remeasured
      ? measureSlot(equation, k0, start, scaleOfS)
      : { s: start, admittance: equation.slotAdmittance(k0, start), slope: known.slope, age };
  let lastStep = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const root = modelRoot(equation, k0, opening, line, line.s);
    const step = distance(root.s, line.s);
    if (!(distance(root.s, start) <= radius)) return undefined;
    // The share of the step that may be left: first from the slope's age, then as observed.
    const rate =
      iteration === 0
        ? root.slotShare * (SLOPE_ERROR.fresh + SLOPE_ERROR.aged * line.age) + step / scaleOfS
        : Math.min(1, (CAUTION * step) / (lastStep + 1e-300));
    if (step * rate < tolerance && (root.slotShare < SLOT_SHARE.untrusted || iteration > 0)) return root;
    const admittance = equation.slotAdmittance(k0, root.s);
    // A shorter secant would measure only the quadrature's error.
    const usable = step > CAUTION * equation.resolution.rootTolerance * scaleOfS;
    line = usable
      ? { s: root.s, admittance, slope: div(sub(admittance, line.admittance), sub(root.s, line.s)), age: 0 }
      : { s: root.s, admittance, slope: line.slope, age: line.age };
    lastStep = step;
  }
  return undefined;
}
