/**
 * Roots of F(s) = voltage·G + opening·current. `opening` is 1 for the antenna and 0 with the slot shorted.
 * Each step takes the costly G as a straight line and the cheap guide term to second order.
 */
import { abs, abs2, add, type Complex, complex, distance, div, mul, scale, sqrt, sub } from '../../numerics/complex.js';
import type { DispersionEquation } from '../spectral/DispersionEquation.js';

/** G near a point, as a straight line. */
export interface SlotLine {
  readonly s: Complex;
  readonly admittance: Complex;
  readonly slope: Complex;
  /** How far the root and the frequency have moved since the slope was measured, in units of what it tolerates. */
  readonly age: number;
}

export interface Root extends SlotLine {
  readonly k0: number;
  /** Estimated distance in s to the next root. */
  readonly separation: number;
  /** 0 for a pure guide mode, 1 for a pure slot mode: G's share of dF/ds. */
  readonly slotShare: number;
}

const MOST_ITERATIONS = 14;

/** The root nearest to `from` of F's local model, where G follows `line`. */
export function modelRoot(
  equation: DispersionEquation,
  k0: number,
  opening: number,
  line: SlotLine,
  from: Complex,
): Root {
  const { current, voltage } = equation.guideTerm(k0, from);
  const { slope } = line;
  const g = add(line.admittance, mul(slope, sub(from, line.s)));
  const slotPart = mul(voltage.value, slope);
  const guidePart = add(mul(voltage.slope, g), scale(current.slope, opening));
  const f0 = add(mul(voltage.value, g), scale(current.value, opening));
  const f1 = add(guidePart, slotPart);
  const guideBend = add(mul(voltage.curvature, g), scale(current.curvature, opening));
  const slotBend = scale(mul(voltage.slope, slope), 2);
  const f2 = add(guideBend, slotBend);
  const root = sqrt(sub(mul(f1, f1), scale(mul(f0, f2), 2)));
  const aligned = root.re * f1.re + root.im * f1.im >= 0 ? add(f1, root) : sub(f1, root);
  const step = div(scale(f0, -2), aligned);
  const slotSize = abs(slotPart);
  return {
    s: add(from, step),
    admittance: add(g, mul(slope, step)),
    slope,
    age: line.age,
    k0,
    // Each bend stands for another root; their cancelling must not hide both.
    separation: Math.min(
      2 * Math.sqrt(abs2(root) / Math.max(abs2(guideBend), abs2(slotBend), abs2(f2))),
      1 + abs(from),
    ),
    slotShare: slotSize / (slotSize + abs(guidePart)),
  };
}

/** G and its slope at s. The probe moves along Im s, which never crosses a threshold. */
export function measureSlot(equation: DispersionEquation, k0: number, s: Complex, scaleOfS: number): SlotLine {
  const admittance = equation.slotAdmittance(k0, s);
  const probe = complex(0, -0.004 * scaleOfS);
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
  const tolerance = equation.resolution.rootTolerance * Math.max(Math.min(1, 2 * Math.sqrt(abs(start))), 0.02);
  const scaleOfS = Math.min(1, known.separation);
  const age = known.age + distance(start, known.s) / (0.4 * scaleOfS) + 5 * Math.abs(k0 / known.k0 - 1);
  // Where G's slope rules the step, a stale one could shrink the step and pass for convergence.
  let line: SlotLine =
    age > 1 || known.slotShare > 0.5
      ? measureSlot(equation, k0, start, scaleOfS)
      : { s: start, admittance: equation.slotAdmittance(k0, start), slope: known.slope, age };
  let lastStep = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const root = modelRoot(equation, k0, opening, line, line.s);
    const step = distance(root.s, line.s);
    if (!(distance(root.s, start) <= radius)) return undefined;
    // What is left after a step: a share of it while the slope is inherited, then at the observed rate.
    const rate =
      iteration === 0 ? 0.1 + root.slotShare + step / scaleOfS : Math.min(1, (3 * step) / (lastStep + 1e-300));
    if (step * rate < tolerance && (root.slotShare < 0.9 || iteration > 0)) return root;
    const admittance = equation.slotAdmittance(k0, root.s);
    // A shorter secant would measure only the quadrature's error.
    const usable = step > 3 * equation.resolution.rootTolerance * scaleOfS;
    line = usable
      ? { s: root.s, admittance, slope: div(sub(admittance, line.admittance), sub(root.s, line.s)), age: 0 }
      : { s: root.s, admittance, slope: line.slope, age: line.age };
    lastStep = step;
  }
  return undefined;
}
