/** WebAssembly's copies of numbers that many of its calls read. A full shelf is cleared, and a new round begins. */
import type { Address, Simd } from './simd.js';

/** In numbers. Small copies keep to this much of the shelf, which the processor's cache holds: some hundreds of the usual regions. */
export const USUAL_ROOM = 2 ** 18;
/** A larger copy gets room for this many like it. */
const COMPANIONS = 8;

let room = USUAL_ROOM;
let used = 0;
let round = 0;

export class ShelfCopy {
  private start = 0;
  private round = -1;

  /** `partsOf` gives the numbers, which must not change afterwards. */
  constructor(private readonly partsOf: () => readonly ArrayLike<number>[]) {}

  /** Good until another copy is asked for its own. Undefined if the shelf is too small. */
  addressIn(simd: Simd): Address | undefined {
    return this.round === round || this.shelve(simd.shelf) ? simd.shelfAt(this.start) : undefined;
  }

  private shelve(shelf: Float64Array): boolean {
    const parts = this.partsOf();
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    if (size > shelf.length) return false;
    room = Math.min(shelf.length, Math.max(room, COMPANIONS * size));
    if (used + size > room) {
      used = 0;
      round++;
    }
    this.start = used;
    this.round = round;
    for (const part of parts) {
      shelf.set(part, used);
      used += part.length;
    }
    return true;
  }
}
