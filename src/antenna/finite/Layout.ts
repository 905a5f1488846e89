/** An antenna cut up for the finite slot: one grid and one set of cross-sections serve its whole band. */

import { median, pairs, range, transpose } from 'd3-array';
import { ascending } from '../../numerics/ascending.js';
import { clamp } from '../../numerics/clamp.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { Interpolator, pickNodes } from '../../numerics/scatteredInterpolation.js';
import { type CrossSection, heightOf } from '../crossSection.js';
import { Unresolvable } from '../Unresolvable.js';
import type { SlotResolution } from './resolution.js';
import type { Span, Station, Structure } from './Structure.js';
import { endExtensionMm } from './slotScales.js';
import type { Survey } from './survey.js';
import { survey } from './survey.js';

/** A short stretch of the guide, taken as uniform. */
export interface Piece {
  readonly fromMm: number;
  readonly toMm: number;
  /** Neighbours that are alike share this object. */
  readonly section: CrossSection;
  /** The guide's, as a share of the first anchor's. A transition may change it, and a line's impedance goes with it. */
  readonly height: number;
  /** Whether the cross-section may jump at its start. */
  readonly followsBreak: boolean;
  /** Of each anchor; absent where the slot is closed. */
  readonly weights?: readonly number[];
}

/** A grid point at which the slot's voltage is unknown. It lies between the cells `index` − 1 and `index`. */
export interface Sample {
  readonly index: number;
  /** The piece that starts here. */
  readonly piece: number;
  /** At an end of the slot, the distance to it in steps; elsewhere 1. */
  readonly stretch: number;
  /** The slot's, and each anchor's weight: means of the pieces on each side. */
  readonly widthMm: number;
  readonly centreMm: number;
  readonly weights: readonly number[];
}

export interface Cell {
  /** The open pieces in it, with their shares of its open length. */
  readonly parts: readonly { readonly piece: number; readonly share: number }[];
}

export interface Anchor {
  readonly station: Station;
  readonly section: CrossSection;
  /** Equal for equal cross-sections. */
  readonly key: string;
}

export interface Layout extends Survey {
  readonly structure: Structure;
  readonly resolution: SlotResolution;
  /** The band over which the cross-sections are tabulated, in rad/mm. If it is one point, each frequency has its own. */
  readonly lowestK0: number;
  readonly highestK0: number;
  readonly originMm: number;
  readonly stepMm: number;
  readonly cells: readonly Cell[];
  /** For each anchor, its kernel's weight in each cell. */
  readonly cellWeights: readonly Float64Array[];
  readonly samples: readonly Sample[];
  readonly pieces: readonly Piece[];
  readonly ports: readonly [feed: CrossSection, load: CrossSection];
  /** The few cross-sections whose kernels are computed; those of all others are interpolated. */
  readonly anchors: readonly Anchor[];
}

/** A run's ends are corrected as if they were far apart. In steps, for each sample to a wavelength. */
const LEAST_RUN = 3;
const LEAST_GAP = 0.7;
const MOST_ANCHORS = 80;
/** About 600 wavelengths of a plugged slot, and a second for each frequency. */
const MOST_UNKNOWNS = 5000;

const middleOf = ([from, to]: Span): number => (from + to) / 2;
const isWithin = (runs: readonly Span[], positionMm: number): boolean =>
  runs.some(([from, to]) => positionMm > from && positionMm < to);

/** Each run, lengthened to where the grid's voltage must vanish. */
function extendedRuns(structure: Structure, stepMm: number, k0: number, faces: 1 | 2): Span[] {
  const extension = (positionMm: number): number =>
    endExtensionMm(structure.sectionOf(structure.stationAt(positionMm)), stepMm, k0, faces);
  return structure.runs.map(([from, to]) => [from - extension(from + stepMm / 2), to + extension(to - stepMm / 2)]);
}

function wantedStepMm({ runs }: Structure, { perWavelength }: SlotResolution, slowest: number, k0: number): number {
  // The grid fits the outermost ends only; it meets the others less exactly, and so is finer.
  const leastRun = LEAST_RUN * (runs.length > 1 ? 2 : 1);
  const lengths = [
    (2 * Math.PI) / (slowest * k0),
    ...runs.map(([from, to]) => (to - from) / leastRun),
    ...pairs(runs, (before, after) => (after[0] - before[1]) / LEAST_GAP),
  ];
  return Math.min(...lengths) / perWavelength;
}

