/** The parts as solids. Profiles are piecewise cubic, so their edges are exact Bézier curves. */
import { pairs, sum } from 'd3-array';
import type { Edge, Shape3D } from 'replicad';
import {
  depthStrip,
  fillStrip,
  type Rung,
  runsByAbsorber,
  type Slice,
  type Strip,
  slicesOf,
  slotRuns,
  slotStrip,
  spanStrip,
} from '../analysis/outlines.js';
import { sizeList, sizesAt, sizesFrom } from '../analysis/profiles.js';
import type { Span } from '../antenna/finite/Structure.js';
import { figure } from '../report/format.js';
import { InputError } from '../study/InputError.js';
import type { Body } from './Body.js';
import type { Cad } from './cadKernel.js';

export interface NamedSolid {
  readonly name: string;
  readonly shape: Shape3D;
}

type Point = [x: number, y: number, z: number];
/** A stretch of a strip, as the control points of its two edges: two rungs if they are straight, and else four. */
type Piece = readonly Rung[];

/** In mm, just above the kernel's own tolerance. */
const TOUCHING = 1e-6;
/** A boolean operation can fail without a word, so each solid is checked against its formula. */
const MOST_VOLUME_ERROR = 1e-3;

/** Between each two slices, the control slices of the cubic that the profiles follow there. */
function controlSlices({ antenna }: Body, slices: readonly Slice[]): Slice[][] {
  const { lengthMm = 0 } = antenna;
  return pairs(slices)
    .filter(([from, to]) => to.positionMm - from.positionMm > TOUCHING)
    .map(([from, to]) => {
      if (from.positionMm < 0 || to.positionMm > lengthMm + TOUCHING) return [from, to];
      const places = [1 / 3, 2 / 3].map((share) => from.positionMm + share * (to.positionMm - from.positionMm));
      const values = [from, ...places.map((place) => sizesAt(antenna, place / lengthMm)), to].map(sizeList);
      const control = ([a, b, c, d]: number[][], positionMm: number): Slice => ({
        positionMm,
        ...sizesFrom(a.map((_, i) => (-5 * a[i] + 18 * b[i] - 9 * c[i] + 2 * d[i]) / 6)),
      });
      return [from, control(values, places[0]), control(values.toReversed(), places[1]), to];
    });
}

/** The pieces in groups that hang together. A part falls apart where it has no thickness, or jumps clear of itself. */
function connected(pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  for (const piece of pieces.filter((rungs) => rungs.some(({ fromMm, toMm }) => toMm - fromMm > TOUCHING))) {
    const [before, after] = [groups.at(-1)?.at(-1)?.at(-1), piece[0]];
    const joins =
      before &&
      after.positionMm - before.positionMm < TOUCHING &&
      Math.min(before.toMm, after.toMm) - Math.max(before.fromMm, after.fromMm) > TOUCHING;
    if (joins) groups[groups.length - 1].push(piece);
    else groups.push([piece]);
  }
  return groups;
}

function isStraight(points: readonly Point[]): boolean {
  const [first, last] = [points[0], points[points.length - 1]];
  return points.every((point) => {
    const share = (point[2] - first[2]) / (last[2] - first[2] || 1);
    return [0, 1].every(
      (axis) => Math.abs(first[axis] + share * (last[axis] - first[axis]) - point[axis]) < TOUCHING / 100,
    );
  });
}

class Builder {
  constructor(
    private readonly cad: Cad,
    private readonly body: Body,
  ) {}

  box(x: Span, y: Span): Shape3D {
    return this.cad.makeBox([x[0], y[0], this.body.ports[0]], [x[1], y[1], this.body.ports[1]]);
  }

  /** The strip, which lies along `axis`, drawn out over `extent` of the other one. */
  prisms(
    slices: readonly Slice[],
    stripOf: (slices: readonly Slice[]) => Strip,
    axis: 'x' | 'y',
    [from, to]: Span,
  ): Shape3D[] {
    const { cad } = this;
    const pointAt = (across: number, z: number): Point => (axis === 'x' ? [across, from, z] : [from, across, z]);
    return connected(controlSlices(this.body, slices).map(stripOf)).map((pieces) => {
      const curves = [
        ...pieces.map((piece) => piece.map((rung) => pointAt(rung.fromMm, rung.positionMm))),
        ...pieces.toReversed().map((piece) => piece.toReversed().map((rung) => pointAt(rung.toMm, rung.positionMm))),
      ];
      const face = cad.makeFace(cad.assembleWire(this.edgesOf(curves)));
      return cad.basicFaceExtrusion(face, new cad.Vector(axis === 'x' ? [0, to - from, 0] : [to - from, 0, 0]));
    });
  }

