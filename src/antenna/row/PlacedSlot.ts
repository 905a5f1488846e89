import type { GuideMode } from './Guide.js';
import type { HalfSizes } from './ownReactions.js';
import type { Rectangle } from './Row.js';
import { ACROSS, ALONG, CURL, type SlotBasis, type SlotPoints } from './SlotBasis.js';

export interface PlacedPoints extends Pick<SlotPoints, 'parts' | 'packedParts'> {
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** The factor of each part. */
  readonly sizes: readonly number[];
}

/** A slot at one frequency, in 1/k0, as points that carry its coupled functions. */
export class PlacedSlot implements Rectangle {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
  readonly half: HalfSizes;
  /** The parts that lie along x, and along y. */
  readonly xPart: number;
  readonly yPart: number;
  private readonly placed = new Map<SlotPoints, PlacedPoints>();
  private far: PlacedPoints | undefined;

  /** `slot` is in mm, and k0 in rad/mm. `weight` scales its reactions. */
  constructor(
    slot: Rectangle,
    readonly isLengthwise: boolean,
    k0: number,
    readonly basis: SlotBasis,
    private readonly weight = 1,
  ) {
    this.x = k0 * slot.x;
    this.y = k0 * slot.y;
    this.length = k0 * slot.length;
    this.width = k0 * slot.width;
    this.half = { across: this.width / 2, along: this.length / 2 };
    this.xPart = isLengthwise ? ACROSS : ALONG;
    this.yPart = isLengthwise ? ALONG : ACROSS;
  }

  /** Enough for a plane wave, or for a mode of the guide. */
  get smoothPoints(): PlacedPoints {
    return this.points(2, this.basis.resolution.coupled.voltage + 2);
  }

  /** For a slot that is far away. */
  get farPoints(): PlacedPoints {
    const { voltage } = this.basis.resolution.far;
    this.far ??= this.points(1, voltage + 1, voltage);
    return this.far;
  }

  points(acrossCount: number, alongCount: number, count?: number): PlacedPoints {
    const square = this.basis.points(acrossCount, alongCount, count);
    let points = this.placed.get(square);
    if (!points) {
      const { across, along } = this.half;
      const [x, y] = this.isLengthwise ? [square.across, square.along] : [square.along, square.across];
      const [halfX, halfY] = this.isLengthwise ? [across, along] : [along, across];
      points = {
        x: x.map((share) => this.x + halfX * share),
        y: y.map((share) => this.y + halfY * share),
        parts: square.parts,
        packedParts: square.packedParts,
        sizes: [this.weight * along, this.weight * across, this.weight],
      };
      this.placed.set(square, points);
    }
    return points;
  }

  /**
   * Each function's coupling to the mode that goes as exp(−γ·y) from the slot's centre, and to the one that goes as exp(+γ·y), as
   * (re, im) pairs: ∫E·∇φ for a TM mode, and ∫φ·curl E for a TE one.
   */
  couplings({ polarisation, kx, decay, strength }: GuideMode): Float64Array[] {
    const { x, y, parts, sizes } = this.smoothPoints;
    const width = 2 * this.basis.coupledCount;
    const both = new Float64Array(2 * width);
    const addPart = (start: number, part: number, point: number, re: number, im: number): void => {
      const functions = parts[part];
      for (let i = 0; i < functions.length; i++) {
        const weight = sizes[part] * functions[i].weights[point];
        both[start + 2 * functions[i].index] += weight * re;
        both[start + 2 * functions[i].index + 1] += weight * im;
      }
    };
    for (let point = 0; point < x.length; point++) {
      const back = this.y - y[point];
      const [size, cos, sin] = [Math.exp(decay.re * back), Math.cos(decay.im * back), Math.sin(decay.im * back)];
      const [even, odd] = [Math.cos(kx * x[point]), Math.sin(kx * x[point])];
      for (let start = 0, way = 1; way >= -1; start += width, way -= 2) {
        const factor = way > 0 ? size : 1 / size;
        const re = factor * (strength.re * cos - way * strength.im * sin);
        const im = factor * (strength.im * cos + way * strength.re * sin);
        if (polarisation === 'TE') {
          addPart(start, CURL, point, even * re, even * im);
          continue;
        }
        addPart(start, this.xPart, point, kx * even * re, kx * even * im);
        const slope = -way * odd;
        addPart(
          start,
          this.yPart,
          point,
          slope * (re * decay.re - im * decay.im),
          slope * (re * decay.im + im * decay.re),
        );
      }
    }
    return [both.subarray(0, width), both.subarray(width)];
  }
}
