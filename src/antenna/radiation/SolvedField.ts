/**
 * An antenna of any kind, solved at one frequency. A kind gives its ports, its loss and its aperture's spectrum. What that
 * radiates, into free space and along the cover, is the same for all. Powers are shares of the incident power.
 */

import { sum } from 'd3-array';
import { abs2, type Complex, complex, scale } from '../../numerics/complex.js';
import { forEachGaussNode } from '../../numerics/gaussLegendre.js';
import { densest, type Layer, thicknessOf, withoutLoss } from '../crossSection.js';
import type { EdgeEffect } from '../ground/EdgeRadiation.js';
import type { Network } from '../network/Network.js';
import { packLayers } from '../spectral/transmissionLines.js';
import { type Lobes, measureLobes } from './lobes.js';
import {
  coverWaves,
  intensityOf,
  type PolarField,
  polarFieldOf,
  scanPlaneFieldOf,
  tePart,
  tmPart,
} from './throughCover.js';

/**
 * Visits even steps over a half turn. The pattern of a source `length` long is periodic, with harmonics up to that length, so half as
 * many steps integrate it exactly. The others are for the cover, the plane's edges and the half turn's ends.
 */
function overHalfTurn(length: number, visit: (angle: number, weight: number) => void): void {
  const count = Math.ceil(40 + 0.55 * length);
  for (let i = 0; i < count; i++) visit((Math.PI * (i + 0.5)) / count, Math.PI / count);
}

/** The spectra of the aperture's field across the axis and along it. */
export type PlaneWave = readonly [ex: Complex, ey: Complex];

export interface Losses {
  readonly wallHeat: number;
  readonly absorber: number;
  readonly dielectricHeat: number;
}

/** What leaves the ports for a wave into the feed. S-parameters are those of the dominant mode, and powers are shares of the incident one. */
export interface Ports {
  /** False if the feed is cut off. The rest then means nothing. */
  readonly isFed: boolean;
  readonly s11: Complex;
  readonly s21: Complex;
  readonly reflected: number;
  readonly load: number;
  /** What leaves by either port in another mode than the dominant one. */
  readonly secondMode: number;
  /** What a board's two launches take. */
  readonly launches: number;
  /** Turns through π at each resonance of the antenna. */
  readonly phase: number;
}

/** k0 is in rad/mm, and lengths in 1/k0. */
interface Surroundings {
  readonly k0: number;
  readonly length: number;
  /** How far apart across the wall its openings lie, where that is more than a narrow slot's width. */
  readonly spread?: number;
  readonly incident: number;
  readonly cover: readonly Layer[];
  readonly edges?: EdgeEffect;
}

export abstract class SolvedField {
  abstract readonly ports: Ports;
  /** Where the phase of `wavesAt` is taken across the wall, in 1/k0. That call sets it. */
  protected middle = Number.NaN;
  protected readonly k0: number;
  protected readonly cover: readonly Layer[];
  protected edges: EdgeEffect | undefined;
  readonly length: number;
  readonly spread: number;
  /** The intensity that is a gain of 1. */
  private readonly perGain: number;
  private readonly packedCover: Float64Array;
  private measured: Lobes | undefined;

  constructor({ k0, length, spread = 0, incident, cover, edges }: Surroundings) {
    this.k0 = k0;
    this.length = length;
    this.spread = spread;
    this.perGain = Math.PI * incident;
    this.cover = cover;
    this.packedCover = packLayers(cover);
    this.edges = edges;
  }

  /** The feed is port 0, and the load's end port 1. It may cost a solve of its own. */
  abstract network(): Network;

  /** `radiated` is the far field's share. */
  abstract heat(radiated: () => number): Losses;

  /** The squared voltage across the opening, up to a factor, at places along the antenna. */
  abstract excitation(): { readonly positionMm: number; readonly power: number }[];

  /** At kx = 0. */
  protected abstract waveInScanPlane(ky: number): PlaneWave;

  protected abstract wavesAt(ky: number): (kx: number) => PlaneWave;

