import type { Complex } from '../../numerics/complex.js';
import type { CrossSection } from '../crossSection.js';
import type { Outline } from '../ground/Contour.js';
import type { Post } from '../junction/Walls.js';
import type { Feed, Network } from '../network/Network.js';

/** A square-ended slot. x runs across the broad wall from its edge, and y along the axis. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
}

/** A part that joins runs. Run r has the ends 2r and 2r + 1, and the antenna's two ports come after them all. */
export interface Joint {
  readonly network: Network;
  /** For each of its ports. */
  readonly ends: readonly number[];
}

/** Several straight guides of one section. Inside, their slots couple only within a run and through the joints. */
export interface Runs {
  readonly count: number;
  /** Each of the row's slots again, as it lies in its own run. The row's `endsMm` are those of every run. */
  readonly slots: readonly (Rectangle & { readonly run: number })[];
  readonly isLengthwise: boolean;
  /** `decay` is the guide's γ, in 1/mm. */
  joints(decay: Complex): Joint[];
}

/** How a feed lights rows that all carry one field. */
export interface RowsInStep {
  /** From one guide at port 0, to the wave that has `shares` in the rows. */
  readonly network: Network;
  /** Each row's amplitude. Their squares sum to 1. */
  readonly shares: readonly number[];
  /** The same with each row's own phase, for the pattern. */
  readonly waves: readonly Complex[];
}

/** Equal rows side by side, centred on this one, which are all taken to carry one field, each in its own share. */
export interface Copies {
  readonly count: number;
  readonly pitchMm: number;
  divider(decay: Complex): RowsInStep;
}

/** A row of slots in a broad wall, as the solver needs it. Lengths are in mm. */
export interface Row {
  /** The guide, its wall and its cover. Its own slot is ignored. */
  readonly section: CrossSection;
  readonly slots: readonly Rectangle[];
  /** Whether the slots' length runs along the axis. */
  readonly isLengthwise: boolean;
  /** Where the guide of that section begins and ends. */
  readonly endsMm: readonly [number, number];
  /** At each end, equal steps from the port inward. The first section is the port's own, and has no length. */
  readonly transition?: { readonly lengthMm: number; readonly sections: readonly CrossSection[] };
  /** In place of a transition. */
  readonly feed?: Feed;
  /** What lies at the load's end, if it is not the same as at the feed. Port 0 of both is outward. */
  readonly load?: (feed: Network, decay: Complex) => Network;
  /** From wall to wall of one straight, uniformly filled guide. */
  readonly posts?: readonly Post[];
  readonly runs?: Runs;
  readonly copies?: Copies;
  /** The plane's width, for bare slots across the axis. */
  readonly softPlaneMm?: number;
  /** The plane, for slots along the axis. Without either it is infinite. */
  readonly ground?: { readonly outline: Outline; readonly middleMm: number };
}

/** Half of the slot's size along x, and along y. */
export const halfSizesOf = ({ length, width }: Rectangle, isLengthwise: boolean): [number, number] =>
  isLengthwise ? [width / 2, length / 2] : [length / 2, width / 2];

/** The metal between two slots along x, and along y. Each is negative where they overlap that way. */
export function gapsBetween(a: Rectangle, b: Rectangle, isLengthwise: boolean): [number, number] {
  const [along, across] = [(a.length + b.length) / 2, (a.width + b.width) / 2];
  return [Math.abs(a.x - b.x) - (isLengthwise ? across : along), Math.abs(a.y - b.y) - (isLengthwise ? along : across)];
}

/** Nearer to a neighbour than this, a slot's field changes shape in ways that its coupled functions cannot follow. */
export const leastGapOf = ({ length, width }: Rectangle): number => Math.max(width / 2, length / 25);
