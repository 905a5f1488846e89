/**
 * The one term of the inside series whose pole is the closed guide's dominant mode, as current/voltage so that the
 * pole is cleared: −h of harmonic 0 for a narrow-wall slot, (e + h)/kt² of harmonic 1 for a broad-wall slot.
 */
import { add, type Complex, complex, div, mul } from '../../numerics/complex.js';
import type { CrossSection } from '../crossSection.js';
import {
  carryToSlot,
  E_CURRENT,
  E_VOLTAGE,
  endInMetal,
  H_CURRENT,
  H_VOLTAGE,
  KT2,
  LINE,
  LINES,
} from './transmissionLines.js';

/** Offsets of (re, im) pairs in the term: each part is followed by its first and second derivatives in s. */
export const CURRENT = 0;
export const VOLTAGE = 6;
export const SLOPE = 2;
export const CURVATURE = 4;

const STEP = 2e-4;
const lines = LINES;
const term = new Float64Array(12);

export const pairAt = (values: Float64Array, at: number): Complex => complex(values[at], values[at + 1]);

function differentiate(from: number, to: number, sign: number): void {
  for (let part = 0; part < 2; part++) {
    const below = lines[from + part];
    const middle = lines[from + LINE + part];
    const above = lines[from + 2 * LINE + part];
    term[to + part] = sign * middle;
    term[to + SLOPE + part] = sign * (above - below) * (0.5 / STEP);
    term[to + CURVATURE + part] = sign * (above + below - 2 * middle) * (1 / (STEP * STEP));
  }
}

/** `fill` comes from `packLayers`; k0 is in rad/mm. The next call overwrites the array. */
export function guideTerm(section: CrossSection, fill: Float64Array, k0: number, s: Complex): Float64Array {
  const narrow = section.wall === 'narrow';
  const kx = narrow ? 0 : Math.PI / (section.wallMm * k0);
  for (let i = 0; i < 3; i++) {
    lines[i * LINE + KT2] = kx * kx + s.re + (i - 1) * STEP;
    lines[i * LINE + KT2 + 1] = s.im;
  }
  endInMetal(3);
  carryToSlot(3, fill, k0, 300);
  for (let at = 0; !narrow && at < 3 * LINE; at += LINE) {
    const h = div(pairAt(lines, at + H_CURRENT), pairAt(lines, at + H_VOLTAGE));
    const current = div(
      add(pairAt(lines, at + E_CURRENT), mul(pairAt(lines, at + E_VOLTAGE), h)),
      pairAt(lines, at + KT2),
    );
    lines[at + E_CURRENT] = current.re;
    lines[at + E_CURRENT + 1] = current.im;
  }
  differentiate(narrow ? H_CURRENT : E_CURRENT, CURRENT, narrow ? -1 : 1);
  differentiate(narrow ? H_VOLTAGE : E_VOLTAGE, VOLTAGE, 1);
  return term;
}