  /** What lies inside the guide, between the strip's edges along x. */
  inGuide(stripOf: (slices: readonly Slice[]) => Strip): Shape3D[] {
    const { antenna, spanMm, depthMm } = this.body;
    const slices = this.body.toPorts(slicesOf(antenna, 1));
    if (antenna.slot.wall === 'narrow' || !antenna.guide.widthProfile)
      return this.prisms(slices, stripOf, 'x', [0, spanMm]);
    const [plan] = this.prisms(slices, (some) => spanStrip(antenna, some), 'y', [-depthMm - 1, 1]);
    return this.prisms(slices, stripOf, 'x', [-1, spanMm + 1]).map((prism) => prism.intersect(plan));
  }

  inSlot(runs: readonly Span[]): Shape3D[] {
    return runs.flatMap((run) =>
      this.prisms(slicesOf(this.body.antenna, 1, run), slotStrip, 'y', [0, this.body.wallMm]),
    );
  }

  /** A closed loop through the curves, with a line across each gap. Straight stretches in one line become one edge. */
  private edgesOf(curves: readonly Point[][]): Edge[] {
    const joined: Point[][] = [];
    for (const curve of curves) {
      const last = joined.at(-1);
      const continues =
        last &&
        last[last.length - 1][2] > last[0][2] === curve[curve.length - 1][2] > curve[0][2] &&
        isStraight([...last, ...curve]);
      if (continues) last.push(...curve);
      else joined.push([...curve]);
    }
    return joined.flatMap((curve, i) => {
      const [end, next] = [curve[curve.length - 1], joined[(i + 1) % joined.length][0]];
      const hasGap = Math.hypot(...end.map((value, axis) => value - next[axis])) > TOUCHING;
      const closed = hasGap ? curve : curve.with(-1, next);
      const edge = isStraight(curve)
        ? this.cad.makeLine(curve[0], closed[closed.length - 1])
        : this.cad.makeBezierCurve(closed);
      return hasGap ? [edge, this.cad.makeLine(end, next)] : [edge];
    });
  }
}

/** One for each of the body's parts. The wall must have a thickness. */
export function solidsOf(cad: Cad, body: Body): NamedSolid[] {
  const { antenna, wallMm, spanMm, depthMm, flange } = body;
  const build = new Builder(cad, body);
  const { absorbing, clear } = runsByAbsorber(antenna);
  const metal = (): Shape3D[] => {
    const block = build.box([0, wallMm], flange).fuse(build.box([-depthMm - wallMm, 0], [-wallMm, spanMm + wallMm]));
    const hollows = [...build.inGuide((slices) => depthStrip(antenna, slices)), ...build.inSlot(slotRuns(antenna))];
    return [hollows.reduce((rest, hollow) => rest.cut(hollow), block)];
  };
  const makers = new Map<string, () => Shape3D[]>([
    ['metal', metal],
    ...antenna.fill.map(
      (_, i) => [`fill-${i + 1}`, () => build.inGuide((slices) => fillStrip(antenna, slices, i))] as const,
    ),
    ...antenna.cover.map((_, i) => [`cover-${i + 1}`, () => [build.box(body.coverSpan(i), flange)]] as const),
    ['plug', () => build.inSlot(clear)],
    ['absorber', () => build.inSlot(absorbing)],
  ]);
  return body.parts().flatMap(({ name, volumeMm3 }) => {
    // A boolean operation wraps its solid in a compound, whose name STEP readers would lose.
    const shapes = (makers.get(name)?.() ?? []).flatMap((shape) =>
      [...cad.iterTopo(shape.wrapped, 'solid')].map((solid) => cad.cast(solid) as Shape3D),
    );
    const volume = sum(shapes, (shape) => cad.measureVolume(shape));
    if (!(Math.abs(volume / volumeMm3 - 1) < MOST_VOLUME_ERROR))
      throw new InputError(
        `the CAD kernel made ${name} with ${figure(volume)} mm³ in place of ${figure(volumeMm3)} mm³. Check that the parts fit together, or export dxf and csv, which need no solids.`,
      );
    return shapes.map((shape, i) => ({ name: shapes.length > 1 ? `${name}-part-${i + 1}` : name, shape }));
  });
}
