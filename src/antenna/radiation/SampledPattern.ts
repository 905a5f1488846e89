import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { clamp } from '../../numerics/clamp.js';
import { maximumBetween, parabolaTop, topNear } from '../../numerics/maxima.js';

/** Newton's rounds, with differences over a share of the samples' step; or golden sections, where those fail. */
export interface Refinement {
  readonly rounds: number;
  readonly share: number;
  readonly sections: number;
}

export interface Top {
  /** Of the sample nearest to it. */
  readonly index: number;
  readonly angle: number;
  readonly level: number;
}

/** A power pattern at `count` even steps over 0 ≤ θ ≤ π. Each sample is worked out when it is first read. */
export class SampledPattern {
  readonly step: number;
  private readonly known: Float64Array;

  constructor(
    readonly intensity: (angle: number) => number,
    readonly count: number,
  ) {
    this.step = Math.PI / count;
    this.known = new Float64Array(count + 1).fill(-1);
  }

  /** NaN beyond the axis. */
  at(i: number): number {
    if (i < 0 || i > this.count) return Number.NaN;
    if (this.known[i] < 0) this.known[i] = this.intensity(i * this.step);
    return this.known[i];
  }

  maxima(): number[] {
    const maxima: number[] = [];
    for (let i = 0, before = 0, level = this.at(0); i <= this.count; i++) {
      const after = i < this.count ? this.at(i + 1) : 0;
      if (level > before && level >= after) maxima.push(i);
      before = level;
      level = after;
    }
    return maxima;
  }

  /** The maximum uphill of a sample. */
  climbed(from: number): number {
    let i = from;
    while (this.at(i - 1) > this.at(i)) i--;
    while (this.at(i + 1) > this.at(i)) i++;
    return i;
  }

  /** The top beside a maximum of the samples, between two angles. */
  refined(index: number, { rounds, share, sections }: Refinement, from: number, to: number): Top {
    const { intensity, step } = this;
    const start = parabolaTop(index * step, step, this.at(index - 1), this.at(index), this.at(index + 1)).place;
    const top = topNear(intensity, start, share * step, rounds);
    if (top && Math.abs(top.place - index * step) < step) {
      const angle = clamp(top.place, from, to);
      return { index, angle, level: angle === top.place ? top.value : intensity(angle) };
    }
    const angle = maximumBetween(
      intensity,
      Math.max(from, (index - 1) * step),
      Math.min(to, (index + 1) * step),
      sections,
    );
    return { index, angle, level: intensity(angle) };
  }

  /** Undefined if the axis comes first. */
  halfPowerAngle({ index, level }: Top, direction: 1 | -1): number | undefined {
    const { intensity, step } = this;
    let i = index;
    while (this.at(i) >= level / 2) i += direction;
    if (Number.isNaN(this.at(i))) return undefined;
    return bracketedRoot((angle) => intensity(angle) - level / 2, (i - direction) * step, i * step, 1e-10);
  }

  /** The cosine of the first minimum past the half-power point, toward the axis (1) or away from it (−1). */
  firstMinimum({ index, level }: Top, side: number): number {
    let i = index;
    while (!Number.isNaN(this.at(i - side)) && (this.at(i) >= level / 2 || this.at(i - side) <= this.at(i))) i -= side;
    return Number.isNaN(this.at(i - side)) ? side * Number.POSITIVE_INFINITY : Math.cos(i * this.step);
  }
}
