/** What the cross-sections give one guide mode's line, piece by piece: its s, and its coupling to the slot. */

import { range, sum, transpose } from 'd3-array';
import { asPairs, type Complex, complex, scale, weightedSum } from '../../numerics/complex.js';
import { putProduct } from '../../numerics/pairs.js';
import { type CrossSection, surfaceResistance } from '../crossSection.js';
import { wallLossShift } from '../wallLoss.js';
import { ClosedModes, harmonicKx, type ModeKind } from './closedModes.js';
import type { Layout, Piece } from './Layout.js';
import type { Pole } from './SectionAdmittance.js';

/** All are (re, im) pairs. */
export interface LineTerms {
  /** Of each piece, and then beyond the feed and beyond the load. */
  readonly s: Float64Array;
  /** For each face, step × c at each sample. */
  readonly coupling: readonly Float64Array[];
  /** Likewise step × τ; see `slantCoupling`. Empty without a slant that couples. */
  readonly slants: readonly Float64Array[];
}

/** A line's modes with the slot shorted, piece by piece. */
export interface ClosedLine {
  readonly pieces: readonly Piece[];
  /** After the pieces' come those beyond the feed and beyond the load. */
  readonly modes: ClosedModes;
}

/** The walls' loss changes slowly, and costs more than all else in a piece. */
const PIECES_A_WALL_LOSS = 8;

/**
 * The walls' change of s in each piece, over their surface resistance. Other modes borrow the dominant one's, which damps them about as
 * much. It is linear between the pieces at which it is worked out.
 */
export function wallLossShapes({ pieces, modes }: ClosedLine, k0: number): number[] {
  const known = range(pieces.length).filter(
    (i) => i % PIECES_A_WALL_LOSS === 0 || pieces[i].followsBreak || (pieces[i + 1]?.followsBreak ?? true),
  );
  const shapes = new Array<number>(pieces.length);
  let from = 0;
  for (const to of known) {
    const { section } = pieces[to];
    const isAlike = from < to && section === pieces[from].section;
    shapes[to] = isAlike
      ? shapes[from]
      : wallLossShift(section, k0, modes.s[2 * to]).re / (surfaceResistance(section, k0) || 1);
    for (let i = from + 1; i < to; i++)
      shapes[i] = shapes[from] + ((shapes[to] - shapes[from]) * (i - from)) / (to - from);
    from = to;
  }
  return shapes;
}

function hasSameGuide(a: CrossSection, b: CrossSection): boolean {
  if (a.wallMm !== b.wallMm || a.fill.length !== b.fill.length) return false;
  for (let i = 0; i < a.fill.length; i++) {
    const { thicknessMm, eps, mu, tanDelta } = a.fill[i];
    const other = b.fill[i];
    if (thicknessMm !== other.thicknessMm || eps !== other.eps || mu !== other.mu || tanDelta !== other.tanDelta)
      return false;
  }
  return true;
}

/** Each piece's mode follows the piece before it, or the same piece of a `near` line. */
export function closedLineOf({ pieces, ports }: Layout, kind: ModeKind, k0: number, near?: ClosedLine): ClosedLine {
  const modes = new ClosedModes(pieces.length + ports.length, kind, k0);
  for (let i = 0; i < pieces.length; i++) {
    const { section, followsBreak } = pieces[i];
    const follows = i > 0 && !followsBreak;
    if (follows && hasSameGuide(section, pieces[i - 1].section)) modes.copy(i, modes, i - 1);
    else if (!near) modes.solve(i, section, follows ? modes : undefined, i - 1);
    else if (hasSameGuide(section, near.pieces[i].section)) modes.copy(i, near.modes, i);
    else modes.solve(i, section, near.modes);
  }
  modes.solve(pieces.length, ports[0], modes, 0);
  modes.solve(pieces.length + 1, ports[1], modes, pieces.length - 1);
  return { pieces, modes };
}

