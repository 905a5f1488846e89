/**
 * One cross-section's admittance over j between the voltages of the wall's faces, as a function of s = ky²: the Schur
 * complement of the slot's matrix. It is the Fourier transform of the finite slot's kernel.
 */

import { abs, add, type Complex, complex, div, mul, scale, sqrt, sub } from '../../numerics/complex.js';
import { backSubstitute } from '../../numerics/symmetricElimination.js';
import { type CrossSection, plugAt } from '../crossSection.js';
import type { Threshold } from '../modes/Threshold.js';
import { apertureBasis } from '../spectral/apertureBasis.js';
import { Channel } from '../spectral/Channel.js';
import { seriesTail, sharedSeriesRule } from '../spectral/insideRule.js';
import { outsideRule } from '../spectral/outsideRule.js';
import { type Region, regionOf } from '../spectral/Region.js';
import type { Resolution } from '../spectral/resolution.js';
import { type ApertureField, SlotMatrix } from '../spectral/SlotMatrix.js';
import type { SpectralPoint } from '../spectral/spectralRule.js';
import { opaqueAt, packLayers } from '../spectral/transmissionLines.js';
import { type ClosedMode, closedMode, LEAST_LINE_S, type ModeKind } from './closedModes.js';
import { LowHarmonics } from './LowHarmonics.js';

/** What all cross-sections of an antenna share at one frequency. */
export interface Setting {
  /** rad/mm */
  readonly k0: number;
  /** How many voltages are unknown: the outer face's, and the inner's if it is not eliminated. */
  readonly faces: 1 | 2;
  readonly kinds: readonly ModeKind[];
  /** How many harmonics are summed term by term: all that hold a line, or a mode near one. */
  readonly harmonics: number;
  /** The kx² at which the outside's singularities lie for any s that will be asked for. */
  readonly singularities: readonly Threshold[];
  readonly resolution: Resolution;
}

/** A guide mode with the slot's voltages shorted. The admittance has the term coupling·couplingᵀ/(ky² − s). */
export interface Pole {
  readonly s: Complex;
  readonly closed: ClosedMode;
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

const SLOPE_STEP = 1e-5;
const POLE_TOLERANCE = 1e-9;
/**
 * Two modes of nearly one s mix through the slot, and their poles then change wildly from one cross-section to the next.
 * So a line's pole is found with the other terms blurred over this distance in s. What that misses stays in the kernel.
 */
const BLUR = { dominant: 0.01, other: 0.15 };

/** As ky runs along its path, each singularity in kx runs down the real axis, past the origin and up the imaginary one. */
export function singularitiesFor(slowest: number, lift: number): Threshold[] {
  const farthest = slowest * slowest - 1.3 * LEAST_LINE_S;
  const squares = [farthest];
  for (let square = 2 * lift; square < farthest; square *= 3) squares.push(square, -square);
  return squares.map((square) => ({ kt2: complex(square), abovePath: false }));
}

export class SectionAdmittance {
  private readonly matrix: SlotMatrix;
  private readonly channel: Channel | undefined;
  private readonly regions: readonly Region[];
  private readonly point: SpectralPoint;
  private readonly lowHarmonics: LowHarmonics;

  constructor(
    private readonly section: CrossSection,
    private readonly setting: Setting,
  ) {
    const { k0, harmonics, resolution, singularities } = setting;
    const basis = apertureBasis(section, 'full-wave', resolution);
    const plug = plugAt(section, k0);
    const opaque = opaqueAt(resolution);
    this.matrix = new SlotMatrix(basis, plug ? 2 : 1);
    this.channel = plug && new Channel(section, plug, this.matrix, k0, resolution);
    this.point = { k0, halfWidth: (k0 * section.slotWidthMm) / 2, sRe: 0, sIm: 0 };
    this.lowHarmonics = new LowHarmonics(section, this.matrix, k0, harmonics);
    const panels = seriesTail(section, section, section.fill, k0, resolution);
    const { placements } = this.matrix;
    this.regions = [
      regionOf(
        outsideRule(section, basis, singularities, this.point, resolution),
        { layers: packLayers(section.cover), end: 'free space', teOnly: 0, opaque },
        placements.outside,
      ),
      regionOf(
        sharedSeriesRule(section, basis, panels, harmonics),
        { layers: packLayers(section.fill), end: 'metal', teOnly: 0, opaque },
        placements.inside,
      ),
      ...(this.channel?.regions ?? []),
    ];
  }

  /** Outer with outer; then, for two faces, outer with inner and inner with inner. */
  at(s: Complex): Complex[] {
    const { matrix } = this;
    const zeta = sqrt(s);
    this.assemble(s, zeta);
    this.lowHarmonics.addAll(s, zeta);
    matrix.eliminate(1 + this.setting.faces);
    const factor = 1 / this.point.halfWidth;
    const outer = scale(matrix.at(1, 1), factor);
    return this.setting.faces === 1 ? [outer] : [outer, scale(matrix.at(2, 1), factor), scale(matrix.at(2, 2), factor)];
  }

  /** The zero of the border's diagonal, by the secant method from the closed guide's mode, moved as a `near` section's pole is. */
  pole(kind: ModeKind, near?: Pole): Pole {
    const { halfWidth, k0 } = this.point;
    const closed = closedMode(this.section, kind, k0, near?.closed);
    const strength2 = mul(closed.strength, closed.strength);
    let s = near ? add(closed.s, mul(near.relativeShift, strength2)) : closed.s;
    let value = this.reduce(s, kind);
    let slope = near?.slope ?? div(complex(1), scale(strength2, halfWidth));
    for (let iteration = 0; iteration < 20; iteration++) {
      const step = div(value, slope);
      if (!(abs(step) > POLE_TOLERANCE)) break;
      s = sub(s, step);
      const next = this.reduce(s, kind);
      slope = div(sub(value, next), step);
      value = next;
    }
    const border = this.border();
    slope = scale(sub(this.reduce(add(s, complex(SLOPE_STEP)), kind), value), 1 / SLOPE_STEP);
    // The root is taken of a ratio near 1, so that the coupling's sign is the same in every cross-section.
    const relative = div(complex(1), sqrt(scale(mul(slope, strength2), halfWidth)));
    const relativeCoupling = border.map((entry) => mul(entry, relative));
    const slants = this.section.wall === 'broad' && kind === this.setting.kinds[0];
    return {
      s,
      closed,
      slope,
      relativeEdgeCoupling: slants ? this.borderAtEdge(s, kind).map((entry) => mul(entry, relative)) : undefined,
      coupling: relativeCoupling.map((value) => mul(value, closed.strength)),
      drive: scale(mul(relative, closed.strength), -halfWidth),
      relativeShift: div(sub(s, closed.s), strength2),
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
    this.assemble(s, zeta);
    lowHarmonics.addOthers(bordered, s, zeta, bordered === setting.kinds[0] ? BLUR.dominant : BLUR.other);
    const inverse = lowHarmonics.addBorder(bordered, s, zeta, atEdge);
    matrix.eliminate(1 + setting.faces);
    return sub(inverse, matrix.at(0, 0));
  }

  /** The matrix without the low harmonics. */
  private assemble(s: Complex, zeta: Complex): void {
    const { matrix, point } = this;
    point.sRe = s.re;
    point.sIm = s.im;
    matrix.assemble(this.regions, point, zeta);
    this.channel?.addPlaneWave(point);
  }
}
