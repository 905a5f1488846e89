/** What the cross-sections give one guide mode's line, piece by piece: its s, and its coupling to the slot. */

import { range, sum, transpose } from 'd3-array';
import { add, asPairs, type Complex, complex, mul, scale, weightedSum } from '../../numerics/complex.js';
import { type CrossSection, surfaceResistance } from '../crossSection.js';
import { wallLossShift } from '../wallLoss.js';
import { type ClosedMode, closedMode, harmonicKx, type ModeKind } from './closedModes.js';
import type { Layout, Piece } from './Layout.js';
import type { Pole } from './SectionAdmittance.js';

/** All are (re, im) pairs. */
export interface LineTerms {
  /** Of each piece, and then beyond the feed and beyond the load. */
  readonly s: Float64Array;
  /** For each face, step × c at each sample. */
  readonly coupling: readonly Float64Array[];
  /** Likewise step × τ; see `slantCouplings`. Empty without a slant that couples. */
  readonly slants: readonly Float64Array[];
}

/** A line's modes with the slot shorted, piece by piece. */
export interface ClosedLine {
  readonly pieces: readonly Piece[];
  readonly modes: readonly ClosedMode[];
}

/** The walls' loss changes slowly, and costs more than all else in a piece. */
const PIECES_A_WALL_LOSS = 8;

interface PieceLine {
  readonly s: Complex;
  /** For each face; empty where the slot is closed. */
  readonly coupling: readonly Complex[];
  /** Likewise, if the slot lay at the wall's edge; absent where a slant does not couple. */
  readonly edgeCoupling?: readonly Complex[];
}

function couplingsOf(weights: readonly number[], byFace: readonly Complex[][], strength: Complex): Complex[] {
  const couplings: Complex[] = [];
  for (const values of byFace) couplings.push(mul(strength, weightedSum(weights, values)));
  return couplings;
}

/**
 * The walls' change of s in each piece, over their surface resistance. Other modes borrow the dominant one's, which damps them about as
 * much. It is linear between the pieces at which it is worked out.
 */
export function wallLossShapes({ pieces, modes }: ClosedLine, k0: number): number[] {
  const known = range(pieces.length).filter(
    (i) => i % PIECES_A_WALL_LOSS === 0 || pieces[i].followsBreak || (pieces[i + 1]?.followsBreak ?? true),
  );
  const shapes = new Array<number>(pieces.length);
  known.forEach((to, k) => {
    const [from = to, { section }] = [known[k - 1], pieces[to]];
    const isAlike = from < to && section === pieces[from].section;
    shapes[to] = isAlike
      ? shapes[from]
      : wallLossShift(section, k0, modes[to].s.re).re / (surfaceResistance(section, k0) || 1);
    for (let i = from + 1; i < to; i++)
      shapes[i] = shapes[from] + ((shapes[to] - shapes[from]) * (i - from)) / (to - from);
  });
  return shapes;
}

const hasSameGuide = (a: CrossSection, b: CrossSection): boolean =>
  a.wallMm === b.wallMm &&
  a.fill.length === b.fill.length &&
  a.fill.every(({ thicknessMm, eps, mu, tanDelta }, i) => {
    const other = b.fill[i];
    return thicknessMm === other.thicknessMm && eps === other.eps && mu === other.mu && tanDelta === other.tanDelta;
  });

/** Each piece's mode follows the piece before it, or the same piece of a `near` line. */
export function closedLineOf(pieces: readonly Piece[], kind: ModeKind, k0: number, near?: ClosedLine): ClosedLine {
  const modes: ClosedMode[] = [];
  pieces.forEach(({ section, followsBreak }, i) => {
    const before = followsBreak ? undefined : modes[i - 1];
    if (before && hasSameGuide(section, pieces[i - 1].section)) modes.push(before);
    else if (near && hasSameGuide(section, near.pieces[i].section)) modes.push(near.modes[i]);
    else modes.push(closedMode(section, kind, k0, near?.modes[i] ?? before));
  });
  return { pieces, modes };
}

