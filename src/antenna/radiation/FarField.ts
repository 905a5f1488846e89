/** The far field of a slot of finite length: the line source times the radiator's own pattern. */
import { chebyshevInterpolant } from '../../numerics/chebyshevInterpolant.js';
import { forEachGaussNode } from '../../numerics/gaussLegendre.js';
import type { Mode } from '../modes/Mode.js';
import { lineSourceIntensity } from './lineSource.js';
import { type Lobes, measureLobes } from './lobes.js';
import { SlotRadiator } from './SlotRadiator.js';

export class FarField {
  readonly radiator: SlotRadiator;
  /** In 1/k0. */
  private readonly length: number;
  private measured: Lobes | undefined;
  private power: number | undefined;

  constructor(
    private readonly mode: Mode,
    lengthMm: number,
  ) {
    this.radiator = new SlotRadiator(mode.equation, mode.root);
    this.length = lengthMm * mode.root.k0;
  }

  lineSource(angle: number): number {
    const { betaOverK0, alphaOverK0 } = this.mode.point;
    return lineSourceIntensity(betaOverK0, alphaOverK0, this.length, Math.cos(angle));
  }

  /** Power per steradian at `angle` from the axis, turned by `roll` about the axis out of the scan plane. Radians. */
  intensity(angle: number, roll = 0): number {
    const element = this.radiator.intensity(Math.sin(angle) * Math.sin(roll), Math.cos(angle));
    return (this.lineSource(angle) * element) / (8 * Math.PI * Math.PI);
  }

  /** In the scan plane. */
  lobes(): Lobes {
    this.measured ??= measureLobes((angle) => this.intensity(angle), this.length);
    return this.measured;
  }

  /** The intensity over the half space. Only the line source needs fine sampling; the rest is interpolated. */
  totalPower(): number {
    if (this.power !== undefined) return this.power;
    const overCone = chebyshevInterpolant(
      (angle) => this.radiator.overCone(angle),
      0,
      Math.PI,
      this.radiator.angularNodes,
    );
    const pieces = Math.ceil(4 + this.length / 4);
    let sum = 0;
    for (let piece = 0; piece < pieces; piece++) {
      forEachGaussNode((Math.PI * piece) / pieces, (Math.PI * (piece + 1)) / pieces, 10, (angle, weight) => {
        sum += weight * Math.sin(angle) * this.lineSource(angle) * overCone(angle);
      });
    }
    this.power = sum / (8 * Math.PI * Math.PI);
    return this.power;
  }

  /** The gain toward arccos(β/k0), from the power that the mode carries. It is exact only for weak leakage, but quick. */
  roughGain(): number {
    const angle = Math.acos(Math.min(1, this.mode.point.betaOverK0));
    return (4 * Math.PI * this.intensity(angle)) / this.radiator.guidedPower();
  }

  /** At the scan plane's peak. */
  directivity(): number {
    return (4 * Math.PI * this.lobes().peak) / this.totalPower();
  }
}
