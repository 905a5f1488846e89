/**
 * One guide mode as a transmission line, A″ + s·A = Σ sources, matched at both ports. A wave carries the power ½·β·|A|².
 * Its points are the pieces' ends. The Green's function is kept as ratios from point to point, which cannot overflow
 * where the mode is cut off.
 */

import { type Complex, complex, mul, scale, sqrt, sub } from '../../numerics/complex.js';
import { addProduct, putCosAndSinc } from '../../numerics/pairs.js';
import { heightOf } from '../crossSection.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { Layout } from './Layout.js';
import type { LineTerms } from './lineTerms.js';

/** β of a wave that decays the way it travels. */
function phaseConstant(s: Complex): Complex {
  return sqrt(complex(s.re, Math.min(s.im, -1e-300)));
}

/** A line's amplitude at every point as (re, im) pairs, split by the side that it comes from. */
export interface Waves {
  /** From the sources at the point and toward the feed. */
  readonly fromFeed: Float64Array;
  readonly fromLoad: Float64Array;
}

/** Each piece's chain matrix takes six numbers: cos βl on its diagonal, and its series and shunt terms. */
const CHAIN = 6;

let workspace = new Float64Array(0);

function putChains(chains: Float64Array, pieces: Layout['pieces'], s: Float64Array, k0: number): void {
  for (let i = 0, at = 0; i < pieces.length; i++, at += CHAIN) {
    const { fromMm, toMm, height } = pieces[i];
    const length = (toMm - fromMm) * k0;
    chains[at] = s[2 * i] * length * length;
    chains[at + 1] = s[2 * i + 1] * length * length;
    putCosAndSinc(chains, at);
    const re = chains[at + 2] * length;
    const im = chains[at + 3] * length;
    chains[at + 2] = re * height;
    chains[at + 3] = im * height;
    chains[at + 4] = (re * s[2 * i] - im * s[2 * i + 1]) / height;
    chains[at + 5] = (re * s[2 * i + 1] + im * s[2 * i]) / height;
  }
}

/**
 * A′/A at every point, of the wave that leaves by one port. It is carried from the feed (`way` 1) or from the load (−1). `ratios` gets
 * each piece's amplitude at its end toward that port, over that at its other end.
 */
function carry(chains: Float64Array, port: Complex, way: 1 | -1, slopes: Float64Array, ratios: Float64Array): void {
  const count = ratios.length / 2;
  let re = -way * port.im;
  let im = way * port.re;
  for (let point = way > 0 ? 0 : count; ; point += way) {
    slopes[2 * point] = re;
    slopes[2 * point + 1] = im;
    const piece = way > 0 ? point : point - 1;
    if (piece < 0 || piece === count) return;
    const at = CHAIN * piece;
    const grownRe = chains[at] + way * (chains[at + 2] * re - chains[at + 3] * im);
    const grownIm = chains[at + 1] + way * (chains[at + 2] * im + chains[at + 3] * re);
    const slopeRe = chains[at] * re - chains[at + 1] * im - way * chains[at + 4];
    const slopeIm = chains[at] * im + chains[at + 1] * re - way * chains[at + 5];
    const over = 1 / (grownRe * grownRe + grownIm * grownIm);
    ratios[2 * piece] = grownRe * over;
    ratios[2 * piece + 1] = -grownIm * over;
    re = (slopeRe * grownRe + slopeIm * grownIm) * over;
    im = (slopeIm * grownRe - slopeRe * grownIm) * over;
  }
}

export class GuideLine {
  /** Of each piece, as (re, im) pairs. */
  readonly s: Float64Array;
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

  constructor({ pieces, samples, ports, anchors }: Layout, k0: number, { s, coupling, slants }: LineTerms) {
    const points = pieces.length + 1;
    this.s = s;
    this.coupling = coupling;
    this.ports = ports.map((section, end) =>
      scale(phaseConstant(pairAt(s, 2 * (pieces.length + end))), heightOf(anchors[0].section) / heightOf(section)),
    );
    if (workspace.length < (CHAIN + 4) * points) workspace = new Float64Array((CHAIN + 4) * points);
    const toFeed = workspace.subarray(CHAIN * points, (CHAIN + 2) * points);
    const toLoad = workspace.subarray((CHAIN + 2) * points);
    const own = new Float64Array(2 * points);
    this.own = own;
    this.ratios = new Float64Array(2 * pieces.length);
    putChains(workspace, pieces, s, k0);
    carry(workspace, this.ports[0], 1, toFeed, this.ratios);
    carry(workspace, this.ports[1], -1, toLoad, this.ratios);
    for (let at = 0; at < own.length; at += 2) {
      const re = toLoad[at] - toFeed[at];
      const im = toLoad[at + 1] - toFeed[at + 1];
      own[at] = re / (re * re + im * im);
      own[at + 1] = -im / (re * re + im * im);
    }

    const slanted = (slopes: Float64Array): readonly Float64Array[] =>
      slants.map((slant, face) => {
        const values = coupling[face].slice();
        for (let i = 0; i < samples.length; i++)
          addProduct(values, 2 * i, 1, slant, 2 * i, slopes, 2 * samples[i].piece);
        return values;
      });
    this.loadward = slants.length > 0 ? slanted(toFeed) : coupling;
    this.feedward = slants.length > 0 ? slanted(toLoad) : coupling;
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
