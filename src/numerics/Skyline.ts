/** Where the rows of a symmetric matrix's lower triangle lie, when each is kept from its first entry that is not zero. */
import { memoize } from './memoize.js';

export class Skyline {
  readonly size: number;
  /** For each row: its first column, and where its column 0 would lie. Column j is the (re, im) pair 2·j past that. */
  readonly rows: Int32Array;
  /** In numbers. */
  readonly length: number;

  constructor(firsts: readonly number[]) {
    this.size = firsts.length;
    this.rows = new Int32Array(2 * firsts.length);
    let length = 0;
    firsts.forEach((first, row) => {
      this.rows[2 * row] = first;
      this.rows[2 * row + 1] = length - 2 * first;
      length += 2 * (row + 1 - first);
    });
    this.length = length;
  }

  /** Of an entry on either side of the diagonal. */
  placeOf(row: number, column: number): number {
    return row > column ? this.rows[2 * row + 1] + 2 * column : this.rows[2 * column + 1] + 2 * row;
  }
}

/** Where row i of a whole triangle starts, in numbers. */
export const rowStart = (row: number): number => row * (row + 1);

const triangles = memoize<Skyline>(16);

export const triangleOf = (size: number): Skyline => triangles(size, () => new Skyline(new Array(size).fill(0)));
