/**
 * One cross-section's admittance over j between the voltages of the wall's faces, as a function of s = ky²: the Schur
 * complement of the slot's matrix. It is the Fourier transform of the finite slot's kernel.
 */

import { range } from 'd3-array';
import { abs, add, type Complex, complex, div, mul, scale, sqrt, sub } from '../../numerics/complex.js';
import { backSubstitute } from '../../numerics/symmetricElimination.js';
import { type CrossSection, plugAt } from '../crossSection.js';
import { Channel } from '../spectral/Channel.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { Region } from '../spectral/Region.js';
import type { Resolution } from '../spectral/resolution.js';
import type { ApertureField, SlotMatrix } from '../spectral/SlotMatrix.js';
import type { SpectralPoint } from '../spectral/spectralRule.js';
import { ClosedModes, type ModeKind } from './closedModes.js';
import { LowHarmonics } from './LowHarmonics.js';
import type { Sides } from './sidesOf.js';

/** What all cross-sections of an antenna share at one frequency. */
export interface Setting {
  /** rad/mm */
  readonly k0: number;
  /** How many voltages are unknown: the outer face's, and the inner's if it is not eliminated. */
  readonly faces: 1 | 2;
  readonly kinds: readonly ModeKind[];
  readonly resolution: Resolution;
}

/** A guide mode with the slot's voltages shorted. The admittance has the term coupling·couplingᵀ/(ky² − s). */
export interface Pole {
  readonly s: Complex;
  /** The closed guide's, as its only one. */
  readonly closed: ClosedModes;
  /** Of the border's diagonal in s. */
  readonly slope: Complex;
  /** For each face. */
  readonly coupling: readonly Complex[];
  /** The border's amplitude for a unit amplitude of the line. */
  readonly drive: Complex;
  /** The move from the closed guide's s, over its strength squared, and the coupling over its strength: both smooth. */
  readonly relativeShift: Complex;
  readonly relativeCoupling: readonly Complex[];
  /** For a broad wall's dominant mode, that coupling as it would be at the wall's edge, where cos(kx·x0) is 1. */
  readonly relativeEdgeCoupling?: readonly Complex[];
}

/** A pole's search ends with a chord across it. This near, the chord's errors are those of a pole that is 1e-9 away. */
const NEAR_POLE = 2e-5;
/** A shorter one would show the rounding. */
const LEAST_CHORD = 4e-7;
/**
 * Two modes of nearly one s mix through the slot, and their poles then change wildly from one cross-section to the next.
 * So a line's pole is found with the other terms blurred over this distance in s. What that misses stays in the kernel.
 */
const BLUR = { dominant: 0.01, other: 0.15 };

export class SectionAdmittance {
  private readonly section: CrossSection;
  private readonly matrix: SlotMatrix;
  private readonly channel: Channel | undefined;
  private readonly allRegions: readonly Region[];
  private readonly withoutLowHarmonics: readonly Region[];
  private readonly point: SpectralPoint;
  private readonly lowHarmonics: LowHarmonics;

  constructor(
    sides: Sides,
    private readonly setting: Setting,
  ) {
    const { section, matrix } = sides;
    const { k0, resolution } = setting;
    const plug = plugAt(section, k0);
    this.section = section;
    this.matrix = matrix;
    this.channel = plug && new Channel(section, plug, matrix, k0, resolution);
    this.point = { k0, halfWidth: (k0 * section.slotWidthMm) / 2, sRe: 0, sIm: 0 };
    this.lowHarmonics = new LowHarmonics(sides, k0);
    this.withoutLowHarmonics = sides.regions.concat(this.channel?.regions ?? []);
    this.allRegions = this.withoutLowHarmonics.concat(sides.lowHarmonics);
  }

  /** Outer with outer; then, for two faces, outer with inner and inner with inner. */
  at(s: Complex): Complex[] {
    const values = new Float64Array(2 * (2 * this.setting.faces - 1));
    this.putAt(s, sqrt(s), values);
    return range(0, values.length, 2).map((at) => pairAt(values, at));
  }

  /** The same as (re, im) pairs. `ky` is the root of s. */
  putAt(s: Complex, ky: Complex, out: Float64Array): void {
    const { matrix } = this;
    const { entries, size } = matrix;
    const { faces } = this.setting;
    this.assemble(this.allRegions, s, ky);
    matrix.eliminate(1 + faces);
    const factor = 1 / this.point.halfWidth;
    for (let row = 1, at = 0; row <= faces; row++)
      for (let entry = 2 * (row * size + 1); entry < 2 * (row * size + row + 1); entry++)
        out[at++] = factor * entries[entry];
  }

