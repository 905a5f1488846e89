/**
 * The anchors' kernels along the slot. Each admittance B(ky) loses its guide modes' poles, and the rest is split as
 *
 *     B(ky) = mass + σ(ky)·stiffness(ky)      σ = (2·sin(ky·h/2)/h)²
 *
 * The mass acts on the voltage at a sample, and the stiffness on its differences over cells, as in a mixed-potential
 * equation. On a uniform slot the grid then has the exact admittance for every |ky| < π/h, so its waves have no
 * dispersion error; and where the slot's width steps, the voltage stays continuous.
 */

import { abs, type Complex, complex, cosAndSinc, div, mul, scale, sub } from '../../numerics/complex.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { surfaceWaves } from '../modes/surfaceWaves.js';
import type { ApertureField } from '../spectral/SlotMatrix.js';
import { Unresolvable } from '../Unresolvable.js';
import { kindsAbove, LEAST_LINE_S } from './closedModes.js';
import { gradedPanels, KyPath, liftFor, type Panel, samplesOf, seriesOf, tailOf } from './KyPath.js';
import type { Anchor, Layout } from './Layout.js';
import { edgeKernel, type Track, tracksOf, withEdges } from './planeEdges.js';
import { type Pole, SectionAdmittance, type Setting, singularitiesFor } from './SectionAdmittance.js';

export interface Kernel {
  /** Its anchor's. */
  readonly key: string;
  /** One for each of the setting's kinds. */
  readonly poles: readonly Pole[];
  /** For each pair of faces, in the order of `SectionAdmittance.at`. */
  readonly mass: readonly Complex[];
  /** Likewise: the reaction between two cells 0, 1, … apart, as (re, im) pairs. */
  readonly stiffness: readonly Float64Array[];
  /** The outer face's field for the dominant line and for each face's voltage. */
  readonly fields: readonly ApertureField[];
}

export interface Kernels {
  readonly setting: Setting;
  /** The grid's step in 1/k0. */
  readonly step: number;
  readonly path: KyPath;
  /** The real ky of the branch point and of each surface wave. */
  readonly thresholds: readonly number[];
  readonly anchors: readonly Kernel[];
  /** The same under an infinite ground plane, which a slightly different antenna may reuse. */
  readonly infinite: readonly Kernel[];
  readonly tracks: readonly Track[];
}

export const FACE_PAIRS = [
  [0, 0],
  [1, 0],
  [1, 1],
] as const;
/** The mass is extrapolated from this s and its double, since a mode at cut-off has its pole at zero. */
const NEAR_ZERO = complex(0, 1e-3);
/** Modes down to this s can come close to a line's. */
const LEAST_NEIGHBOUR_S = -1.2;
const MOST_LINES = 24;
const SECTIONS_SURVEYED = 8;

/** Two faces' stiffnesses are mostly the channel's and nearly cancel, so each must be known more finely. */
const nodesOf = ({ resolution, faces }: Layout): number => resolution.panelNodes + (faces === 2 ? 2 : 0);

/** What all anchors need at one ky. */
interface Sample {
  readonly s: Complex;
  /** cos(ky·h) */
  readonly cos: Complex;
  readonly sigma: Complex;
}

function sampleAt(s: Complex, step: number): Sample {
  const [cos] = cosAndSinc(scale(s, step * step));
  return { s, cos, sigma: scale(sub(complex(1), cos), 2 / (step * step)) };
}

const samplesOn = (panel: Panel, lift: number, layout: Layout, step: number): Sample[] =>
  samplesOf(panel, lift, nodesOf(layout)).map((ky) => sampleAt(mul(ky, ky), step));

/** One anchor's admittance without its poles. */
class Remainder {
  readonly poles: Pole[];
  readonly mass: Complex[];
  private readonly admittance: SectionAdmittance;
  private readonly poleTerms: { cos: Complex; residues: Complex[] }[];

