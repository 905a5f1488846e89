/**
 * The cross-sections' terms over a stretch of the band. They are worked out at a few Chebyshev points in ln k0, and are polynomials
 * between. A table of one row serves its own frequency alone.
 */

import { chebyshevNodes } from '../../numerics/chebyshevInterpolant.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { isCentred } from '../crossSection.js';
import type { Resolution } from '../spectral/resolution.js';
import { Unresolvable } from '../Unresolvable.js';
import { changedRows } from './changedRows.js';
import { kindsAbove, LEAST_LINE_S } from './closedModes.js';
import { gradedPanels, liftFor } from './KyPath.js';
import type { Layout } from './Layout.js';
import type { Setting } from './SectionAdmittance.js';
import { type Demand, sidesOf, singularitiesFor } from './sidesOf.js';
import { type Cut, type Frame, frameOf, RowSampler, type TableRow } from './TableRow.js';
import { tableErrorOf } from './tableError.js';

export interface SectionTable {
  readonly layout: Layout;
  readonly cut: Cut;
  readonly demand: Demand;
  readonly rows: readonly TableRow[];
  /** Of each row. The next call overwrites them. */
  weightsAt(k0: number): Float64Array;
}

/** Modes down to this s can come close to a line's. */
const LEAST_NEIGHBOUR_S = -1.2;
const MOST_LINES = 24;
const SECTIONS_SURVEYED = 8;

/** As a ratio of frequencies: a waveguide's own band. A wider one is cut into stretches from its top, each with fewer lines. */
const WIDEST_STRETCH = 1.55;
/** As its lowest k0 over its highest. */
const NARROWEST_STRETCH = 1 - 1e-6;
/** In ln k0, about how far above a stretch the first mode that has no line comes to its cut-off. That pole sets how fast the polynomials converge. */
const POLE_BEYOND = 0.2;
const LEAST_ROWS = 4;
/** In 1/k0. A longer line's phase needs its s more finely. */
const USUAL_LENGTH = 150;

/** The lines of the highest frequency serve all below it. */
function modesOf({ anchors, pieces, ports }: Layout, k0: number): Pick<Setting, 'kinds'> & Pick<Demand, 'harmonics'> {
  const sections = new Set(
    [...anchors, ...evenlyPicked(pieces, SECTIONS_SURVEYED)].map(({ section }) => section).concat(ports),
  );
  const all = kindsAbove([...sections], k0, LEAST_LINE_S);
  const neighbours = all.length > 1 ? kindsAbove([...sections], k0, LEAST_NEIGHBOUR_S) : all;
  // A centred slot in the narrow wall does not drive the modes that are odd about it.
  const isEven = anchors.every(({ section }) => section.wall === 'narrow' && isCentred(section));
  const kinds = all.filter(({ harmonic }) => !isEven || harmonic % 2 === 0);
  if (all.length > MOST_LINES) throw new Unresolvable('the guide carries too many modes');
  return { kinds, harmonics: 1 + Math.max(...neighbours.map(({ harmonic }) => harmonic)) };
}

/** A part of the band, in rad/mm. Its lines and its path's lift are those of `topK0`, so that a table changes nothing but the time. */
interface Stretch {
  readonly fromK0: number;
  readonly toK0: number;
  readonly topK0: number;
}

function tableOf(layout: Layout, { fromK0, toK0, topK0 }: Stretch, count: number): SectionTable {
  const { nodes, weightsAt } = chebyshevNodes(Math.log(fromK0 / toK0), 0, count);
  const frame = frameOf(layout, toK0);
  const lift = liftFor(topK0 * layout.stepMm * layout.cells.length);
  const { kinds, harmonics } = modesOf(layout, topK0);
  const resolutionOn = ({ step }: Frame): Resolution => ({ ...layout.sectionResolution, farthestKy: Math.PI / step });
  // In rad/mm the path comes nearest to the singularities at the lowest frequency.
  const singularities = singularitiesFor(Math.max(...frame.thresholds), lift * (fromK0 / toK0) ** 2);
  const demand = { k0: toK0, harmonics, singularities, resolution: resolutionOn(frame) };
  const sides = layout.anchors.map(({ section }) => sidesOf(section, demand));
  const samplers = nodes.map((node) => {
    const k0 = toK0 * Math.exp(node);
    const own = k0 === toK0 ? frame : frameOf(layout, k0);
    const setting = { k0, faces: layout.faces, kinds, resolution: resolutionOn(own) };
    return new RowSampler(layout, sides, setting, own, { frame, lift });
  });
  const panels = samplers.reduce(
    (coarse, sampler) => coarse.flatMap((panel) => sampler.refined(panel)),
    gradedPanels(frame.thresholds, lift, Math.PI / frame.step),
  );
  return {
    layout,
    cut: { frame, lift, panels },
    demand,
    rows: samplers.map((sampler) => sampler.rowOn(panels)),
    weightsAt: (k0) => weightsAt(Math.log(k0 / toK0)),
  };
}

