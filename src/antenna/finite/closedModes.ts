/** The closed guide's modes that propagate or nearly do. Each becomes a transmission line along the antenna. */
import { add, type Complex, complex, distance, div, scale, sqrt } from '../../numerics/complex.js';
import { putQuotient } from '../../numerics/pairs.js';
import { type CrossSection, densest } from '../crossSection.js';
import { type Polarisation, waveKt2, wavesAbove } from '../modes/layerModes.js';
import { pairAt } from '../spectral/guideTerm.js';
import {
  carryToSlot,
  E_CURRENT,
  endInMetal,
  H_CURRENT,
  KT2,
  LINE,
  LINES,
  packLayers,
} from '../spectral/transmissionLines.js';

export interface ModeKind {
  /** n of kx = nπ/b across the slotted wall. */
  readonly harmonic: number;
  /** With respect to the slotted wall's normal. */
  readonly polarisation: Polarisation;
  /** Counted from the slowest. */
  readonly index: number;
}

export interface ClosedMode {
  readonly kt2: Complex;
  /** ζ²/k0², with the fill's loss. */
  readonly s: Complex;
  /** The root of the residue of its term in the guide's series. */
  readonly strength: Complex;
}

/** A mode with s below this dies within a quarter of a wavelength, and stays in the slot's kernel. */
export const LEAST_LINE_S = -0.4;
const SLOPE_STEP = 1e-7;
/** Neighbouring modes lie several times this far apart in kt², so a shorter move has kept to its own. */
const FARTHEST_MOVE = 0.15;
const MOST_ITERATIONS = 40;
const NO_LIMIT = 300;

export const harmonicKx = ({ wallMm }: CrossSection, harmonic: number, k0: number): number =>
  (harmonic * Math.PI) / (wallMm * k0);

export const dominantKind = ({ wall }: CrossSection): ModeKind =>
  wall === 'narrow' ? { harmonic: 0, polarisation: 'TE', index: 0 } : { harmonic: 1, polarisation: 'TM', index: 0 };

/** The kinds whose s exceeds `leastS` in any of the cross-sections, the dominant one first. k0 is in rad/mm. */
export function kindsAbove(sections: readonly CrossSection[], k0: number, leastS: number): ModeKind[] {
  const kinds = [dominantKind(sections[0])];
  const add = (kind: ModeKind): void => {
    const isKnown = kinds.some(
      (other) =>
        other.harmonic === kind.harmonic && other.polarisation === kind.polarisation && other.index === kind.index,
    );
    if (!isKnown) kinds.push(kind);
  };
  for (const section of sections) {
    for (let harmonic = 0; harmonicKx(section, harmonic, k0) ** 2 + leastS < densest(section.fill); harmonic++) {
      const least = harmonicKx(section, harmonic, k0) ** 2 + leastS;
      for (const polarisation of harmonic === 0 ? (['TE'] as const) : (['TE', 'TM'] as const)) {
        const count = wavesAbove({ layers: section.fill, end: 'metal' }, polarisation, k0, least);
        for (let index = 0; index < count; index++) add({ harmonic, polarisation, index });
      }
    }
  }
  return kinds;
}

/** Newton's method on the line's voltage at the slotted wall. Gives its zero, and current over voltage's slope there. */
function voltageZero(
  fill: Float64Array,
  polarisation: Polarisation,
  k0: number,
  start: Complex,
): { kt2: Complex; residue: Complex } {
  const current = polarisation === 'TE' ? H_CURRENT : E_CURRENT;
  const voltage = current + 2;
  // A third line's place holds the slope and the step.
  const slope = 2 * LINE;
  const step = slope + 2;
  LINES[KT2] = start.re;
  LINES[KT2 + 1] = start.im;
  for (let iteration = 1; ; iteration++) {
    LINES[LINE + KT2] = LINES[KT2] + SLOPE_STEP;
    LINES[LINE + KT2 + 1] = LINES[KT2 + 1];
    endInMetal(2);
    carryToSlot(2, fill, k0, NO_LIMIT);
    for (let part = 0; part < 2; part++)
      LINES[slope + part] = (LINES[LINE + voltage + part] - LINES[voltage + part]) / SLOPE_STEP;
    putQuotient(LINES, step, LINES, voltage, LINES, slope);
    const size = Math.sqrt(LINES[step] * LINES[step] + LINES[step + 1] * LINES[step + 1]);
    const share = Math.min(1, FARTHEST_MOVE / size);
    LINES[KT2] -= LINES[step] * share;
    LINES[KT2 + 1] -= LINES[step + 1] * share;
    if (size > 1e-8 && iteration < MOST_ITERATIONS) continue;
    putQuotient(LINES, step, LINES, current, LINES, slope);
    return { kt2: pairAt(LINES, KT2), residue: pairAt(LINES, step) };
  }
}

/** `near` is the same mode of a cross-section close by. */
export function closedMode(section: CrossSection, kind: ModeKind, k0: number, near?: ClosedMode): ClosedMode {
  const { harmonic, polarisation, index } = kind;
  const start = near?.kt2 ?? complex(waveKt2({ layers: section.fill, end: 'metal' }, polarisation, k0, index));
  const { kt2, residue } = voltageZero(packLayers(section.fill), polarisation, k0, start);
  if (near && !(distance(kt2, start) < FARTHEST_MOVE)) return closedMode(section, kind, k0);
  const weight = ((harmonic === 0 ? 1 : 2) * (polarisation === 'TE' ? -1 : 1)) / (section.wallMm * k0);
  const squared = scale(harmonic === 0 ? residue : div(residue, kt2), weight);
  return { kt2, s: add(kt2, complex(-(harmonicKx(section, harmonic, k0) ** 2))), strength: sqrt(squared) };
}
