/** What a table's polynomials leave out, foretold by their last two Chebyshev coefficients. */

import { clamp } from '../../numerics/clamp.js';
import { weightedRows } from '../../numerics/combinations.js';
import type { Layout } from './Layout.js';
import { type Cut, ordersOf, type TableRow } from './TableRow.js';

/** An error of 1 % in an admittance matters about as much as this phase along the dominant line, in radians. */
const PHASE_A_PERCENT = 0.1;
/** The next coefficient is never trusted to be a smaller share of the last than this. */
const LEAST_RATIO = 0.25;

/** The other lines carry little of the power, so their couplings may be this many times less exact. */
const OTHER_LINES = 5;

const sizeAt = (values: Float64Array, at: number): number => Math.sqrt(values[at] ** 2 + values[at + 1] ** 2);

function largest(values: Float64Array): number {
  let most = 0;
  for (let at = 0; at < values.length; at += 2) most = Math.max(most, sizeAt(values, at));
  return most;
}

/** The worst among the (re, im) pairs that every row has, each over its unit. Coefficients that a resonance keeps from shrinking count whole. */
function nextCoefficient(rows: readonly Float64Array[], unitAt: (at: number) => number): number {
  const count = rows.length;
  const [last, before] = [count - 1, count - 2].map((degree) =>
    weightedRows(
      rows.map((_, i) => (2 / count) * Math.cos((degree * Math.PI * (i + 0.5)) / count)),
      rows,
    ),
  );
  let most = 0;
  for (let at = 0; at < last.length; at += 2) {
    const size = sizeAt(last, at);
    if (size !== 0) most = Math.max(most, (size * clamp(size / sizeAt(before, at), LEAST_RATIO, 1)) / unitAt(at));
  }
  return most;
}

/** As a share of a panel's stiffness, or of the strongest coupling. The lines' s count as they are. */
export function tableErrorOf(layout: Layout, { panels }: Cut, rows: readonly TableRow[]): number {
  const { anchors, lines, step } = rows[rows.length - 1];
  const aPanel = 2 * ordersOf(layout);
  const ofAnchors = anchors.map(({ series }, anchor) =>
    nextCoefficient(
      rows.map((row) => row.anchors[anchor].series),
      (at) => {
        const panel = Math.floor(at / aPanel) % panels.length;
        // The stiffness enters the admittance times about ky².
        return sizeAt(series, aPanel * panel) / Math.min(1, panels[panel].to) ** 2;
      },
    ),
  );
  const strongest = Math.max(...lines.flatMap(({ coupling }) => coupling.map(largest)));
  const ofCouplings = lines.flatMap(({ coupling }, line) =>
    coupling.map((_, face) =>
      nextCoefficient(
        rows.map((row) => row.lines[line].coupling[face]),
        () => strongest * (line === 0 ? 1 : OTHER_LINES),
      ),
    ),
  );
  const ofLines = lines.map((_, line) =>
    nextCoefficient(
      rows.map((row) => row.lines[line].s),
      () => 1,
    ),
  );
  // With β at about a half, s and β move alike.
  const phase = ofLines[0] * step * layout.cells.length;
  return Math.max(...ofAnchors, ...ofCouplings, ...ofLines, (0.01 * phase) / PHASE_A_PERCENT);
}
