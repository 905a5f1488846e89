/** The antenna's outside, seen along the axis, as straight panels. x runs across the plane from its middle, z is its normal. */
import { range } from 'd3-array';
import { forEachGaussNode } from '../../numerics/gaussLegendre.js';

/** A plate on a tube, both centred on x = 0. The plate's face is z = 0. */
export interface Outline {
  readonly widthMm: number;
  readonly thicknessMm: number;
  readonly tubeWidthMm: number;
  /** From the plate's face to the tube's back. */
  readonly depthMm: number;
}

/** It runs clockwise from (x, z) along the unit vector (tx, tz), so its outward normal is (−tz, tx). */
export interface Panel {
  readonly x: number;
  readonly z: number;
  readonly tx: number;
  readonly tz: number;
  readonly length: number;
}

/** Panels to a wavelength. The face carries the source, and the field behind it is weak. */
const PER_WAVELENGTH = { face: 12, behind: 6 };
/** The field is singular at a corner, so each side's panels shrink toward its ends by this share. */
const GRADING = 0.75;
/** A plate's two faces must lie this share of a wavelength apart for the equations on them to differ. */
const LEAST_THICKNESS = 0.004;

/** The face's panels come first. */
export function panelsOf({ widthMm, tubeWidthMm, depthMm, ...plate }: Outline, wavelengthMm: number): Panel[] {
  const thicknessMm = Math.max(plate.thicknessMm, LEAST_THICKNESS * wavelengthMm);
  const hasFins = widthMm - tubeWidthMm > LEAST_THICKNESS * wavelengthMm;
  const fin = [
    [widthMm / 2, -thicknessMm],
    [tubeWidthMm / 2, -thicknessMm],
  ];
  const right = [[widthMm / 2, 0], ...(hasFins ? fin : []), [(hasFins ? tubeWidthMm : widthMm) / 2, -depthMm]];
  const corners = [[-widthMm / 2, 0], ...right, ...right.toReversed().map(([x, z]) => [-x, z])];
  return range(corners.length - 1).flatMap((side) => {
    const [[x, z], [toX, toZ]] = [corners[side], corners[side + 1]];
    const length = Math.hypot(toX - x, toZ - z);
    const [tx, tz] = [(toX - x) / length, (toZ - z) / length];
    const count = 1 + Math.ceil((length / wavelengthMm) * PER_WAVELENGTH[side === 0 ? 'face' : 'behind']);
    const placeOf = (i: number): number =>
      length * ((1 - GRADING) * (i / count) + (GRADING * (1 - Math.cos((Math.PI * i) / count))) / 2);
    return range(count).map((i) => ({
      x: x + tx * placeOf(i),
      z: z + tz * placeOf(i),
      tx,
      tz,
      length: placeOf(i + 1) - placeOf(i),
    }));
  });
}

/** The contour is its own image in x = 0. This gives the image of each corner between panels, corner i being the start of panel i. */
export function cornerImages(panels: readonly Panel[]): number[] {
  const onFace = panels.findIndex(({ tz }) => tz !== 0);
  return range(panels.length + 1).map((corner) => (onFace + panels.length - corner) % panels.length);
}

/**
 * The static fields at (x, z) of a panel's falling and rising linear density: first of sources, −ln(r)/2π, and then of
 * dipoles along its normal. On the panel's own line the dipoles' is the principal value, zero.
 */
export function staticFields(panel: Panel, x: number, z: number): number[] {
  const { tx, tz, length } = panel;
  const along = (x - panel.x) * tx + (z - panel.z) * tz;
  const above = (z - panel.z) * tx - (x - panel.x) * tz;
  const from = -along;
  const to = length - along;
  const near = Math.max(1e-300, from * from + above * above);
  const far = Math.max(1e-300, to * to + above * above);
  const angle = Math.abs(above) < 1e-9 * length ? 0 : Math.atan(to / above) - Math.atan(from / above);
  const source = (to * Math.log(far) - from * Math.log(near)) / 2 - length + above * angle;
  const sourceMoment = (far * Math.log(far) - near * Math.log(near) - far + near) / 4;
  const risingSource = (sourceMoment + along * source) / length;
  const risingDipole = ((above * Math.log(far / near)) / 2 + along * angle) / length;
  const turn = 2 * Math.PI;
  return [(risingSource - source) / turn, -risingSource / turn, (angle - risingDipole) / turn, risingDipole / turn];
}

/** Panels nearer than their own length need this many nodes along the one that tests. */
const NEAR_NODES = 10;

/** For each test panel, source panel, test end and source end: the static reaction of sources, and that of dipoles. A test panel that follows its image is left out. */
export function staticReactions(panels: readonly Panel[]): Float64Array {
  const reactions = new Float64Array(8 * panels.length ** 2);
  const images = cornerImages(panels);
  panels.forEach((test, i) => {
    if (images[i + 1] < i) return;
    panels.forEach((source, j) => {
      const isNear = Math.hypot(test.x - source.x, test.z - source.z) < 2 * (test.length + source.length);
      forEachGaussNode(0, 1, isNear ? NEAR_NODES : 2, (share, weight) => {
        const fields = staticFields(
          source,
          test.x + share * test.length * test.tx,
          test.z + share * test.length * test.tz,
        );
        for (let ends = 0; ends < 4; ends++) {
          const factor = weight * test.length * (ends >> 1 ? share : 1 - share);
          const at = 8 * (i * panels.length + j) + 2 * ends;
          reactions[at] += factor * fields[ends & 1];
          reactions[at + 1] += factor * fields[2 + (ends & 1)];
        }
      });
    });
  });
  return reactions;
}