  constructor(
    readonly anchor: Anchor,
    setting: Setting,
    step: number,
    like?: Kernel,
  ) {
    this.admittance = new SectionAdmittance(anchor.section, setting);
    this.poles = setting.kinds.map((kind, line) => this.admittance.pole(kind, like?.poles[line]));
    // A line that is driven at the samples has c²·h²·sinc(βh)/(2·(cos βh − cos ky·h)) in place of c²/(ky² − β²).
    this.poleTerms = this.poles.map(({ s, coupling }) => {
      const [cos, sinc] = cosAndSinc(scale(s, step * step));
      const pairs = FACE_PAIRS.slice(0, 2 * setting.faces - 1);
      return {
        cos,
        residues: pairs.map(([a, b]) => scale(mul(mul(coupling[a], coupling[b]), sinc), (step * step) / 2)),
      };
    });
    const [near, far] = [NEAR_ZERO, scale(NEAR_ZERO, 2)].map((s) => this.at(sampleAt(s, step)));
    this.mass = near.map((value, pair) => sub(scale(value, 2), far[pair]));
  }

  /** For each pair of faces, the stiffness as a series on the panel whose samples these are. */
  series(samples: readonly Sample[]): Complex[][] {
    const values = samples.map((sample) => this.at(sample));
    return this.mass.map((mass, pair) =>
      seriesOf(samples.map(({ sigma }, i) => div(sub(values[i][pair], mass), sigma))),
    );
  }

  /** The field's shape changes slowly with ky, so it is taken at the guide's own wave, where the power is. */
  fields(): ApertureField[] {
    const [dominant] = this.poles;
    return this.admittance.fields(complex(Math.min(0.8, Math.max(0.05, dominant.s.re)), 0.01), dominant);
  }

  private at({ s, cos }: Sample): Complex[] {
    const values = this.admittance.at(s);
    for (const pole of this.poleTerms)
      for (let pair = 0; pair < values.length; pair++)
        values[pair] = sub(values[pair], div(pole.residues[pair], sub(pole.cos, cos)));
    return values;
  }
}

/** Splits each panel until every series on it has converged. That also finds poles that nobody has announced. */
function sampleAdaptively(
  remainders: readonly Remainder[],
  start: readonly Panel[],
  lift: number,
  layout: Layout,
  step: number,
): Map<Panel, Complex[][][]> {
  const { panelTolerance } = layout.resolution;
  const sampled = new Map<Panel, Complex[][][]>();
  const sample = (panel: Panel): void => {
    const samples = samplesOn(panel, lift, layout, step);
    const series = remainders.map((remainder) => remainder.series(samples));
    const isRough = series.some((pairs) => pairs.some((terms) => tailOf(terms) > panelTolerance * abs(pairs[0][0])));
    if (!isRough || panel.to - panel.from < lift) {
      sampled.set(panel, series);
      return;
    }
    const middle = (panel.from + panel.to) / 2;
    sample({ from: panel.from, to: middle });
    sample({ from: middle, to: panel.to });
  };
  start.forEach(sample);
  return sampled;
}

/** `sampled` has a series for each panel, remainder and pair of faces. */
function transformed(remainders: readonly Remainder[], path: KyPath, sampled: readonly Complex[][][][]): Kernel[] {
  const stiffnesses = path.kernelsOf(
    remainders.flatMap(({ mass }, i) => mass.map((_, pair) => sampled.map((series) => series[i][pair]))),
  );
  return remainders.map((remainder) => ({
    key: remainder.anchor.key,
    poles: remainder.poles,
    mass: remainder.mass,
    stiffness: stiffnesses.splice(0, remainder.mass.length),
    fields: remainder.fields(),
  }));
}