/** Cuts at every break and sample, and where the slot is closed, every step or so. */
function cutsOf({ breaksMm, runs }: Structure, samplesMm: readonly number[], stepMm: number): number[] {
  const closed = pairs(breaksMm).flatMap(([from, to]) => {
    const count = isWithin(runs, middleOf([from, to])) ? 1 : Math.ceil((to - from) / stepMm);
    return range(1, count).map((i) => from + ((to - from) * i) / count);
  });
  return ascending([...breaksMm, ...samplesMm, ...closed]);
}

/** A narrow slot's admittance grows as t/W. Times this it is nearly level, and easier to interpolate. */
const levelling = ({ slotWidthMm, channel }: CrossSection): number =>
  slotWidthMm / (slotWidthMm + (channel?.thicknessMm ?? 0) / 2);

function cellsOf(pieces: readonly Piece[], count: number, cellAt: (positionMm: number) => number): Cell[] {
  const members: number[][] = Array.from({ length: count }, () => []);
  pieces.forEach(({ fromMm, toMm, weights }, i) => {
    // A grid much finer than the slot is wide ends short of the slot's end.
    if (weights) members[clamp(cellAt((fromMm + toMm) / 2), 0, count - 1)].push(i);
  });
  return members.map((indices) => {
    const openMm = indices.reduce((sum, i) => sum + pieces[i].toMm - pieces[i].fromMm, 0);
    return { parts: indices.map((piece) => ({ piece, share: (pieces[piece].toMm - pieces[piece].fromMm) / openMm })) };
  });
}

function cellWeightsOf(pieces: readonly Piece[], cells: readonly Cell[], anchors: readonly Anchor[]): Float64Array[] {
  const levels = anchors.map(({ section }) => levelling(section));
  const values = anchors.map(() => new Float64Array(cells.length));
  for (let i = 0; i < cells.length; i++)
    for (const { piece, share } of cells[i].parts) {
      const { section, weights = [] } = pieces[piece];
      const level = levelling(section);
      for (let anchor = 0; anchor < weights.length; anchor++)
        values[anchor][i] += (share * weights[anchor] * levels[anchor]) / level;
    }
  return values;
}

/** `points` are the stations' coordinates, where the slot is open. */
function piecesOf(
  structure: Structure,
  spans: readonly Span[],
  stations: readonly Station[],
  points: readonly (readonly number[] | undefined)[],
  anchors: readonly Anchor[],
  k0: number,
): Piece[] {
  const interpolator = new Interpolator(anchors.map(({ station }) => structure.coordinatesOf(station, k0)));
  const breaks = new Set(structure.breaksMm);
  const anchorHeight = heightOf(anchors[0].section);
  const pieces: Piece[] = [];
  for (let i = 0; i < spans.length; i++) {
    const [fromMm, toMm] = spans[i];
    const point = points[i];
    const followsBreak = breaks.has(fromMm);
    const isAlike = !followsBreak && stations[i].every((value, k) => value === stations[i - 1][k]);
    const section = isAlike ? pieces[i - 1].section : structure.sectionOf(stations[i]);
    const weights = isAlike ? pieces[i - 1].weights : point && interpolator.weightsAt(point);
    pieces.push({ fromMm, toMm, section, height: heightOf(section) / anchorHeight, followsBreak, weights });
  }
  return pieces;
}

function sampleOf(
  pieces: readonly Piece[],
  anchors: Layout['anchors'],
  index: number,
  piece: number,
  stretch: number,
): Sample {
  const [before, after] = [pieces[piece - 1], pieces[piece]];
  const weights: number[] = [];
  for (let i = 0; i < anchors.length; i++) weights.push(((before.weights?.[i] ?? 0) + (after.weights?.[i] ?? 0)) / 2);
  return {
    index,
    piece,
    stretch,
    widthMm: (before.section.slotWidthMm + after.section.slotWidthMm) / 2,
    centreMm: (before.section.slotCentreMm + after.section.slotCentreMm) / 2,
    weights,
  };
}

/** A value has moved as a whole if, at half of so many places, it has moved this share of its most. */
const WHOLE_MOVE = { places: 9, share: 0.9 };

/**
 * The anchors' stations of a slightly different antenna. They follow a profile that has moved as a whole, as by a tolerance. They
 * could not show that move by interpolation where the profile is nearly flat.
 */
