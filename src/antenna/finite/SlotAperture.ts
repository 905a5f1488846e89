/** The field on the wall's outer face, as plane waves toward (kx, ky). Lengths are in 1/k0. */

import { max, min } from 'd3-array';
import { realBesselJ } from '../../numerics/bessel.js';
import { complex, scale } from '../../numerics/complex.js';
import { spectrumOf } from '../../numerics/spectrumOf.js';
import { isCentred } from '../crossSection.js';
import type { PlaneWave } from '../radiation/SolvedField.js';
import { apertureBasis } from '../spectral/apertureBasis.js';
import { FIELD_SIZE } from './Remainder.js';
import type { SlotSolution } from './SlotSolution.js';

/** Stands for kx = 0, where E_y's spectrum is 0/0. */
const LEAST_KX = 1e-6;
const NONE = complex(0);

/** Adds one order of the field that one source makes at each sample. Source 0 is the dominant line, and the others are the faces' voltages. */
function addField(shape: Float64Array, solution: SlotSolution, source: number, order: number): void {
  const { layout, kernels } = solution.equation;
  const { samples } = layout;
  const place = FIELD_SIZE * (source * layout.sectionResolution.orders + order);
  const drives = source === 0 ? solution.amplitudes[0] : solution.voltages;
  for (let anchor = 0; anchor < kernels.anchors.length; anchor++) {
    const { fields } = kernels.anchors[anchor];
    const xRe = fields[place];
    const xIm = fields[place + 1];
    const yRe = fields[place + 2];
    const yIm = fields[place + 3];
    // A centred slot has no odd orders.
    if (xRe === 0 && xIm === 0) continue;
    for (let i = 0, at = 0; i < samples.length; i++, at += FIELD_SIZE) {
      const { piece, weights } = samples[i];
      const drive = 2 * (source === 0 ? piece : (source - 1) * samples.length + i);
      const re = weights[anchor] * drives[drive];
      const im = weights[anchor] * drives[drive + 1];
      shape[at] += re * xRe - im * xIm;
      shape[at + 1] += re * xIm + im * xRe;
      shape[at + 2] += re * yRe - im * yIm;
      shape[at + 3] += re * yIm + im * yRe;
    }
  }
}

export class SlotAperture {
  /** For each order of the basis, its amplitudes at each sample, as a kernel's `fields` has them. */
  private readonly shapes: Float64Array[] = [];
  private readonly nu: number;

  /** The scan plane needs `orders` up to 2 only: no higher function has a mean. */
  constructor(
    private readonly solution: SlotSolution,
    orders: number,
  ) {
    const { samples, faces, anchors, sectionResolution } = solution.equation.layout;
    this.nu = apertureBasis(anchors[0].section, 'full-wave', sectionResolution).nu;
    const all = new Float64Array(FIELD_SIZE * samples.length * orders);
    for (let i = 0; i < samples.length; i++) {
      all[FIELD_SIZE * i] = solution.voltages[2 * i];
      all[FIELD_SIZE * i + 1] = solution.voltages[2 * i + 1];
    }
    for (let order = 0; order < orders; order++) {
      const shape = all.subarray(FIELD_SIZE * samples.length * order, FIELD_SIZE * samples.length * (order + 1));
      for (let source = 0; order > 0 && source <= faces; source++) addField(shape, solution, source, order);
      this.shapes.push(shape);
    }
  }

  /** The middle of the band across the wall that the slot keeps within, and half that band's width. */
  get extent(): { readonly middle: number; readonly reach: number } {
    const { layout, kernels } = this.solution.equation;
    const left = min(layout.samples, ({ centreMm, widthMm }) => centreMm - widthMm / 2) ?? 0;
    const right = max(layout.samples, ({ centreMm, widthMm }) => centreMm + widthMm / 2) ?? 0;
    return { middle: (kernels.k0 * (left + right)) / 2, reach: (kernels.k0 * (right - left)) / 2 };
  }

  /** Whether the field is even about the slot's middle. E_x's spectrum is then even in kx, and E_y's odd. */
  get isEven(): boolean {
    const { anchors, samples } = this.solution.equation.layout;
    return (
      anchors.every(({ section }) => section.wall === 'narrow' && isCentred(section)) &&
      samples.every(({ centreMm }) => centreMm === samples[0].centreMm)
    );
  }

  /** The waves of one kx, with their phase taken at x = `middle` and at the sample in the middle of the grid. */
  wavesAt(kxAsked: number, middle: number): (ky: number) => PlaneWave {
    const { shapes } = this;
    const { layout, kernels } = this.solution.equation;
    const { samples, cells } = layout;
    const { k0, step } = kernels;
    const kx = Math.abs(kxAsked) < LEAST_KX ? LEAST_KX : kxAsked;
    const across = new Float64Array(2 * cells.length);
    const along = new Float64Array(2 * cells.length);
    const spectra = new Float64Array(shapes.length);
    let hasAlong = false;
    for (let i = 0; i < samples.length; i++) {
      const { index, widthMm, centreMm } = samples[i];
      realBesselJ((kx * k0 * widthMm) / 2, shapes.length, spectra, this.nu);
      // Each order turns this by a further quarter.
      let turnRe = step * Math.cos(kx * (k0 * centreMm - middle));
      let turnIm = step * Math.sin(kx * (k0 * centreMm - middle));
      for (let order = 0, at = FIELD_SIZE * i; order < shapes.length; order++) {
        const shape = shapes[order];
        const re = spectra[order] * turnRe;
        const im = spectra[order] * turnIm;
        across[2 * index] += re * shape[at] - im * shape[at + 1];
        across[2 * index + 1] += re * shape[at + 1] + im * shape[at];
        along[2 * index] += re * shape[at + 2] - im * shape[at + 3];
        along[2 * index + 1] += re * shape[at + 3] + im * shape[at + 2];
        const turned = -turnIm;
        turnIm = turnRe;
        turnRe = turned;
      }
      hasAlong ||= along[2 * index] !== 0;
    }
    const acrossAt = spectrumOf(across);
    const alongAt = hasAlong ? spectrumOf(along) : undefined;
    return (ky) => [acrossAt(ky * step), alongAt ? scale(alongAt(ky * step), ky / kx) : NONE];
  }
}
