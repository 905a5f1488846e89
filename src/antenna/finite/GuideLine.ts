/**
 * One guide mode as a transmission line, A″ + s·A = Σ sources, matched at both ports. A wave carries the power ½·β·|A|².
 * Its points are the pieces' ends. The Green's function is kept as ratios from point to point, which cannot overflow
 * where the mode is cut off.
 */

import { range, sum, transpose } from 'd3-array';
import {
  add,
  type Complex,
  complex,
  cosAndSinc,
  div,
  mul,
  scale,
  sqrt,
  sub,
  weightedSum,
} from '../../numerics/complex.js';
import { type CrossSection, heightOf, surfaceResistance } from '../crossSection.js';
import { pairAt } from '../spectral/guideTerm.js';
import { wallLossShift } from '../wallLoss.js';
import { type ClosedMode, closedMode, harmonicKx, type ModeKind } from './closedModes.js';
import type { Kernels } from './kernels.js';
import type { Layout, Piece } from './Layout.js';

/** The walls' loss changes slowly, and costs more than all else in a piece. */
const PIECES_A_WALL_LOSS = 8;

/** β of a wave that decays the way it travels. */
function phaseConstant(s: Complex): Complex {
  return sqrt(complex(s.re, Math.min(s.im, -1e-300)));
}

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
export function wallLossShapes(pieces: readonly Piece[], k0: number): number[] {
  const known = range(pieces.length).filter(
    (i) => i % PIECES_A_WALL_LOSS === 0 || pieces[i].followsBreak || (pieces[i + 1]?.followsBreak ?? true),
  );
  const shapes = new Array<number>(pieces.length);
  known.forEach((to, k) => {
    const [from = to, { section }] = [known[k - 1], pieces[to]];
    const isAlike = from < to && section === pieces[from].section;
    shapes[to] = isAlike ? shapes[from] : wallLossShift(section, k0).re / (surfaceResistance(section, k0) || 1);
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

/** Each piece's mode with its slot shorted. It follows the piece before it, or the same piece of a `near` line. */
function closedModesOf(pieces: readonly Piece[], kind: ModeKind, k0: number, near?: GuideLine): ClosedMode[] {
  const modes: ClosedMode[] = [];
  pieces.forEach(({ section, followsBreak }, i) => {
    const before = followsBreak ? undefined : modes[i - 1];
    if (before && hasSameGuide(section, pieces[i - 1].section)) modes.push(before);
    else if (near && hasSameGuide(section, near.pieces[i].section)) modes.push(near.closedModes[i]);
    else modes.push(closedMode(section, kind, k0, near?.closedModes[i] ?? before));
  });
  return modes;
}

function pieceLines(
  { pieces }: Layout,
  { anchors }: Kernels,
  line: number,
  wallLoss: readonly Complex[],
  closedModes: readonly ClosedMode[],
): PieceLine[] {
  const poles = anchors.map((anchor) => anchor.poles[line]);
  const shifts = poles.map(({ relativeShift }) => relativeShift);
  const couplings = transpose<Complex>(poles.map(({ relativeCoupling }) => relativeCoupling));
  const edgeCouplings = transpose<Complex>(poles.map(({ relativeEdgeCoupling = [] }) => relativeEdgeCoupling));
  const lines: PieceLine[] = [];

  pieces.forEach(({ section, followsBreak, weights }, i) => {
    if (!followsBreak && section === pieces[i - 1].section) {
      lines.push(lines[i - 1]);
      return;
    }
    const closed = closedModes[i];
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

/** A line's amplitude at every point as (re, im) pairs, split by the side that it comes from. */
export interface Waves {
  /** From the sources at the point and toward the feed. */
  readonly fromFeed: Float64Array;
  readonly fromLoad: Float64Array;
}

export class GuideLine {
  /** Of each piece. */
  readonly s: readonly Complex[];
  /** The admittance at the feed and at the load: β/k0, over the height there as a share of the antenna's. */
  readonly ports: readonly Complex[];
  /** For each face, step × c at each sample, as (re, im) pairs. */
  readonly coupling: readonly Float64Array[];
  /** The same for a sample's reaction with those on each side of it. They differ from it where the slot slants. */
  readonly loadward: readonly Float64Array[];
  readonly feedward: readonly Float64Array[];
  /** At each point, the amplitude that a unit source there makes. */
  readonly own: Float64Array;
  /** Beyond every source, the amplitude at point i + 1 over that at point i. */
  readonly ratios: Float64Array;

  readonly pieces: readonly Piece[];
  readonly closedModes: readonly ClosedMode[];

  /** `near` is the same line of a slightly different antenna, with as many pieces. */
  constructor(layout: Layout, kernels: Kernels, line: number, wallLoss: readonly Complex[], near?: GuideLine) {
    const { pieces, cells, samples, faces } = layout;
    const { k0, kinds } = kernels.setting;
    this.pieces = pieces;
    this.closedModes = closedModesOf(pieces, kinds[line], k0, near);
    const lines = pieceLines(layout, kernels, line, wallLoss, this.closedModes);
    this.s = lines.map(({ s }) => s);
    // A transition may change the guide's height, and the line's impedance goes with it.
    const antennaHeight = heightOf(layout.anchors[0].section);
    const relativeHeight = (section: CrossSection): number => heightOf(section) / antennaHeight;
    this.ports = layout.ports.map((section, end) => {
      const s = add(
        closedMode(section, kinds[line], k0, this.closedModes[end * (pieces.length - 1)]).s,
        wallLoss[end * (pieces.length - 1)],
      );
      return scale(phaseConstant(s), 1 / relativeHeight(section));
    });
    this.coupling = Array.from({ length: faces }, (_, face) => {
      const values = new Float64Array(2 * samples.length);
      samples.forEach(({ index }, i) => {
        for (let cell = index - 1; cell <= index; cell++) {
          for (const { piece, share } of cells[cell].parts) {
            values[2 * i] += (kernels.step / 2) * share * lines[piece].coupling[face].re;
            values[2 * i + 1] += (kernels.step / 2) * share * lines[piece].coupling[face].im;
          }
        }
      });
      return values;
    });

    // A′/A of the wave that leaves by the feed, carried forward, and of the one that leaves by the load, carried back.
    const transfers = pieces.map(({ fromMm, toMm, section }, i) => {
      const length = (toMm - fromMm) * k0;
      const [cos, sinc] = cosAndSinc(scale(this.s[i], length * length));
      const height = relativeHeight(section);
      return { cos, series: scale(sinc, length * height), shunt: scale(mul(sinc, this.s[i]), length / height) };
    });
    const toFeed = [mul(complex(0, 1), this.ports[0])];
    transfers.forEach(({ cos, series, shunt }, i) => {
      toFeed.push(div(sub(mul(cos, toFeed[i]), shunt), add(cos, mul(series, toFeed[i]))));
    });
    this.own = new Float64Array(2 * toFeed.length);
    this.ratios = new Float64Array(2 * pieces.length);
    const toLoads: Complex[] = new Array(toFeed.length);
    let toLoad = mul(complex(0, -1), this.ports[1]);
    for (let i = pieces.length; ; i--) {
      toLoads[i] = toLoad;
      const own = div(complex(1), sub(toLoad, toFeed[i]));
      this.own[2 * i] = own.re;
      this.own[2 * i + 1] = own.im;
      if (i === 0) break;
      const { cos, series, shunt } = transfers[i - 1];
      const ratio = div(complex(1), sub(cos, mul(series, toLoad)));
      this.ratios[2 * i - 2] = ratio.re;
      this.ratios[2 * i - 1] = ratio.im;
      toLoad = mul(add(mul(cos, toLoad), shunt), ratio);
    }

    const slants = lines.some(({ edgeCoupling }) => edgeCoupling) ? slantCouplings(layout, lines, k0) : undefined;
    const slanted = (slopes: readonly Complex[]): readonly Float64Array[] =>
      slants?.map((slant, face) => {
        const values = this.coupling[face].slice();
        samples.forEach(({ piece }, i) => {
          const { re, im } = mul(slant[i], slopes[piece]);
          values[2 * i] += re;
          values[2 * i + 1] += im;
        });
        return values;
      }) ?? this.coupling;
    this.loadward = slanted(toFeed);
    this.feedward = slanted(toLoads);
  }

  /** The phase of the line's own determinant: zero far below cut-off, and a turn of π where a trapped wave resonates. */
  get phase(): number {
    const { own, ratios } = this;
    let phase = Math.atan2(Math.abs(own[1]), own[0]) - Math.PI;
    for (let at = 0; at < ratios.length; at += 2) phase -= Math.atan2(Math.abs(ratios[at + 1]), ratios[at]);
    return phase;
  }

  /**
   * At a slanting sample, `waves` takes the reaction of face 0 on face 1 as feedward₁·own·loadward₀, and the other one
   * the other way round. This is half their difference, by which each must move to their mean.
   */
  skewAt(sample: number, piece: number): Complex {
    if (this.feedward === this.loadward || this.feedward.length < 2) return complex(0);
    const reaction = (to: number, from: number): Complex =>
      mul(pairAt(this.feedward[to], 2 * sample), pairAt(this.loadward[from], 2 * sample));
    return mul(scale(pairAt(this.own, 2 * piece), 0.5), sub(reaction(1, 0), reaction(0, 1)));
  }

  /** For a source at every point, as it acts toward the load and toward the feed. */
  waves(loadward: Float64Array, feedward: Float64Array): Waves {
    const { own, ratios } = this;
    const fromFeed = new Float64Array(own.length);
    const fromLoad = new Float64Array(own.length);
    let re = 0;
    let im = 0;
    for (let at = 0; at < own.length; at += 2) {
      const totalRe = re + own[at] * loadward[at] - own[at + 1] * loadward[at + 1];
      const totalIm = im + own[at] * loadward[at + 1] + own[at + 1] * loadward[at];
      fromFeed[at] = totalRe;
      fromFeed[at + 1] = totalIm;
      if (at === ratios.length) break;
      re = totalRe * ratios[at] - totalIm * ratios[at + 1];
      im = totalRe * ratios[at + 1] + totalIm * ratios[at];
    }
    re = 0;
    im = 0;
    for (let at = ratios.length - 2; at >= 0; at -= 2) {
      const beyondRe = re + feedward[at + 2];
      const beyondIm = im + feedward[at + 3];
      re = beyondRe * ratios[at] - beyondIm * ratios[at + 1];
      im = beyondRe * ratios[at + 1] + beyondIm * ratios[at];
      fromLoad[at] = own[at] * re - own[at + 1] * im;
      fromLoad[at + 1] = own[at] * im + own[at + 1] * re;
    }
    return { fromFeed, fromLoad };
  }
}
