/** A neighbour's table differs from its centre's by a gradient, which needs fewer figures, and so fewer rows, than the table does. */
import { weightedRows } from '../../numerics/combinations.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import type { TableRow } from './TableRow.js';

/** A line through two would be out by 8 % in the middle of a waveguide's band, where a parabola is within 1 %. */
const LEAST_ROWS = 3;

/** Lagrange's weights in ln k0. */
function weightsAt(row: TableRow, known: readonly TableRow[]): number[] {
  const gap = (a: TableRow, b: TableRow): number => Math.log(a.setting.k0 / b.setting.k0);
  return known.map((own) =>
    known.reduce((weight, other) => (other === own ? weight : (weight * gap(row, other)) / gap(own, other)), 1),
  );
}

/** `row` with the change from each of `before` to its `after`, as interpolated to its own frequency. */
function changed(row: TableRow, before: readonly TableRow[], after: readonly TableRow[]): TableRow {
  const shares = weightsAt(row, before);
  const weights = [1, ...shares, ...shares.map((share) => -share)];
  const all = [row, ...after, ...before];
  const summed = (read: (own: TableRow) => Float64Array): Float64Array => weightedRows(weights, all.map(read));
  return {
    ...row,
    anchors: row.anchors.map((terms, i) =>
      after[0].anchors[i] === before[0].anchors[i]
        ? terms
        : {
            masses: summed(({ anchors }) => anchors[i].masses),
            series: summed(({ anchors }) => anchors[i].series),
            fields: summed(({ anchors }) => anchors[i].fields),
          },
    ),
    lines: row.lines.map(({ coupling, slants }, i) => ({
      s: summed(({ lines }) => lines[i].s),
      coupling: coupling.map((_, face) => summed(({ lines }) => lines[i].coupling[face])),
      slants: slants.map((_, face) => summed(({ lines }) => lines[i].slants[face])),
    })),
  };
}

const hasSameShape = (a: TableRow, b: TableRow): boolean =>
  a.step === b.step &&
  a.lines[0].s.length === b.lines[0].s.length &&
  a.lines[0].slants.length === b.lines[0].slants.length;

/** Each of the centre's rows, as `solve` would give it for the neighbour. About half of them are solved, the two outermost included. */
export function changedRows(rows: readonly TableRow[], solve: (row: TableRow) => TableRow): TableRow[] {
  const before = evenlyPicked(rows, Math.max(LEAST_ROWS, Math.ceil(rows.length / 2)));
  const after = before.map(solve);
  const isComparable = hasSameShape(before[0], after[0]);
  return rows.map((row) => after[before.indexOf(row)] ?? (isComparable ? changed(row, before, after) : solve(row)));
}
