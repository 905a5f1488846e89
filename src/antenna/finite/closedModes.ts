/** The closed guide's modes that propagate or nearly do. Each becomes a transmission line along the antenna. */
import { complex, sqrt } from '../../numerics/complex.js';
import { putQuotient } from '../../numerics/pairs.js';
import { type CrossSection, densest } from '../crossSection.js';
import { type Polarisation, waveKt2, wavesAbove } from '../modes/layerModes.js';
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

/** A mode with s below this dies within a quarter of a wavelength, and stays in the slot's kernel. */
export const LEAST_LINE_S = -0.4;
const SLOPE_STEP = 1e-7;
/** Neighbouring modes lie several times this far apart in kt², so a shorter move has kept to its own. */
const FARTHEST_MOVE = 0.15;
const MOST_ITERATIONS = 40;
const NO_LIMIT = 300;
/** Places in `LINES` after the two lines that Newton's method carries. */
const [SLOPE, STEP, RESIDUE] = [2 * LINE, 2 * LINE + 2, 2 * LINE + 4];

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

/** Newton's method on the line's voltage at the slotted wall. It moves the first line's kt² to the zero, and leaves current over voltage's slope at `RESIDUE`. */
function findVoltageZero(fill: Float64Array, polarisation: Polarisation, k0: number): void {
  const current = polarisation === 'TE' ? H_CURRENT : E_CURRENT;
  const voltage = current + 2;
  for (let iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
    LINES[LINE + KT2] = LINES[KT2] + SLOPE_STEP;
    LINES[LINE + KT2 + 1] = LINES[KT2 + 1];
    endInMetal(2);
    carryToSlot(2, fill, k0, NO_LIMIT);
    for (let part = 0; part < 2; part++)
      LINES[SLOPE + part] = (LINES[LINE + voltage + part] - LINES[voltage + part]) / SLOPE_STEP;
    putQuotient(LINES, STEP, LINES, voltage, LINES, SLOPE);
    const size = Math.sqrt(LINES[STEP] * LINES[STEP] + LINES[STEP + 1] * LINES[STEP + 1]);
    const share = Math.min(1, FARTHEST_MOVE / size);
    LINES[KT2] -= LINES[STEP] * share;
    LINES[KT2 + 1] -= LINES[STEP + 1] * share;
    if (!(size > 1e-8)) break;
  }
  putQuotient(LINES, RESIDUE, LINES, current, LINES, SLOPE);
}

/** One kind's mode in each of some cross-sections. A table holds thousands, so they are (re, im) pairs and not objects. k0 is in rad/mm. */
export class ClosedModes {
  readonly kt2: Float64Array;
  /** ζ²/k0², with the fill's loss. */
  readonly s: Float64Array;
  /** The root of the residue of its term in the guide's series. */
  readonly strength: Float64Array;
  private fill: Float64Array | undefined;

  constructor(
    count: number,
    private readonly kind: ModeKind,
    private readonly k0: number,
  ) {
    this.kt2 = new Float64Array(2 * count);
    this.s = new Float64Array(2 * count);
    this.strength = new Float64Array(2 * count);
  }

  /** Makes mode `i` that of `section`. It is sought from mode `from` of `near`, which is a cross-section's close by. */
  solve(i: number, section: CrossSection, near?: ClosedModes, from = i): void {
    const { k0 } = this;
    const { polarisation, index } = this.kind;
    const startRe = near
      ? near.kt2[2 * from]
      : waveKt2({ layers: section.fill, end: 'metal' }, polarisation, k0, index);
    const startIm = near ? near.kt2[2 * from + 1] : 0;
    LINES[KT2] = startRe;
    LINES[KT2 + 1] = startIm;
    this.fill = packLayers(section.fill, this.fill);
    findVoltageZero(this.fill, polarisation, k0);
    const isClose = (LINES[KT2] - startRe) ** 2 + (LINES[KT2 + 1] - startIm) ** 2 < FARTHEST_MOVE ** 2;
    if (near && !isClose) this.solve(i, section);
    else this.keep(2 * i, section);
  }

  copy(i: number, other: ClosedModes, from: number): void {
    for (let part = 0; part < 2; part++) {
      this.kt2[2 * i + part] = other.kt2[2 * from + part];
      this.s[2 * i + part] = other.s[2 * from + part];
      this.strength[2 * i + part] = other.strength[2 * from + part];
    }
  }

  /** What `findVoltageZero` has left. */
  private keep(at: number, section: CrossSection): void {
    const { k0, kt2, s, strength } = this;
    const { harmonic, polarisation } = this.kind;
    const weight = ((harmonic === 0 ? 1 : 2) * (polarisation === 'TE' ? -1 : 1)) / (section.wallMm * k0);
    if (harmonic > 0) putQuotient(LINES, RESIDUE, LINES, RESIDUE, LINES, KT2);
    const root = sqrt(complex(weight * LINES[RESIDUE], weight * LINES[RESIDUE + 1]));
    kt2[at] = LINES[KT2];
    s[at] = LINES[KT2] - harmonicKx(section, harmonic, k0) ** 2;
    kt2[at + 1] = s[at + 1] = LINES[KT2 + 1];
    strength[at] = root.re;
    strength[at + 1] = root.im;
  }
}
