/** The reactions that a slot's own block leaves out: with other slots, with the side walls, and with the plane's edges. */

import { clamp } from '../../numerics/clamp.js';
import { exp, scale } from '../../numerics/complex.js';
import type { FacePlaces } from './Coupling.js';
import { FaceMatrix } from './FaceMatrix.js';
import type { Guide } from './Guide.js';
import { liesAfter } from './GuidedWave.js';
import type { PlacedPoints, PlacedSlot } from './PlacedSlot.js';
import { NEPERS } from './Plates.js';
import { guideKernel, type PointKernel, radialKernel } from './pointKernels.js';
import type { RadialKernel } from './RadialKernel.js';
import { gapsBetween, halfSizesOf } from './Row.js';

/** With fewer points along a slot, the parts of the guide's kernel that should cancel do not, and power is lost. */
const LEAST_ALONG = 4;
const MOST_POINTS = { across: 6, along: 28 };

/** Points for a kernel that is singular these gaps away. Gauss's rule converges by the ellipse through the singularity. */
function pointsFor(slot: PlacedSlot, gapX: number, gapY: number): PlacedPoints {
  const { nepers, coupled } = slot.basis.resolution;
  const sideways = Math.max(0, slot.isLengthwise ? gapX : gapY);
  const endways = Math.max(0, slot.isLengthwise ? gapY : gapX);
  const countOf = (half: number, beyond: number, aside: number): number => {
    const place = beyond > 0 ? half + beyond : 0;
    const axis =
      (Math.sqrt((place - half) ** 2 + aside ** 2) + Math.sqrt((place + half) ** 2 + aside ** 2)) / (2 * half);
    return Math.ceil(nepers / 2 / Math.acosh(Math.max(1.0001, axis)) + 0.5);
  };
  // A long slot needs points for the kernel's own phase too.
  const leastAlong = Math.max(LEAST_ALONG, coupled.voltage, Math.ceil(nepers / 4 + slot.half.along));
  return slot.points(
    clamp(countOf(slot.half.across, sideways, endways), 2, MOST_POINTS.across),
    clamp(countOf(slot.half.along, endways, sideways) + (coupled.voltage >> 1), leastAlong, MOST_POINTS.along),
  );
}

/** For each slot and each of the guide's modes: its coupling to the forward wave, and to the backward one. */
export type ModeCouplings = readonly (readonly (readonly Float64Array[])[])[];

/** Along x or along y, whichever is the greater. */
function gapOf(a: PlacedSlot, b: PlacedSlot): number {
  const along = (a.length + b.length) / 2;
  const across = (a.width + b.width) / 2;
  return Math.max(
    Math.abs(a.x - b.x) - (a.isLengthwise ? across : along),
    Math.abs(a.y - b.y) - (a.isLengthwise ? along : across),
  );
}

/** All but what `GuidedWave` has. With `isFull` there is a block for every two slots, to which posts can add. */
export function insideReactions(
  slots: readonly PlacedSlot[],
  guide: Guide,
  couplings: ModeCouplings,
  runOf: readonly number[],
  { isFull, ...places }: FacePlaces & { readonly isFull: boolean },
): FaceMatrix {
  const [{ basis, isLengthwise }] = slots;
  const { modes, plates } = guide;
  const ys = slots.map(({ y }) => y);
  const halves = slots.map((slot) => halfSizesOf(slot, isLengthwise)[1]);
  const gapAlong = (i: number, j: number): number => Math.abs(ys[i] - ys[j]) - halves[i] - halves[j];
  // A higher mode is left out where it has died.
  const farthest = Math.max(plates.rest.reach, ...modes.slice(1).map(({ decay }) => (2 * NEPERS) / decay.re));
  const isNear = (i: number, j: number): boolean => runOf[i] === runOf[j] && gapAlong(i, j) <= farthest;
  const matrix = new FaceMatrix(slots.length, (i, j) => (isFull || isNear(i, j) ? basis.coupledCount : 0), places);
  const addMode = (i: number, j: number, mode: number, sign: number): void => {
    const way = liesAfter(ys, i, j) ? 0 : 1;
    const transmission = scale(exp(scale(modes[mode].decay, -Math.abs(ys[i] - ys[j]))), sign);
    matrix.addProduct(i, j, transmission, couplings[i][mode][way], couplings[j][mode][1 - way]);
  };
  const close: [number, number][] = [];
  for (let i = 1; i < slots.length; i++)
    for (let j = 0; j < i; j++) {
      if (!isNear(i, j)) continue;
      const gap = gapAlong(i, j);
      if (gap < plates.rest.reach) close.push([i, j]);
      else
        for (let mode = 1; mode < modes.length; mode++)
          if (modes[mode].decay.re * gap <= 2 * NEPERS) addMode(i, j, mode, 1);
    }
  // The quadrature has the dominant mode in it too.
  for (const [i, j] of close) addMode(i, j, 0, -1);

  const reach = plates.rest.reach + 4 * Math.max(...halves);
  const [own, mutual] = [true, false].map((isOwn) => guideKernel(guide, slots[0], reach, isOwn));
  matrix.addByPoints((add) => {
    slots.forEach((slot, i) => {
      const toWall = Math.min(slot.x, guide.span - slot.x) - halfSizesOf(slot, isLengthwise)[0];
      const beside = pointsFor(slot, clamp(2 * toWall, 1e-6, slot.length), 0);
      add(i, i, beside, beside, own);
    });
    for (const [i, j] of close) {
      const [gapX, gapY] = gapsBetween(slots[i], slots[j], isLengthwise);
      add(i, j, pointsFor(slots[i], gapX, gapY), pointsFor(slots[j], gapX, gapY), mutual);
    }
  });
  return matrix;
}

const voltagePoints = (slot: PlacedSlot): PlacedPoints =>
  slot.points(1, Math.max(3, slot.basis.resolution.coupled.voltage));

/** `edges` acts between the voltages of any two slots, and of a slot with itself. Each of `copies` is the same row elsewhere. */
export function outsideReactions(
  slots: readonly PlacedSlot[],
  kernel: RadialKernel,
  edges: PointKernel | undefined,
  copies: readonly (readonly PlacedSlot[])[],
  places: FacePlaces,
): FaceMatrix {
  const [{ basis, isLengthwise }] = slots;
  const { far } = basis.resolution;
  const rows = [slots, ...copies];
  const isFar = (i: number, j: number): boolean => rows.every((row) => gapOf(slots[i], row[j]) > far.gap);
  const matrix = new FaceMatrix(slots.length, (i, j) => (isFar(i, j) ? far.voltage : basis.coupledCount), places);
  const radial = radialKernel(kernel);
  matrix.addByPoints((add) => {
    for (let i = 0; i < slots.length; i++)
      for (let j = 0; j <= i; j++) {
        const test = slots[i];
        if (edges && matrix.sizeOf(i, j) === far.voltage) add(i, j, test.farPoints, slots[j].farPoints, edges);
        else if (edges) add(i, j, voltagePoints(test), voltagePoints(slots[j]), edges);
        for (let row = j < i ? 0 : 1; row < rows.length; row++) {
          const source = rows[row][j];
          if (gapOf(test, source) > far.gap) {
            add(i, j, test.farPoints, source.farPoints, radial);
            continue;
          }
          const [gapX, gapY] = gapsBetween(test, source, isLengthwise);
          add(i, j, pointsFor(test, gapX, gapY), pointsFor(source, gapX, gapY), radial);
        }
      }
  });
  return matrix;
}
