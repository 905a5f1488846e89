/** All that an antenna's cross-sections give its equation at one frequency. Unlike the kernels, it changes slowly over a band. */

import { bisectRight } from 'd3-array';
import { abs, mul } from '../../numerics/complex.js';
import { surfaceResistance } from '../crossSection.js';
import { surfaceWaves } from '../modes/surfaceWaves.js';
import { pairAt } from '../spectral/guideTerm.js';
import { type Panel, samplesOf } from './KyPath.js';
import type { Layout } from './Layout.js';
import { type ClosedLine, closedLineOf, type LineTerms, lineTermsOf, wallLossShapes } from './lineTerms.js';
import { Remainder, sampleAt } from './Remainder.js';
import type { Pole, Setting } from './SectionAdmittance.js';
import type { Sides } from './sidesOf.js';

/** All are (re, im) pairs. */
export interface AnchorTerms {
  /** For each pair of faces. */
  readonly masses: Float64Array;
  /** For each pair of faces in turn, the stiffness's series on each panel. */
  readonly series: Float64Array;
  /** See `Remainder.fields`. */
  readonly fields: Float64Array;
}

/** What places the path in ky at one frequency. */
export interface Frame {
  /** The grid's step in 1/k0. */
  readonly step: number;
  /** The real ky of the branch point and of each surface wave. */
  readonly thresholds: readonly number[];
}

export interface TableRow extends Frame {
  readonly setting: Setting;
  readonly anchors: readonly AnchorTerms[];
  readonly lines: readonly LineTerms[];
  /** The rest is what a slightly different antenna starts from. These are of each anchor, for each line. */
  readonly poles: readonly (readonly Pole[])[];
  readonly closedLines: readonly ClosedLine[];
  readonly wallLossShapes: readonly number[];
}

/** The path as it lies in one frame. */
export interface Cut {
  readonly frame: Frame;
  readonly lift: number;
  readonly panels: readonly Panel[];
}

/** Two faces' stiffnesses are mostly the channel's and nearly cancel, so each must be known more finely. */
export const ordersOf = ({ resolution, faces }: Layout): number => resolution.panelNodes + (faces === 2 ? 2 : 0);

export const frameOf = ({ anchors, stepMm }: Layout, k0: number): Frame => ({
  step: stepMm * k0,
  thresholds: surfaceWaves(anchors[0].section.cover, k0)
    .at(k0)
    .map(({ kt2 }) => Math.sqrt(kt2.re)),
});

const marksOf = ({ thresholds, step }: Frame): number[] => [0, ...thresholds.toSorted((a, b) => a - b), Math.PI / step];

/** Moves a panel to another frame with as many thresholds. It keeps its place between those and the path's ends. */
export function mover(from: Frame, to: Frame): (panel: Panel) => Panel {
  const [before, after] = [from, to].map(marksOf);
  const moved = (ky: number): number => {
    const i = Math.min(bisectRight(before, ky), before.length - 1) - 1;
    return after[i] + ((ky - before[i]) * (after[i + 1] - after[i])) / (before[i + 1] - before[i]);
  };
  return (panel) => (from === to ? panel : { from: moved(panel.from), to: moved(panel.to) });
}

/** `sampled` has the series on each panel, and an anchor's begin at `start` in each. One series takes `size` numbers. */
function termsOf(remainder: Remainder, sampled: readonly Float64Array[], start: number, size: number): AnchorTerms {
  const pairs = remainder.mass.length / 2;
  const series = new Float64Array(pairs * sampled.length * size);
  for (let pair = 0, to = 0; pair < pairs; pair++)
    for (const onPanel of sampled) for (let at = 0; at < size; at++) series[to++] = onPanel[start + pair * size + at];
  return { masses: remainder.mass, series, fields: remainder.fields() };
}

