/**
 * The one term of the inside series whose pole is the closed guide's dominant mode, as current/voltage so that the
 * pole is cleared: −h of harmonic 0 for a narrow-wall slot, (e + h)/kt² of harmonic 1 for a broad-wall slot.
 */
import { add, type Complex, complex, div, mul } from '../../numerics/complex.js';
import type { CrossSection } from '../crossSection.js';
import { carryToSlot, E_CURRENT, E_VOLTAGE, endInMetal, H_CURRENT, H_VOLTAGE, KT2, LINE } from './transmissionLines.js';

/** A function of s with its first two derivatives. */
export interface Jet {
  readonly value: Complex;
  readonly slope: Complex;
  readonly curvature: Complex;
}

export interface GuideTerm {
  readonly current: Jet;
  readonly voltage: Jet;
}

const STEP = 2e-4;
const lines = new Float64Array(3 * LINE);
const read = (at: number): Complex => complex(lines[at], lines[at + 1]);

function jetAt(offset: number, sign: number): Jet {
  const [below, above] = [offset, offset + 2 * LINE];
  const re = lines[offset + LINE];
  const im = lines[offset + LINE + 1];
  const first = sign / (2 * STEP);
  const second = sign / (STEP * STEP);
  return {
    value: complex(sign * re, sign * im),
    slope: complex(first * (lines[above] - lines[below]), first * (lines[above + 1] - lines[below + 1])),
    curvature: complex(
      second * (lines[above] + lines[below] - 2 * re),
      second * (lines[above + 1] + lines[below + 1] - 2 * im),
    ),
  };
}

/** `fill` comes from `packLayers`; k0 is in rad/mm. */
export function guideTerm(section: CrossSection, fill: Float64Array, k0: number, s: Complex): GuideTerm {
  const kx = section.wall === 'narrow' ? 0 : Math.PI / (section.wallMm * k0);
  for (let i = 0; i < 3; i++) {
    lines[i * LINE + KT2] = kx * kx + s.re + (i - 1) * STEP;
    lines[i * LINE + KT2 + 1] = s.im;
  }
  endInMetal(lines, 3);
  carryToSlot(lines, 3, fill, k0, 300);
  if (section.wall === 'narrow') return { current: jetAt(H_CURRENT, -1), voltage: jetAt(H_VOLTAGE, 1) };
  for (let at = 0; at < 3 * LINE; at += LINE) {
    const h = div(read(at + H_CURRENT), read(at + H_VOLTAGE));
    const current = div(add(read(at + E_CURRENT), mul(read(at + E_VOLTAGE), h)), read(at + KT2));
    lines[at + E_CURRENT] = current.re;
    lines[at + E_CURRENT + 1] = current.im;
  }
  return { current: jetAt(E_CURRENT, 1), voltage: jetAt(E_VOLTAGE, 1) };
}
