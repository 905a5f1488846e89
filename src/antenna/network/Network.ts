/** An N-port at one frequency. Waves carry their own power, and time goes as exp(+jωt). */

import { add, type Complex, complex, conj, mul, sub } from '../../numerics/complex.js';

/** By row, then column. */
export type Matrix = readonly (readonly Complex[])[];

export interface Network {
  /** `s[to][from]` */
  readonly s: Matrix;
  /** Each port's wave impedance, in Ω. */
  readonly impedances: readonly number[];
  /** Incident waves a lose the power aᴴ·heat·a in the parts that do not radiate. A radiator books its own from its field. */
  readonly heat: Matrix;
  /** The radiator's aperture field for a unit wave into each port, as (re, im) pairs. Absent where there is no radiator. */
  readonly fields?: readonly Float64Array[];
}

export function matrixOf(size: number, entry: (row: number, column: number) => Complex): Matrix {
  const rows: Complex[][] = [];
  for (let row = 0; row < size; row++) {
    rows.push([]);
    for (let column = 0; column < size; column++) rows[row].push(entry(row, column));
  }
  return rows;
}

/** A part that does not radiate. What does not leave by a port is heat: 1 − Sᴴ·S. */
export function closedNetwork(s: Matrix, impedances: readonly number[]): Network {
  const heat = matrixOf(s.length, (i, j) =>
    s.reduce((rest, row) => sub(rest, mul(conj(row[i]), row[j])), complex(Number(i === j))),
  );
  return { s, impedances, heat };
}

export const radiatingNetwork = (
  s: Matrix,
  impedances: readonly number[],
  fields: readonly Float64Array[],
): Network => ({
  s,
  impedances,
  heat: matrixOf(s.length, () => complex(0)),
  fields,
});

/** The matrix of a reciprocal two-port. */
export const twoPort = (s11: Complex, s21: Complex, s22: Complex): Matrix => [
  [s11, s21],
  [s21, s22],
];

/** A matched line, which multiplies a wave by `transmission`, exp(−γ·l). */
export const line = (impedance: number, transmission: Complex): Network =>
  closedNetwork(twoPort(complex(0), transmission, complex(0)), [impedance, impedance]);

/** The waves that leave, or with `heat` the other half of its form, for these incident waves. */
export const applied = (matrix: Matrix, waves: readonly Complex[]): Complex[] =>
  matrix.map((row) => row.reduce((total, entry, i) => add(total, mul(entry, waves[i])), complex(0)));

/** What lies before each of a radiator's two ports, with its port 0 outward. k0 is in rad/mm, and `impedance` is that port's. */
export type Feed = (k0: number, impedance: number) => Network;