function pieceLines({ pieces, modes }: ClosedLine, poles: readonly Pole[], wallLoss: readonly Complex[]): PieceLine[] {
  const shifts = poles.map(({ relativeShift }) => relativeShift);
  const couplings = transpose<Complex>(poles.map(({ relativeCoupling }) => relativeCoupling));
  const edgeCouplings = transpose<Complex>(poles.map(({ relativeEdgeCoupling = [] }) => relativeEdgeCoupling));
  const lines: PieceLine[] = [];

  pieces.forEach(({ section, followsBreak, weights }, i) => {
    if (!followsBreak && section === pieces[i - 1].section) {
      lines.push(lines[i - 1]);
      return;
    }
    const closed = modes[i];
    const { strength } = closed;
    const s = add(closed.s, wallLoss[i]);
    if (!weights) {
      lines.push({ s, coupling: [], edgeCoupling: undefined });
      return;
    }
    lines.push({
      s: add(s, mul(weightedSum(weights, shifts), mul(strength, strength))),
      coupling: couplingsOf(weights, couplings, strength),
      edgeCoupling: edgeCouplings.length > 0 ? couplingsOf(weights, edgeCouplings, strength) : undefined,
    });
  });
  return lines;
}

/**
 * A slot that slants across the broad wall also cuts the current along the axis. Its coupling c·A gains τ·A′, with
 * τ = c′/kx² and c′ the change of c that the offset makes. For each face this gives step × τ at each sample.
 */
function slantCouplings(
  { samples, cells, pieces, faces }: Layout,
  lines: readonly PieceLine[],
  k0: number,
): Complex[][] {
  const meanOver = (cell: number, valueAt: (piece: number) => number): number =>
    sum(cells[cell].parts, ({ piece, share }) => share * valueAt(piece));
  const centres = cells.map((_, cell) => k0 * meanOver(cell, (piece) => pieces[piece].section.slotCentreMm));
  return range(faces).map((face) =>
    samples.map(({ index }) => {
      const around = (valueAt: (piece: number) => number): number =>
        (meanOver(index - 1, valueAt) + meanOver(index, valueAt)) / 2;
      const kx = around((piece) => harmonicKx(pieces[piece].section, 1, k0));
      const [re, im] = (['re', 'im'] as const).map((part) =>
        around((piece) => lines[piece].edgeCoupling?.[face][part] ?? 0),
      );
      return scale(complex(re, im), (Math.cos(kx * centres[index]) - Math.cos(kx * centres[index - 1])) / (kx * kx));
    }),
  );
}

const wanders = ({ pieces, samples }: Layout): boolean =>
  pieces.some(({ weights, section }) => weights && section.slotCentreMm !== samples[0].centreMm);

function couplingAlong(
  { samples, cells }: Layout,
  lines: readonly PieceLine[],
  face: number,
  step: number,
): Float64Array {
  const values = new Float64Array(2 * samples.length);
  samples.forEach(({ index }, i) => {
    for (let cell = index - 1; cell <= index; cell++) {
      for (const { piece, share } of cells[cell].parts) {
        values[2 * i] += (step / 2) * share * lines[piece].coupling[face].re;
        values[2 * i + 1] += (step / 2) * share * lines[piece].coupling[face].im;
      }
    }
  });
  return values;
}

/** `poles` are the line's at each anchor, and `wallLoss` the walls' change of s in each piece. k0 is in rad/mm. */
export function lineTermsOf(
  layout: Layout,
  k0: number,
  kind: ModeKind,
  closed: ClosedLine,
  poles: readonly Pole[],
  wallLoss: readonly Complex[],
): LineTerms {
  const lines = pieceLines(closed, poles, wallLoss);
  const ports = layout.ports.map((section, end) => {
    const piece = end * (lines.length - 1);
    return add(closedMode(section, kind, k0, closed.modes[piece]).s, wallLoss[piece]);
  });
  const slants = lines.some(({ edgeCoupling }) => edgeCoupling) && wanders(layout);
  return {
    s: asPairs(lines.map(({ s }) => s).concat(ports)),
    coupling: range(layout.faces).map((face) => couplingAlong(layout, lines, face, k0 * layout.stepMm)),
    slants: slants ? slantCouplings(layout, lines, k0).map(asPairs) : [],
  };
}