/** Samples the anchors at one frequency, on panels that are given as they lie in the frame of `cut`. */
export class RowSampler {
  private readonly remainders: readonly (Remainder | undefined)[];
  private readonly move: (panel: Panel) => Panel;
  /** For each anchor and pair of faces in turn, the series as (re, im) pairs. */
  private readonly sampled = new Map<Panel, Float64Array>();
  /** How many numbers those take. */
  private readonly aSeries: number;
  private readonly anAnchor: number;

  /** `sides` are each anchor's, or absent where it is the same as in `like`, a slightly different antenna's row. */
  constructor(
    private readonly layout: Layout,
    sides: readonly (Sides | undefined)[],
    private readonly setting: Setting,
    private readonly frame: Frame,
    private readonly cut: Omit<Cut, 'panels'>,
    private readonly like?: TableRow,
  ) {
    this.aSeries = 2 * ordersOf(layout);
    this.anAnchor = this.aSeries * (2 * layout.faces - 1);
    this.move = mover(cut.frame, frame);
    this.remainders = sides.map((own, i) => own && new Remainder(own, setting, frame.step, like?.poles[i]));
  }

  /** The panel, split until every series on it has converged. That also finds poles that nobody has announced. */
  refined(panel: Panel): Panel[] {
    const { from, to } = panel;
    if (!this.isRough(panel) || to - from < this.cut.lift) return [panel];
    const middle = (from + to) / 2;
    return [...this.refined({ from, to: middle }), ...this.refined({ from: middle, to })];
  }

  rowOn(panels: readonly Panel[]): TableRow {
    const { layout, setting, frame, remainders, like } = this;
    const { pieces } = layout;
    const { k0, kinds } = setting;
    const sampled = remainders.some(Boolean) ? panels.map((panel) => this.seriesOn(panel)) : [];
    const anchors = remainders.map((remainder, i) =>
      remainder ? termsOf(remainder, sampled, i * this.anAnchor, this.aSeries) : (like as TableRow).anchors[i],
    );
    const poles = remainders.map((remainder, i) => remainder?.poles ?? (like as TableRow).poles[i]);

    const near = like?.wallLossShapes.length === pieces.length ? like : undefined;
    const closedLines = kinds.map((kind, line) => closedLineOf(layout, kind, k0, near?.closedLines[line]));
    // A change of shape hardly changes the walls' loss.
    const shapes = near?.wallLossShapes ?? wallLossShapes(closedLines[0], k0);
    const resistance = surfaceResistance(pieces[0].section, k0);
    const wallLoss = shapes.map((shape) => resistance * shape);
    const lines = closedLines.map((closed, line) =>
      lineTermsOf(
        layout,
        k0,
        closed,
        poles.map((own) => own[line]),
        wallLoss,
      ),
    );
    const { step, thresholds } = frame;
    return { step, thresholds, setting, anchors, lines, poles, closedLines, wallLossShapes: shapes };
  }

  /** A series' last coefficient bounds what it leaves out. Each is set against the mean of its anchor's outer face. */
  private isRough(panel: Panel): boolean {
    const { aSeries, anAnchor } = this;
    const series = this.seriesOn(panel);
    for (let last = aSeries - 2; last < series.length; last += aSeries) {
      const mean = pairAt(series, last - (last % anAnchor));
      if (abs(pairAt(series, last)) > this.layout.resolution.panelTolerance * abs(mean)) return true;
    }
    return false;
  }

  private seriesOn(panel: Panel): Float64Array {
    const known = this.sampled.get(panel);
    if (known) return known;
    const { remainders, anAnchor } = this;
    const samples = samplesOf(this.move(panel), this.cut.lift, ordersOf(this.layout)).map((ky) =>
      sampleAt(mul(ky, ky), this.frame.step),
    );
    const series = new Float64Array(remainders.length * anAnchor);
    for (let i = 0; i < remainders.length; i++) remainders[i]?.addSeries(samples, series, i * anAnchor);
    this.sampled.set(panel, series);
    return series;
  }
}
