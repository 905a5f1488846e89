/** The method of moments for a whole row at one frequency: Y·v = drive, with each slot's coupled functions on both faces as unknowns. */

import { extent, max, range, sum } from 'd3-array';
import { addScaled, type Complex, exp, scale } from '../../numerics/complex.js';
import { DiagonalBlocks } from '../../numerics/DiagonalBlocks.js';
import { memoize } from '../../numerics/memoize.js';
import type { Layer } from '../crossSection.js';
import type { Edges } from '../ground/GroundPlane.js';
import { Circuit } from './Circuit.js';
import { writeDot } from './Coupling.js';
import { EDGES } from './EdgeShapes.js';
import { edgeReactions } from './edgeReactions.js';
import type { FaceMatrix } from './FaceMatrix.js';
import { Guide } from './Guide.js';
import { GuidedWave } from './GuidedWave.js';
import { insideReactions, type ModeCouplings, outsideReactions } from './mutualReactions.js';
import { outsideKernel } from './outsideKernel.js';
import { ownBlocksAt } from './ownBlocksAt.js';
import { faceReactions } from './ownReactions.js';
import { PlacedSlot } from './PlacedSlot.js';
import { Posts } from './Posts.js';
import { ReturnedWaves } from './ReturnedWaves.js';
import type { Row, RowsInStep } from './Row.js';
import { RowMatrix } from './RowMatrix.js';
import type { RowResolution } from './resolution.js';
import { SlotBasis } from './SlotBasis.js';

export class RowEquation {
  readonly slots: readonly PlacedSlot[];
  readonly guide: Guide;
  /** Absent for one straight guide. */
  readonly circuit: Circuit | undefined;
  /** Absent without copies. */
  readonly rows: RowsInStep | undefined;
  readonly runOf: readonly number[];
  readonly posts: Posts | undefined;
  /** How far apart across the axis the openings lie, in 1/k0. */
  readonly breadth: number;
  /** A slot's numbers in a vector, and where those of its outer face start. Each unknown is a (re, im) pair. */
  readonly stride: number;
  readonly outerOffset: number;
  /** Turns through π at each resonance of the row as a whole. */
  readonly phase: number;
  /** From end to end, in 1/k0. */
  readonly length: number;
  private readonly basis: SlotBasis;
  /** The slots as they lie in their own guides. */
  private readonly inner: readonly PlacedSlot[];
  private readonly couplings: ModeCouplings;

  /** k0 is in rad/mm. The matrix is large, so `hold` may forget it, and it is then built again if it is needed. `near` is a nearly equal equation. */
  constructor(
    readonly row: Row,
    readonly k0: number,
    resolution: RowResolution,
    private readonly edges?: Edges,
    private readonly hold = memoize<RowMatrix>(1),
    private readonly near?: RowEquation,
  ) {
    const { section } = row;
    const thickness = k0 * (section.channel?.thicknessMm ?? 0);
    const basis = SlotBasis.of(thickness > 0 ? EDGES.square : EDGES.knife, resolution);
    this.basis = basis;
    this.slots = row.slots.map((slot) => new PlacedSlot(slot, row.isLengthwise, k0, basis));
    const [first = 0, last = 0] = extent(this.slots, ({ y }) => y);
    this.length = last - first + (max(this.slots, ({ length }) => length) ?? 0);
    this.guide = Guide.of(section, k0);
    const { runs, copies } = row;
    const [left = 0, right = 0] = extent(this.slots, ({ x }) => x);
    this.breadth =
      this.guide.span + (runs ? right - left : 0) + (copies ? k0 * (copies.count - 1) * copies.pitchMm : 0);
    this.inner = runs?.slots.map((slot) => new PlacedSlot(slot, runs.isLengthwise, k0, basis)) ?? this.slots;
    this.runOf = row.slots.map((_, i) => runs?.slots[i].run ?? 0);
    this.circuit = runs && new Circuit(runs.count, runs.joints(this.decay), this.transmission);
    this.rows = copies?.divider(this.decay);
    this.couplings = this.inner.map((slot) => this.guide.modes.map((mode) => slot.couplings(mode)));
    const size = (thickness > 0 ? 2 : 1) * basis.coupledCount;
    this.stride = 2 * size;
    this.outerOffset = this.stride - 2 * basis.coupledCount;

    this.posts = row.posts && new Posts(row.posts, this.slots, this.guide, k0, row.endsMm);
    this.phase = this.matrix.preconditioner.phase;
  }

