/** What the finite slot's equation is made of at one frequency: each anchor's kernel along the slot, and each line's terms. */

import { range } from 'd3-array';
import { BlendedConvolution } from '../../numerics/BlendedConvolution.js';
import { weightedRows } from '../../numerics/combinations.js';
import type { Complex } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import { pairAt } from '../spectral/guideTerm.js';
import { type KyPath, kernelsFrom, termsAlong } from './KyPath.js';
import type { Layout } from './Layout.js';
import type { LineTerms } from './lineTerms.js';
import { type EdgeKernel, edgeKernel, type Track, tracksOf, withEdges } from './planeEdges.js';
import type { SectionTable, SectionTables } from './SectionTable.js';
import { type AnchorTerms, type Frame, frameOf, mover, ordersOf } from './TableRow.js';

/** See Remainder.ts. */
export interface Kernel {
  /** For each pair of faces, in the order of `SectionAdmittance.at`. */
  readonly mass: readonly Complex[];
  /** Likewise: the reaction between two cells 0, 1, … apart, as (re, im) pairs. */
  readonly stiffness: readonly Float64Array[];
  readonly fields: Float64Array;
}

export interface Kernels extends Frame {
  /** rad/mm */
  readonly k0: number;
  readonly table: SectionTable;
  readonly anchors: readonly Kernel[];
  /** Their stiffnesses, by fast transforms. */
  readonly convolution: () => BlendedConvolution;
  /** The anchors under an infinite ground plane, which a slightly different antenna may reuse. */
  readonly infinite: readonly Kernel[];
  readonly lines: readonly LineTerms[];
  readonly tracks: readonly Track[];
  /** Of each track. These and the path's terms serve every neighbour on the same grid. */
  readonly edgeKernels: readonly EdgeKernel[];
  readonly pathTerms: () => readonly Float64Array[];
}

const pathOf = ({ layout, cut }: SectionTable, frame: Frame): KyPath => ({
  panels: cut.panels.map(mover(cut.frame, frame)),
  lift: cut.lift,
  orders: ordersOf(layout),
  step: frame.step,
  count: layout.cells.length,
});

function infiniteKernels(
  table: SectionTable,
  k0: number,
  pathTerms: Kernels['pathTerms'],
  like?: Kernels,
): readonly Kernel[] {
  const { layout, rows } = table;
  const changed = range(layout.anchors.length).filter((i) => rows[0].anchors[i] !== like?.table.rows[0].anchors[i]);
  if (like && changed.length === 0) return like.infinite;
  const weights = table.weightsAt(k0);
  const between = (anchor: number, name: keyof AnchorTerms): Float64Array =>
    weightedRows(
      weights,
      rows.map((row) => row.anchors[anchor][name]),
    );
  const terms = pathTerms();
  const pairs = range(2 * layout.faces - 1);
  const aPair = 2 * terms.length;
  const stiffnesses = kernelsFrom(
    terms,
    changed.flatMap((anchor) => {
      const series = between(anchor, 'series');
      return pairs.map((pair) => series.subarray(pair * aPair, (pair + 1) * aPair));
    }),
  );
  return layout.anchors.map((_, anchor) => {
    if (like && !changed.includes(anchor)) return like.infinite[anchor];
    const masses = between(anchor, 'masses');
    return {
      mass: pairs.map((pair) => pairAt(masses, 2 * pair)),
      stiffness: stiffnesses.splice(0, pairs.length),
      fields: between(anchor, 'fields'),
    };
  });
}

function linesOf(table: SectionTable, k0: number): LineTerms[] {
  const weights = table.weightsAt(k0);
  return table.rows[0].lines.map(({ coupling, slants }, line) => {
    const between = (read: (terms: LineTerms) => Float64Array): Float64Array =>
      weightedRows(
        weights,
        table.rows.map((row) => read(row.lines[line])),
      );
    return {
      s: between((terms) => terms.s),
      coupling: coupling.map((_, face) => between((terms) => terms.coupling[face])),
      slants: slants.map((_, face) => between((terms) => terms.slants[face])),
    };
  });
}

function withPlane(
  layout: Layout,
  infinite: readonly Kernel[],
  tracks: readonly Track[],
  edgeKernels: readonly EdgeKernel[],
): Kernel[] {
  const kernels = [...infinite];
  for (const [track, { shareAt }] of tracks.entries())
    for (const [i, { section }] of layout.anchors.entries())
      kernels[i] = withEdges(kernels[i], edgeKernels[track], shareAt(section.slotCentreMm));
  return kernels;
}

/** k0 is in rad/mm. With `like`, the kernels of a slightly different antenna, it keeps their path and reuses what it can. */
export function kernelsOf(tables: SectionTables, k0: number, like?: Kernels): Kernels {
  const { layout } = tables;
  const table = like ? tables.like(like.table) : tables.at(k0);
  const step = layout.stepMm * k0;
  const { thresholds } = like ?? frameOf(layout, k0);
  const path = pathOf(table, { step, thresholds });
  const sameGrid = step === like?.step ? like : undefined;
  const shared = tables.isNeighbour ? sameGrid?.pathTerms : undefined;
  const infinite = infiniteKernels(table, k0, shared ?? (() => termsAlong(path, false)), like);
  const tracks = tracksOf(layout);
  const isOnSamePlane =
    tracks.length === like?.tracks.length && tracks.every(({ edges }, i) => edges === like.tracks[i].edges);
  const edgeKernels =
    (isOnSamePlane && sameGrid?.edgeKernels) || tracks.map(({ edges }) => edgeKernel(edges, k0, step, path.count));
  const anchors =
    isOnSamePlane && infinite === like.infinite ? like.anchors : withPlane(layout, infinite, tracks, edgeKernels);
  const convolution =
    anchors === like?.anchors
      ? like.convolution
      : once(() => new BlendedConvolution(anchors.map(({ stiffness }) => stiffness)));
  return {
    k0,
    step,
    thresholds,
    table,
    anchors,
    convolution,
    infinite,
    lines: linesOf(table, k0),
    tracks,
    edgeKernels,
    pathTerms: once(() => termsAlong(path, true)),
  };
}
