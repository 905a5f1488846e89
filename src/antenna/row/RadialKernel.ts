/** F and Q of one side of the wall against the distance ρ, in 1/k0: Sommerfeld's integral (1/2π)∫K(kt)·J₀(kt·ρ)·kt·dkt. */
import { type Complex, mul } from '../../numerics/complex.js';
import { ShelfCopy } from '../../numerics/shelf.js';
import type { Potentials } from './admittances.js';
import { SommerfeldRule } from './SommerfeldRule.js';

/** Of √ρ between the table's rows. That resolves a thin cover near zero, and the phase far out. */
const ROOT_STEP = 0.01;

export class RadialKernel {
  /** ρ·F and ρ·Q as (re, im) pairs, from one row before zero. */
  private readonly table: Float64Array;
  readonly copy = new ShelfCopy(() => this.shelvedParts);

  /** `weighedAt` writes ρ·F·exp(jρ) and ρ·Q·exp(jρ), which vary slowly. */
  private constructor(
    readonly reach: number,
    weighedAt: (distance: number, out: Float64Array) => void,
  ) {
    const rows = Math.ceil(Math.sqrt(reach) / ROOT_STEP) + 4;
    const slow = new Float64Array(4);
    this.table = new Float64Array(4 * rows);
    for (let row = 0; row < rows; row++) {
      const distance = ((row - 1) * ROOT_STEP) ** 2;
      const [cos, sin] = [Math.cos(distance), Math.sin(distance)];
      weighedAt(distance, slow);
      for (let at = 0; at < 4; at += 2) {
        this.table[4 * row + at] = slow[at] * cos + slow[at + 1] * sin;
        this.table[4 * row + at + 1] = slow[at + 1] * cos - slow[at] * sin;
      }
    }
  }

  /** F = −Q = j·exp(−jρ)/2πρ. */
  static ofFreeSpace(reach: number): RadialKernel {
    return new RadialKernel(reach, (_, out) => out.set([0, 0.5 / Math.PI, 0, -0.5 / Math.PI]));
  }

  /** No singularity lies beyond kt = `slowest`, and the kernels beat against exp(−jρ) at no more than `beat`. */
  static of(spectrum: (kt2: Complex) => Potentials, reach: number, slowest: number, beat: number): RadialKernel {
    const rule = SommerfeldRule.covering(reach, slowest, beat);
    const values = new Float64Array(4 * rule.path.length);
    rule.path.forEach((kt, node) => {
      const [field, curl] = spectrum(mul(kt, kt));
      values.set([field.re, field.im, curl.re, curl.im], 4 * node);
    });
    return new RadialKernel(reach, rule.transform(values));
  }

  /** As simd/pointKernels.ts reads them. */
  get shelvedParts(): ArrayLike<number>[] {
    return [[this.reach, ROOT_STEP], this.table];
  }

  /** Adds F and Q to `out`. Beyond the reach they count as zero. */
  addAt(distance: number, out: Float64Array): void {
    if (distance > this.reach) return;
    const { table } = this;
    const place = Math.sqrt(distance) / ROOT_STEP;
    const row = Math.floor(place);
    const t = place - row;
    const outer = (t * (t - 1)) / (6 * distance);
    const inner = ((t + 1) * (t - 2)) / (2 * distance);
    const w0 = outer * (2 - t);
    const w1 = inner * (t - 1);
    const w2 = -inner * t;
    const w3 = outer * (t + 1);
    for (let i = 0, at = 4 * row; i < 4; i++, at++)
      out[i] += w0 * table[at] + w1 * table[at + 4] + w2 * table[at + 8] + w3 * table[at + 12];
  }
}
