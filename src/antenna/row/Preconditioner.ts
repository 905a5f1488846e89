/**
 * A quick estimate of a row's answer to a drive. Each slot has one resonant shape, and the exact solution for those shapes alone takes in
 * nearly all of the coupling.
 */
import type { DiagonalBlocks } from '../../numerics/DiagonalBlocks.js';
import { rowStart, triangleOf } from '../../numerics/Skyline.js';
import { SymmetricFactors } from '../../numerics/SymmetricFactors.js';
import type { Coupling } from './Coupling.js';

export class Preconditioner {
  /** Turns through π at each resonance of the row as a whole. */
  readonly phase: number;
  private readonly inverses: DiagonalBlocks;
  /** The slots' resonant shapes, which are real. */
  private readonly shapes: Float64Array;
  /** Each shape's reaction on itself, as (re, im) pairs. */
  private readonly own: Float64Array;
  /** Of the shapes' reactions over j. */
  private readonly coarse: SymmetricFactors;

  /** A slot's numbers on its outer face start at `outerOffset`. */
  constructor(blocks: DiagonalBlocks, couplings: readonly Coupling[], outerOffset: number) {
    const { size } = blocks;
    const count = blocks.entries.length / (2 * size * size);
    this.inverses = blocks.inverse();
    const drive = new Float64Array(2 * size * count);
    for (let start = 0; start < drive.length; start += 2 * size) drive[start] = drive[start + outerOffset] = 1;
    const answer = this.inverses.times(drive);
    this.shapes = new Float64Array(size * count);
    for (let k = 0; k < this.shapes.length; k++) {
      const first = 2 * (k - (k % size));
      const overlap = answer[2 * k] * answer[first] + answer[2 * k + 1] * answer[first + 1];
      drive[2 * k] = this.shapes[k] = overlap / (answer[first] ** 2 + answer[first + 1] ** 2);
    }
    this.own = this.onShapes(blocks.times(drive));

    const packed = new Float64Array(rowStart(count));
    let phase = 0;
    for (let i = 0; i < count; i++) {
      packed[rowStart(i) + 2 * i] = this.own[2 * i];
      packed[rowStart(i) + 2 * i + 1] = this.own[2 * i + 1];
      phase -= Math.atan2(Math.abs(this.own[2 * i]), this.own[2 * i + 1]);
    }
    for (const coupling of couplings) coupling.addReactions(this.shapes, packed);
    for (let at = 0; at < packed.length; at += 2) {
      const re = packed[at];
      packed[at] = packed[at + 1];
      packed[at + 1] = -re;
    }
    this.coarse = new SymmetricFactors(packed, triangleOf(count));
    this.phase = phase + this.coarse.phase;
  }

  /** Each slot's answer alone, with the part of its resonant shape replaced by that of the coupled shapes. */
  estimate(drive: Float64Array): Float64Array {
    const { shapes, own, inverses } = this;
    const drives = this.onShapes(drive);
    const coupled = this.coarse.solve(drives);
    const x = inverses.times(drive);
    for (let at = 0, k = 0; at < drives.length; at += 2) {
      const norm = own[at] ** 2 + own[at + 1] ** 2;
      const re = coupled[at + 1] - (drives[at] * own[at] + drives[at + 1] * own[at + 1]) / norm;
      const im = -coupled[at] - (drives[at + 1] * own[at] - drives[at] * own[at + 1]) / norm;
      for (const end = k + inverses.size; k < end; k++) {
        x[2 * k] += shapes[k] * re;
        x[2 * k + 1] += shapes[k] * im;
      }
    }
    return x;
  }

  private onShapes(x: Float64Array): Float64Array {
    const { shapes } = this;
    const { size } = this.inverses;
    const sums = new Float64Array((2 * shapes.length) / size);
    for (let at = 0, k = 0; at < sums.length; at += 2)
      for (const end = k + size; k < end; k++) {
        sums[at] += shapes[k] * x[2 * k];
        sums[at + 1] += shapes[k] * x[2 * k + 1];
      }
    return sums;
  }
}