  /** Realised gain in the scan plane, `angle` radians from the axis. */
  gain(angle: number): number {
    const ky = Math.cos(angle);
    const wave = this.waveInScanPlane(ky);
    if (!this.edges) return this.gainOf(this.packedCover, 0, ky, wave[0], wave[1]);
    const sine = Math.sin(angle);
    return (
      this.edges.intensityInScanPlane(sine, ky, scanPlaneFieldOf(this.packedCover, this.k0, sine, wave)) / this.perGain
    );
  }

  /** The same, turned by `roll` about the axis out of the scan plane. */
  gainOffPlane(angle: number, roll: number): number {
    return this.gainOnCone(angle)(roll);
  }

  /** The same for many rolls at one angle, which share their sum along the antenna. */
  gainOnCone(angle: number): (roll: number) => number {
    const waveAt = this.wavesAt(Math.cos(angle));
    return (roll) => sum(this.field(angle, roll, waveAt), abs2);
  }

  /** The far field, scaled so that its parts' squares add up to the realised gain. It is zero behind an infinite ground plane. */
  field(angle: number, roll: number, waveAt = this.wavesAt(Math.cos(angle))): Complex[] {
    const isBehind = Math.cos(roll) < -1e-9;
    const infinite: PolarField = isBehind
      ? [complex(0), complex(0)]
      : polarFieldOf(this.packedCover, this.k0, angle, roll, waveAt);
    const field = this.edges?.fieldAt(angle, roll, infinite, this.middle / this.k0) ?? infinite;
    return field.map((part) => scale(part, 1 / Math.sqrt(this.perGain)));
  }

  /** `near` are those of a nearly equal field, which spare it most of the search. */
  lobes(near?: Lobes): Lobes {
    this.measured ??= measureLobes((angle) => this.gain(angle), this.length, near);
    return this.measured;
  }

  /** The gain's integral over all directions; with `lossless`, as if the cover absorbed nothing on the way. */
  radiated(lossless = false): number {
    const cover = lossless ? packLayers(withoutLoss(this.cover)) : this.packedCover;
    const depth = this.k0 * thicknessOf(this.cover) * Math.sqrt(densest(this.cover));
    const rolls = Math.min(200, Math.ceil((this.cover.length > 0 ? 16 : 8) + 6 * depth + 2 * this.spread));
    let total = 0;
    overHalfTurn(this.length + this.spread, (angle, angleWeight) => {
      const sin = Math.sin(angle);
      const ky = Math.cos(angle);
      const waveAt = this.wavesAt(ky);
      forEachGaussNode(-Math.PI / 2, Math.PI / 2, rolls, (roll, weight) => {
        const kx = sin * Math.sin(roll);
        const wave = waveAt(kx);
        total += angleWeight * weight * sin * this.gainOf(cover, kx, ky, wave[0], wave[1]);
      });
      total += (angleWeight * sin * (this.edges?.addedOverCone(angle) ?? 0)) / this.perGain;
    });
    return total / (4 * Math.PI);
  }

  /** From each surface wave's residue: ½·(1/4π²)·∮ (π/2)·residue·|its part of the field|² dφ, over the incident power. */
  surfaceWave(): number {
    let total = 0;
    for (const { polarisation, kt, residue } of coverWaves(withoutLoss(this.cover), this.k0)) {
      const partOf = polarisation === 'TM' ? tmPart : tePart;
      overHalfTurn(kt * (this.length + this.spread), (angle, weight) => {
        const ky = kt * Math.cos(angle);
        const waveAt = this.wavesAt(ky);
        for (const kx of [kt * Math.sin(angle), -kt * Math.sin(angle)]) {
          total += (weight * residue * abs2(partOf(kx, ky, ...waveAt(kx)))) / (kt * kt);
        }
      });
    }
    return total / (8 * this.perGain);
  }

  private gainOf(cover: Float64Array, kx: number, ky: number, ex: Complex, ey: Complex): number {
    return intensityOf(cover, this.k0, kx, ky, ex, ey) / this.perGain;
  }
}