  /** It is sought from the closed guide's mode, moved as a `near` section's pole is. */
  pole(kind: ModeKind, near?: Pole): Pole {
    const { halfWidth, k0 } = this.point;
    const closed = new ClosedModes(1, kind, k0);
    closed.solve(0, this.section, near?.closed);
    const [closedS, strength] = [pairAt(closed.s, 0), pairAt(closed.strength, 0)];
    const strength2 = mul(strength, strength);
    const { s, slope, border } = this.zeroFrom(
      near ? add(closedS, mul(near.relativeShift, strength2)) : closedS,
      near?.slope ?? div(complex(1), scale(strength2, halfWidth)),
      kind,
    );
    // The root is taken of a ratio near 1, so that the coupling's sign is the same in every cross-section.
    const relative = div(complex(1), sqrt(scale(mul(slope, strength2), halfWidth)));
    const relativeCoupling = border.map((entry) => mul(entry, relative));
    const slants = this.section.wall === 'broad' && kind === this.setting.kinds[0];
    return {
      s,
      closed,
      slope,
      relativeEdgeCoupling: slants ? this.borderAtEdge(s, kind).map((entry) => mul(entry, relative)) : undefined,
      coupling: relativeCoupling.map((value) => mul(value, strength)),
      drive: scale(mul(relative, strength), -halfWidth),
      relativeShift: div(sub(s, closedS), strength2),
      relativeCoupling,
    };
  }

  /** The outer face's field for a unit amplitude of the dominant line, and of each face's voltage; E_y is over ky. */
  fields(s: Complex, dominant: Pole): ApertureField[] {
    const { matrix, setting } = this;
    this.reduce(s, setting.kinds[0]);
    const units = [dominant.drive, complex(1), complex(1)].slice(0, 1 + setting.faces);
    return units.map((_, source) => {
      const kept = units.map((unit, i) => (i === source ? unit : complex(0)));
      const field = matrix.outerField(backSubstitute(matrix.entries, matrix.size, kept));
      return { ...field, y: field.y.map((amplitude) => div(amplitude, sqrt(s))) };
    });
  }

  /** The zero of the border's diagonal, by the secant method. */
  private zeroFrom(
    start: Complex,
    roughSlope: Complex,
    kind: ModeKind,
  ): { s: Complex; slope: Complex; border: Complex[] } {
    let s = start;
    let value = this.reduce(s, kind);
    let step = div(value, roughSlope);
    for (let iteration = 0; iteration < 20 && abs(step) > NEAR_POLE; iteration++) {
      s = sub(s, step);
      const next = this.reduce(s, kind);
      step = mul(step, div(next, sub(value, next)));
      value = next;
    }
    const before = this.border();
    const chord = 2 * abs(step) > LEAST_CHORD ? scale(step, -2) : complex(LEAST_CHORD);
    const fall = sub(value, this.reduce(add(s, chord), kind));
    const share = div(value, fall);
    return {
      s: add(s, mul(share, chord)),
      slope: scale(div(fall, chord), -1),
      border: this.border().map((after, face) => add(before[face], mul(share, sub(after, before[face])))),
    };
  }

  private border(): Complex[] {
    return [1, 2].slice(0, this.setting.faces).map((row) => this.matrix.at(row, 0));
  }

  private borderAtEdge(s: Complex, kind: ModeKind): Complex[] {
    this.reduce(s, kind, true);
    return this.border();
  }

  /**
   * Reduces the matrix to the border and the voltages. The term y·v·vᵀ of the `bordered` mode is left out, and v is the
   * border. Gives 1/y less the border's diagonal, which vanishes at the pole.
   */
  private reduce(s: Complex, bordered: ModeKind, atEdge = false): Complex {
    const { matrix, lowHarmonics, setting } = this;
    const zeta = sqrt(s);
    this.assemble(this.withoutLowHarmonics, s, zeta);
    lowHarmonics.addOthers(bordered, s, zeta, bordered === setting.kinds[0] ? BLUR.dominant : BLUR.other);
    const inverse = lowHarmonics.addBorder(bordered, s, zeta, atEdge);
    matrix.eliminate(1 + setting.faces);
    return sub(inverse, matrix.at(0, 0));
  }

  private assemble(regions: readonly Region[], s: Complex, zeta: Complex): void {
    const { matrix, point } = this;
    point.sRe = s.re;
    point.sIm = s.im;
    matrix.assemble(regions, point, zeta);
    this.channel?.addPlaneWave(point);
  }
}