function settingFor(layout: Layout, k0: number, thresholds: readonly number[], lift: number): Setting {
  const { anchors, pieces, ports, faces, stepMm } = layout;
  const sections = new Set(
    [...anchors, ...evenlyPicked(pieces, SECTIONS_SURVEYED)].map(({ section }) => section).concat(ports),
  );
  const kinds = kindsAbove([...sections], k0, LEAST_LINE_S);
  const neighbours = kinds.length > 1 ? kindsAbove([...sections], k0, LEAST_NEIGHBOUR_S) : kinds;
  const harmonics = 1 + Math.max(...neighbours.map(({ harmonic }) => harmonic));
  if (kinds.length > MOST_LINES) throw new Unresolvable('the guide carries too many modes');
  const singularities = singularitiesFor(Math.max(...thresholds), lift);
  return {
    k0,
    faces,
    kinds,
    harmonics,
    singularities,
    resolution: { ...layout.sectionResolution, farthestKy: Math.PI / (stepMm * k0) },
  };
}

function infiniteKernels(layout: Layout, k0: number, like?: Kernels): Omit<Kernels, 'anchors' | 'tracks'> {
  const { anchors, cells, stepMm } = layout;
  const step = stepMm * k0;
  const thresholds =
    like?.thresholds ??
    surfaceWaves(anchors[0].section.cover, k0)
      .at(k0)
      .map(({ kt2 }) => Math.sqrt(kt2.re));
  const lift = like?.path.lift ?? liftFor(step * cells.length);
  const setting = like?.setting ?? settingFor(layout, k0, thresholds, lift);
  const pathOf = (panels: readonly Panel[]): KyPath => new KyPath(panels, lift, nodesOf(layout), step, cells.length);

  if (like) {
    const isSameGrid = like.step === step;
    const { panels } = like.path;
    const path = isSameGrid
      ? like.path
      : pathOf(panels.with(-1, { from: panels[panels.length - 1].from, to: Math.PI / step }));
    const isKept = anchors.map(({ key }, i) => isSameGrid && like.infinite[i].key === key);
    const remainders = anchors.flatMap((anchor, i) =>
      isKept[i] ? [] : [new Remainder(anchor, setting, step, like.infinite[i])],
    );
    if (remainders.length === 0) return { setting, step, path, thresholds, infinite: like.infinite };
    const sampled = path.panels.map((panel) => {
      const samples = samplesOn(panel, lift, layout, step);
      return remainders.map((remainder) => remainder.series(samples));
    });
    const changed = transformed(remainders, path, sampled);
    const infinite = isKept.map((keeps, i) => (keeps ? like.infinite[i] : (changed.shift() as Kernel)));
    return { setting, step, path, thresholds, infinite };
  }
  const remainders = anchors.map((anchor) => new Remainder(anchor, setting, step));
  const sampled = sampleAdaptively(remainders, gradedPanels(thresholds, lift, Math.PI / step), lift, layout, step);
  const path = pathOf([...sampled.keys()]);
  return { setting, step, path, thresholds, infinite: transformed(remainders, path, [...sampled.values()]) };
}

/** k0 is in rad/mm. With `like`, the kernels of a slightly different antenna, it keeps their path and reuses what it can. */
export function kernelsOf(layout: Layout, k0: number, like?: Kernels): Kernels {
  const kernels = infiniteKernels(layout, k0, like);
  const tracks = tracksOf(layout);
  const isOnSamePlane =
    tracks.length === like?.tracks.length && tracks.every(({ edges }, i) => edges === like.tracks[i].edges);
  // The same kernels keep their transforms too.
  if (isOnSamePlane && kernels.infinite === like.infinite) return { ...kernels, anchors: like.anchors, tracks };
  const edgeKernels = tracks.map(({ edges }) => edgeKernel(edges, k0, kernels.step, layout.cells.length));
  const anchors = layout.anchors.map(({ section }, i) =>
    tracks.reduce(
      (kernel, { shareAt }, track) => withEdges(kernel, edgeKernels[track], shareAt(section.slotCentreMm)),
      kernels.infinite[i],
    ),
  );
  return { ...kernels, anchors, tracks };
}
