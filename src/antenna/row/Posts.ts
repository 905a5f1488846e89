/**
 * Metal posts from wall to wall, beside the slots. Each is a cage of wires, whose currents cancel the field on them. With Z between
 * the wires, and C from the wires to the slots' functions, those react by −Cᵀ·Z⁻¹·C more. That holds every TE_m0 mode between a slot and
 * a post, however near. Lengths are in 1/k0.
 */

import { range } from 'd3-array';
import { ComplexFactors } from '../../numerics/ComplexFactors.js';
import type { Complex } from '../../numerics/complex.js';
import { addScaled, asPairs, complex, div, exp, mul, scale, sqrt } from '../../numerics/complex.js';
import type { Post } from '../junction/Walls.js';
import type { Matrix } from '../network/Network.js';
import { matrixOf } from '../network/Network.js';
import { dot } from './Coupling.js';
import type { FaceMatrix } from './FaceMatrix.js';
import type { Guide } from './Guide.js';
import type { LineSourceField, Place } from './lineSourceField.js';
import { lineSourceField } from './lineSourceField.js';
import type { PlacedSlot } from './PlacedSlot.js';

/** Wires with a quarter of the post's radius carry its current exactly, and its two dipoles within 4 %. */
const WIRES = 4;
/** Across a slot and along it, for a wire within a guide's width of it. */
const NEAR_POINTS = [2, 10] as const;

interface Wire extends Place {
  readonly radius: number;
}

const wiresOf = ([x, y, diameter]: Post, k0: number): Wire[] =>
  range(WIRES).map((i) => {
    const [radius, angle] = [(k0 * diameter) / 2, (2 * Math.PI * (i + 0.5)) / WIRES];
    return { x: k0 * x + radius * Math.cos(angle), y: k0 * y + radius * Math.sin(angle), radius: radius / WIRES };
  });

export class Posts {
  private readonly wires: readonly Wire[];
  private readonly field: LineSourceField;
  private readonly factors: ComplexFactors;
  /** For each slot and each of its functions: its column of C. */
  private readonly links: readonly (readonly Float64Array[])[];

  /** `posts` and `endsMm` are in mm, and k0 in rad/mm. */
  constructor(
    posts: readonly Post[],
    slots: readonly PlacedSlot[],
    private readonly guide: Guide,
    private readonly k0: number,
    private readonly endsMm: readonly number[],
  ) {
    this.wires = posts.flatMap((post) => wiresOf(post, k0));
    this.field = lineSourceField(guide.span, guide.modes[0].decay);
    const count = this.wires.length;
    const [matrix, value] = [new Float64Array(2 * count * count), new Float64Array(6)];
    this.wires.forEach((wire, i) => {
      for (let j = 0; j <= i; j++) {
        this.field(i === j ? { x: wire.x, y: wire.y + wire.radius } : wire, this.wires[j], value);
        for (const at of [i * count + j, j * count + i]) matrix.set(value.subarray(0, 2), 2 * at);
      }
    });
    this.factors = new ComplexFactors(matrix, count);
    this.links = slots.map((slot) => this.linksOf(slot));
  }

  addReactions(matrix: FaceMatrix): void {
    this.links.forEach((sources, j) => {
      const currents = sources.map((link) => this.factors.solve(link));
      for (let i = j; i < this.links.length; i++) {
        const block = matrix.block(i, j);
        let at = 0;
        for (const test of this.links[i])
          for (const current of currents) {
            const { re, im } = dot(test, current);
            block[at++] -= re;
            block[at++] -= im;
          }
      }
    });
  }

  /** Adds what the posts scatter of a unit wave to each slot's `drives` from each end. */
  addDrives(drives: readonly (readonly Float64Array[])[]): void {
    for (const end of [0, 1]) {
      const currents = this.factors.solve(this.waveFrom(end));
      this.links.forEach((links, i) => {
        const scattered = asPairs(links.map((link) => dot(link, currents)));
        addScaled(drives[i][end], 0, complex(Math.SQRT2), scattered);
      });
    }
  }

  /** What they alone add to the dominant mode's S-parameters. */
  get scattering(): Matrix {
    const waves = [0, 1].map((end) => this.waveFrom(end));
    return matrixOf(2, (to, from) => scale(dot(waves[to], this.factors.solve(waves[from])), -1));
  }

  /** The dominant mode's sine over this is one of the field's terms. */
  private get norm(): Complex {
    return sqrt(scale(this.guide.modes[0].decay, this.guide.span));
  }

  private waveFrom(end: number): Float64Array {
    const { kx, decay } = this.guide.modes[0];
    const values = this.wires.map(({ x, y }) =>
      div(scale(exp(scale(decay, -Math.abs(y - this.k0 * this.endsMm[end]))), Math.sin(kx * x)), this.norm),
    );
    return asPairs(values);
  }

  private linksOf(slot: PlacedSlot): Float64Array[] {
    const strength = mul(this.guide.modes[0].strength, this.norm);
    const links = range(slot.basis.coupledCount).map(() => new Float64Array(2 * this.wires.length));
    const value = new Float64Array(6);
    this.wires.forEach((wire, w) => {
      const { x, y, parts, sizes } =
        Math.abs(wire.y - slot.y) < this.guide.span ? slot.points(...NEAR_POINTS) : slot.smoothPoints;
      for (let point = 0; point < x.length; point++) {
        this.field({ x: x[point], y: y[point] }, wire, value);
        for (let axis = 0; axis < 2; axis++) {
          const part = axis ? slot.yPart : slot.xPart;
          const { re, im } = mul(strength, complex(value[2 + 2 * axis], value[3 + 2 * axis]));
          for (const { index, weights } of parts[part]) {
            links[index][2 * w] += sizes[part] * weights[point] * re;
            links[index][2 * w + 1] += sizes[part] * weights[point] * im;
          }
        }
      }
    });
    return links;
  }
}