  get matrix(): RowMatrix {
    return this.hold(this.k0, () => {
      const { row, k0, basis, inner, guide, couplings, runOf, circuit, posts, stride, outerOffset } = this;
      const face = insideReactions(inner, guide, couplings, runOf, { offset: 0, stride, isFull: posts !== undefined });
      posts?.addReactions(face);
      const outside = this.outsideOf(row.section.cover);
      const own = ownBlocksAt(row.section, k0, basis, row.slots);
      for (const matrix of [face, outside]) matrix.addOwnTo(own);
      const inside = [
        face,
        new GuidedWave(
          couplings.map(([dominant]) => dominant),
          inner.map(({ y }) => y),
          runOf,
          guide.modes[0].decay,
          stride,
        ),
        ...(circuit ? [new ReturnedWaves(circuit, this.endDrives(0), runOf, stride)] : []),
      ];
      return new RowMatrix(
        { own: new DiagonalBlocks(own, stride / 2), inside, outside, outerOffset },
        this.near?.matrix,
      );
    });
  }

  /** `guess` is the solution of a nearly equal equation. */
  solve(drive: Float64Array, guess?: Float64Array): Float64Array {
    return this.matrix.solve(drive, this.basis.resolution.tolerance, guess);
  }

  /** The dominant mode's γ, in 1/mm. */
  get decay(): Complex {
    return scale(this.guide.modes[0].decay, this.k0);
  }

  /** From one end of a guide to the other, without its slots. */
  get transmission(): Complex {
    return exp(scale(this.decay, this.row.endsMm[0] - this.row.endsMm[1]));
  }

  /** Each slot's drive by a unit wave of one mode, from each end of its own guide. */
  endDrives(mode: number): Float64Array[][] {
    const drives = this.inner.map(({ y }, i) =>
      this.row.endsMm.map((placeMm, way) => {
        const wave = exp(scale(this.guide.modes[mode].decay, (way ? 1 : -1) * (y - this.k0 * placeMm)));
        const drive = new Float64Array(this.couplings[i][mode][way].length);
        addScaled(drive, 0, scale(wave, -Math.SQRT2), this.couplings[i][mode][way]);
        return drive;
      }),
    );
    if (mode === 0) this.posts?.addDrives(drives);
    return drives;
  }

  /** The power that these fields send out of the outer faces, under this cover. */
  outwardPower(fields: Float64Array, cover: readonly Layer[]): number {
    const { basis, stride, outerOffset } = this;
    const { coupledCount, functions } = basis;
    const matrix = cover === this.row.section.cover ? this.matrix.parts.outside : this.outsideOf(cover);
    const currents = new Float64Array(fields.length);
    matrix.addTimes(fields, currents);
    const current = new Float64Array(2);
    this.slots.forEach((slot, i) => {
      const all = faceReactions(basis, slot.half, outsideKernel(cover, this.k0, 16));
      const block = matrix.block(i, i);
      const start = i * stride + outerOffset;
      for (let row = 0; row < 2 * coupledCount; row += 2) {
        const entries = block
          .slice(row * coupledCount, (row + 2) * coupledCount)
          .map((value, at) => value + all[row * functions.length + at]);
        writeDot(entries, fields, start, current, 0);
        for (const part of [0, 1]) currents[start + row + part] += current[part];
      }
    });
    return currents.reduce((power, current, at) => power + current * fields[at], 0);
  }

  private outsideOf(cover: readonly Layer[]): FaceMatrix {
    const { k0, length, edges, row, basis } = this;
    const { count = 1, pitchMm = 0 } = row.copies ?? {};
    const { shares = [] } = this.rows ?? {};
    // A copy stands for every two rows that lie so far apart.
    const copies = range(1 - count, count)
      .filter((apart) => apart !== 0)
      .map((apart) =>
        row.slots.map(
          (slot) =>
            new PlacedSlot(
              { ...slot, x: slot.x + apart * pitchMm },
              row.isLengthwise,
              k0,
              basis,
              sum(shares, (share, i) => share * (shares[i + apart] ?? 0)),
            ),
        ),
      );
    return outsideReactions(
      this.slots,
      outsideKernel(cover, k0, length + this.breadth),
      edges && edgeReactions(edges, k0, length),
      copies,
      { offset: this.outerOffset, stride: this.stride },
    );
  }
}
