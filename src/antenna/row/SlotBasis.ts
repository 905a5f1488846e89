/**
 * The functions of one face of a slot. u runs across the slot and v along it. Each function has an order a across and p
 * along, and up to three parts, as measures on the square of `EdgeShapes`:
 *
 *     Eu = (L/2)·f_a·g_p        Ev = (W/2)·g_a·f_p        curl E = ±f_a·f_p
 *
 * With a = 0 it is the slot's voltage, and has Eu and −curl. Otherwise it has Ev and +curl, or Eu + Ev and no curl.
 * A smooth field drives only low orders, so only those couple to other slots.
 */
import { range } from 'd3-array';
import { memoize } from '../../numerics/memoize.js';
import { EdgeShapes } from './EdgeShapes.js';
import type { RowResolution } from './resolution.js';

export const [ACROSS, ALONG, CURL] = [0, 1, 2];

export interface SlotFunction {
  readonly a: number;
  readonly p: number;
  /** The factors of its three parts. */
  readonly parts: readonly [across: number, along: number, curl: number];
}

/** One part of one coupled function, at each point of a `SlotPoints`. */
export interface PointWeights {
  readonly index: number;
  readonly weights: Float64Array;
}

/** Gauss points on the square, and for each of the three parts the coupled functions that have it. */
export interface SlotPoints {
  readonly across: readonly number[];
  readonly along: readonly number[];
  readonly parts: readonly (readonly PointWeights[])[];
  /** The same for WebAssembly. Each part has its count of functions, and then each one's index and weights. */
  readonly packedParts: Float64Array;
}

const bases = memoize<SlotBasis>(16);

export class SlotBasis {
  /** The coupled ones come first, and the half-wave voltage first of all. */
  readonly functions: readonly SlotFunction[];
  readonly coupledCount: number;
  readonly shapes: EdgeShapes;
  private readonly pointSets = memoize<SlotPoints>(1000);

  static of(nu: number, resolution: RowResolution): SlotBasis {
    return bases(JSON.stringify([nu, resolution]), () => new SlotBasis(nu, resolution));
  }

  private constructor(
    nu: number,
    readonly resolution: RowResolution,
  ) {
    const { across, along, coupled } = resolution;
    const all = range(across).flatMap((a) =>
      range(along).flatMap((p): SlotFunction[] => [
        ...(p > 0 ? [{ a, p, parts: a > 0 ? ([1, 1, 0] as const) : ([1, 0, -1] as const) }] : []),
        ...(a > 0 ? [{ a, p, parts: [0, 1, 1] as const }] : []),
      ]),
    );
    const isCoupled = ({ a, p, parts }: SlotFunction): boolean =>
      a === 0 ? p <= coupled.voltage : a === 1 && p < coupled.sideways + parts[ACROSS];
    this.functions = [...all.filter(isCoupled), ...all.filter((one) => !isCoupled(one))];
    this.coupledCount = all.filter(isCoupled).length;
    this.shapes = EdgeShapes.of(nu, along);
  }

  /** With one point across, only the voltages are seen. The first `count` functions are carried. */
  points(acrossCount: number, alongCount: number, count = this.coupledCount): SlotPoints {
    return this.pointSets(100 * (100 * count + acrossCount) + alongCount, () => {
      const pairs = this.shapes
        .nodes(acrossCount)
        .flatMap((u) => this.shapes.nodes(alongCount).map((v) => [u, v] as const));
      const weightsOf = (part: number): PointWeights[] =>
        this.functions.slice(0, count).flatMap(({ a, p, parts }, index) => {
          if (parts[part] === 0 || a >= acrossCount) return [];
          const weights = Float64Array.from(
            pairs,
            ([u, v]) =>
              parts[part] * u[part === ALONG ? 'arched' : 'peaked'][a] * v[part === ACROSS ? 'arched' : 'peaked'][p],
          );
          return [{ index, weights }];
        });
      const parts = [ACROSS, ALONG, CURL].map(weightsOf);
      return {
        across: pairs.map(([u]) => u.place),
        along: pairs.map(([, v]) => v.place),
        parts,
        packedParts: Float64Array.from(
          parts.flatMap((part) => [part.length, ...part.flatMap(({ index, weights }) => [index, ...weights])]),
        ),
      };
    });
  }
}