function followed(like: Layout, structure: Structure): Station[] {
  const places = evenlyPicked(like.samples, WHOLE_MOVE.places).map(({ piece }) => like.pieces[piece].fromMm);
  const moves = places.map((placeMm) => {
    const before = like.structure.stationAt(placeMm);
    return structure.stationAt(placeMm).map((value, i) => value - before[i]);
  });
  const shifts = transpose<number>(moves).map((own) => {
    const usual = median(own) ?? 0;
    return own.every((move) => WHOLE_MOVE.share * Math.abs(move) <= Math.abs(usual)) ? usual : 0;
  });
  return like.anchors.map(({ station }) => station.map((value, i) => value && Math.max(0, value + shifts[i])));
}

/**
 * The layout for a band of wavenumbers, in rad/mm. With `like`, that of a slightly different antenna, it makes the
 * same choices, so that the two answers differ smoothly. Throws Unresolvable for an antenna beyond the method.
 */
export function layOut(
  structure: Structure,
  [lowestK0, highestK0]: readonly [number, number],
  resolution: SlotResolution,
  like?: Layout,
): Layout {
  const { faces, slowest, slowestUndamped, sectionResolution } = like ?? survey(structure, resolution, highestK0);
  const wantedMm = like?.stepMm ?? wantedStepMm(structure, resolution, slowest, highestK0);
  const openMm = structure.runs[structure.runs.length - 1][1] - structure.runs[0][0];
  const count = like?.cells.length ?? Math.ceil(openMm / wantedMm + 0.5);
  if (count * faces > MOST_UNKNOWNS) throw new Unresolvable('the slot is too long');
  const runs = extendedRuns(structure, openMm / (count - 0.5), highestK0, faces);
  // On the same grid a neighbour can share the kernels. Its end cells take up what a change of width does to the slot's ends.
  const sameGrid = `${like?.structure.runs}` === `${structure.runs}` ? like : undefined;
  const originMm = sameGrid?.originMm ?? runs[0][0];
  const stepMm = sameGrid?.stepMm ?? (runs[runs.length - 1][1] - originMm) / count;
  const inSteps = (positionMm: number): number => (positionMm - originMm) / stepMm;

  const grid = runs.flatMap(([from, to]) => {
    const first = Math.round(inSteps(from)) + 1;
    const last = Math.round(inSteps(to)) - 1;
    return range(first, last + 1).map((index) => ({
      index,
      positionMm: originMm + index * stepMm,
      stretch: index === first ? first - inSteps(from) : index === last ? inSteps(to) - last : 1,
    }));
  });
  const cuts = cutsOf(
    structure,
    grid.map(({ positionMm }) => positionMm),
    stepMm,
  );
  const spans: Span[] = pairs(cuts);
  const stations = spans.map((span) => structure.stationAt(middleOf(span)));
  const points = spans.map((span, i) =>
    isWithin(structure.runs, middleOf(span)) ? structure.coordinatesOf(stations[i], highestK0) : undefined,
  );

  const open = range(spans.length).filter((i) => points[i]);
  const anchorStations =
    (like && followed(like, structure)) ??
    pickNodes(
      open.map((i) => points[i] as number[]),
      resolution.stationTolerance,
      MOST_ANCHORS + 1,
    ).map((node) => stations[open[node]]);
  if (anchorStations.length > MOST_ANCHORS)
    throw new Unresolvable('the cross-section varies too widely along the slot');
  const anchors = anchorStations.map((station): Anchor => {
    const section = structure.sectionOf(station);
    return { station, section, key: JSON.stringify(section) };
  });

  const pieces = piecesOf(structure, spans, stations, points, anchors, highestK0);
  const cells = cellsOf(pieces, count, (positionMm) => Math.floor(inSteps(positionMm)));
  const pieceAt = new Map(cuts.map((positionMm, i) => [positionMm, i]));
  const portAt = (positionMm: number): CrossSection => structure.sectionOf(structure.stationAt(positionMm));
  return {
    structure,
    resolution,
    lowestK0,
    highestK0,
    faces,
    slowest,
    slowestUndamped,
    sectionResolution,
    originMm,
    stepMm,
    cells,
    cellWeights: cellWeightsOf(pieces, cells, anchors),
    samples: grid.map(({ index, positionMm, stretch }) =>
      sampleOf(pieces, anchors, index, pieceAt.get(positionMm) as number, stretch),
    ),
    pieces,
    ports: [portAt(cuts[0]), portAt(cuts[cuts.length - 1])],
    anchors,
  };
}