/** The anchors' values in each piece, times its mode's strength to a `power`, as (re, im) pairs. They are zero where the slot is closed. */
function alongPieces({ pieces, modes }: ClosedLine, values: readonly Complex[], power: 1 | 2): Float64Array {
  const along = new Float64Array(2 * pieces.length);
  for (let i = 0; i < pieces.length; i++) {
    const { weights } = pieces[i];
    if (!weights) continue;
    const { re, im } = weightedSum(weights, values);
    along[2 * i] = re;
    along[2 * i + 1] = im;
    for (let times = 0; times < power; times++) putProduct(along, 2 * i, along, 2 * i, modes.strength, 2 * i);
  }
  return along;
}

/**
 * A slot that slants across the broad wall also cuts the current along the axis. Its coupling c·A gains τ·A′, with
 * τ = c′/kx² and c′ the change of c that the offset makes. From each piece's coupling to a face `atEdge` of the wall, this gives step × τ at each sample.
 */
function slantCoupling({ samples, cells, pieces }: Layout, atEdge: Float64Array, k0: number): Float64Array {
  const meanOver = (cell: number, valueAt: (piece: number) => number): number =>
    sum(cells[cell].parts, ({ piece, share }) => share * valueAt(piece));
  const centres = cells.map((_, cell) => k0 * meanOver(cell, (piece) => pieces[piece].section.slotCentreMm));
  return asPairs(
    samples.map(({ index }) => {
      const around = (valueAt: (piece: number) => number): number =>
        (meanOver(index - 1, valueAt) + meanOver(index, valueAt)) / 2;
      const kx = around((piece) => harmonicKx(pieces[piece].section, 1, k0));
      const [re, im] = [0, 1].map((part) => around((piece) => atEdge[2 * piece + part]));
      return scale(complex(re, im), (Math.cos(kx * centres[index]) - Math.cos(kx * centres[index - 1])) / (kx * kx));
    }),
  );
}

const wanders = ({ pieces, samples }: Layout): boolean =>
  pieces.some(({ weights, section }) => weights && section.slotCentreMm !== samples[0].centreMm);

function couplingAtSamples({ samples, cells }: Layout, ofPieces: Float64Array, step: number): Float64Array {
  const values = new Float64Array(2 * samples.length);
  for (let i = 0; i < samples.length; i++)
    for (let cell = samples[i].index - 1; cell <= samples[i].index; cell++)
      for (const { piece, share } of cells[cell].parts) {
        values[2 * i] += (step / 2) * share * ofPieces[2 * piece];
        values[2 * i + 1] += (step / 2) * share * ofPieces[2 * piece + 1];
      }
  return values;
}

/** `poles` are the line's at each anchor. The walls change each piece's s by 1 − j times its `wallLoss`. k0 is in rad/mm. */
export function lineTermsOf(
  layout: Layout,
  k0: number,
  closed: ClosedLine,
  poles: readonly Pole[],
  wallLoss: readonly number[],
): LineTerms {
  const { pieces, modes } = closed;
  const ends = [0, pieces.length - 1];
  const s = modes.s.slice();
  const shifts = alongPieces(
    closed,
    poles.map(({ relativeShift }) => relativeShift),
    2,
  );
  for (let at = 0; at < shifts.length; at++) s[at] += shifts[at];
  for (let i = 0; i < s.length / 2; i++) {
    const loss = wallLoss[i < pieces.length ? i : ends[i - pieces.length]];
    s[2 * i] += loss;
    s[2 * i + 1] -= loss;
  }
  const byFace = (read: (pole: Pole) => readonly Complex[]): Float64Array[] =>
    transpose<Complex>(poles.map(read)).map((values) => alongPieces(closed, values, 1));
  const atEdge =
    poles[0].relativeEdgeCoupling && wanders(layout) ? byFace((pole) => pole.relativeEdgeCoupling ?? []) : [];
  return {
    s,
    coupling: byFace((pole) => pole.relativeCoupling).map((own) => couplingAtSamples(layout, own, k0 * layout.stepMm)),
    slants: atEdge.map((own) => slantCoupling(layout, own, k0)),
  };
}
