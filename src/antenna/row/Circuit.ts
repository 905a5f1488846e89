import { range } from 'd3-array';
import type { Complex } from '../../numerics/complex.js';
import { add, complex, div, mul, sub } from '../../numerics/complex.js';
import type { Matrix } from '../network/Network.js';
import { matrixOf } from '../network/Network.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { Joint } from './Row.js';

/**
 * The runs of a row and their joints, without the slots. Waves a enter the runs' ends. If the slots launch s out of those ends,
 * a = a₀ + M·s, where a₀ comes from the antenna's ports. With the joints' S and the runs' transmission T, M = (1 − S·T)⁻¹·S.
 */
const ZERO = complex(0);

/** Overwrites `rows`, the matrix beside its right-hand sides. It needs no pivots, as passive parts keep its real part positive. */
function eliminate(rows: Float64Array[]): void {
  const subtract = (row: Float64Array, k: number): void => {
    const [re, im, pivot] = [row[2 * k], row[2 * k + 1], rows[k]];
    // A serpentine's matrix is a narrow band.
    if (re === 0 && im === 0) return;
    for (let at = 2 * k; at < row.length; at += 2) {
      row[at] -= re * pivot[at] - im * pivot[at + 1];
      row[at + 1] -= re * pivot[at + 1] + im * pivot[at];
    }
  };
  rows.forEach((row, i) => {
    for (let k = 0; k < i; k++) subtract(row, k);
    const { re, im } = div(complex(1), pairAt(row, 2 * i));
    for (let at = 2 * i; at < row.length; at += 2) {
      const next = re * row[at] - im * row[at + 1];
      row[at + 1] = re * row[at + 1] + im * row[at];
      row[at] = next;
    }
  });
  for (let k = rows.length - 1; k > 0; k--) for (let i = 0; i < k; i++) subtract(rows[i], k);
}

export class Circuit {
  /** Between the antenna's two ports. */
  readonly direct: Matrix;
  readonly ends: number;
  private readonly answers: Float64Array[];

  /** `transmission` is that of each run. */
  constructor(runCount: number, joints: readonly Joint[], transmission: Complex) {
    const ends = 2 * runCount;
    this.ends = ends;
    const rows = range(ends).map((end) => new Float64Array(4 * ends + 4).fill(1, 2 * end, 2 * end + 1));
    const entries = joints.flatMap(({ network, ends: own }) =>
      own.flatMap((to, i) => own.map((from, j) => ({ to, from, s: network.s[i][j] }))),
    );
    for (const { to, from, s } of entries) {
      if (to >= ends) continue;
      rows[to].set([s.re, s.im], 2 * (ends + from));
      if (from >= ends) continue;
      const { re, im } = sub(pairAt(rows[to], 2 * (from ^ 1)), mul(s, transmission));
      rows[to].set([re, im], 2 * (from ^ 1));
    }
    eliminate(rows);
    this.answers = rows.map((row) => row.subarray(2 * ends));
    this.direct = matrixOf(2, (port, fed) =>
      entries.reduce((total, { to, from, s }) => {
        if (to !== ends + port) return total;
        return add(
          total,
          from < ends ? mul(mul(s, transmission), this.incident(from ^ 1, fed)) : from === ends + fed ? s : ZERO,
        );
      }, ZERO),
    );
  }

  /** a₀ at this end, for a unit wave into a port. */
  incident(end: number, port: number): Complex {
    return pairAt(this.answers[end], 2 * (this.ends + port));
  }

  /** A row of M, as (re, im) pairs. */
  returnedTo(end: number): Float64Array {
    return this.answers[end];
  }
}