/** Undefined where the terms do not change smoothly enough. */
function smoothTable(layout: Layout, stretch: Stretch): SectionTable | undefined {
  const { fromK0, toK0 } = stretch;
  if (frameOf(layout, fromK0).thresholds.length !== frameOf(layout, toK0).thresholds.length) return undefined;
  const { tableTolerance } = layout.resolution;
  // Chebyshev's coefficients shrink by this factor each (Trefethen, Approximation Theory and Approximation Practice, ch. 8).
  const shrinking = Math.exp(Math.acosh(1 + (2 * POLE_BEYOND) / Math.log(toK0 / fromK0)));
  const longer = Math.max(1, (toK0 * layout.stepMm * layout.cells.length) / USUAL_LENGTH);
  const count = Math.max(LEAST_ROWS, Math.ceil(Math.log(longer / tableTolerance) / Math.log(shrinking)));
  const table = tableOf(layout, stretch, count);
  return tableErrorOf(layout, table.cut, table.rows) < tableTolerance ? table : undefined;
}

/** The table of a slightly different antenna than that of `like`. It makes the same choices, and reuses what it can. */
function tableLike(layout: Layout, like: SectionTable, isNeighbour: boolean): SectionTable {
  const isSame = (anchor: number): boolean =>
    layout.stepMm === like.layout.stepMm && layout.anchors[anchor].key === like.layout.anchors[anchor].key;
  const { cut, demand, weightsAt } = like;
  const sides = layout.anchors.map(({ section }, i) => (isSame(i) ? undefined : sidesOf(section, demand)));
  const solve = (row: TableRow): TableRow => {
    const frame = { step: layout.stepMm * row.setting.k0, thresholds: row.thresholds };
    return new RowSampler(layout, sides, row.setting, frame, cut, row).rowOn(cut.panels);
  };
  const rows = isNeighbour ? changedRows(like.rows, solve) : like.rows.map(solve);
  return { layout, cut, demand, rows, weightsAt };
}

/** One layout's tables, each made when it is first asked for. An answer does not depend on what has been asked before. */
export class SectionTables {
  /** The same antenna with one cause of loss fewer; see slotLosses.ts. */
  lessLossy: SectionTables | undefined;
  /** By the top of their stretch. */
  private readonly own = new Map<number, SectionTable | undefined>();
  private readonly borrowed = new Map<SectionTable, SectionTable>();

  /** One that `isNeighbour` serves a gradient alone. */
  constructor(
    readonly layout: Layout,
    readonly isNeighbour = false,
  ) {}

  /** k0 is in rad/mm. */
  at(k0: number): SectionTable {
    const { layout, own } = this;
    const { lowestK0, highestK0 } = layout;
    const stretch = Math.floor(Math.log(highestK0 / k0) / Math.log(WIDEST_STRETCH));
    const topK0 = stretch < 0 ? k0 : highestK0 / WIDEST_STRETCH ** stretch;
    const fromK0 = Math.max(lowestK0, topK0 / WIDEST_STRETCH);
    const isTabulated = k0 >= lowestK0 && stretch >= 0 && fromK0 < NARROWEST_STRETCH * topK0;
    if (isTabulated && !own.has(topK0)) own.set(topK0, smoothTable(layout, { fromK0, toK0: topK0, topK0 }));
    return (isTabulated && own.get(topK0)) || tableOf(layout, { fromK0: k0, toK0: k0, topK0 }, 1);
  }

  /** On the rows and the path of a slightly different antenna's table. */
  like(other: SectionTable): SectionTable {
    const table = this.borrowed.get(other) ?? tableLike(this.layout, other, this.isNeighbour);
    if (table.rows.length > 1) this.borrowed.set(other, table);
    return table;
  }
}
