/** The field on the wall's outer face, as plane waves toward (kx, ky). Lengths are in 1/k0. */

import { besselJ } from '../../numerics/bessel.js';
import { type Complex, complex, mul, quarterTurns, scale } from '../../numerics/complex.js';
import { spectrumOf } from '../../numerics/spectrumOf.js';
import { zeros } from '../../numerics/zeros.js';
import type { PlaneWave } from '../radiation/SolvedField.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { ApertureField } from '../spectral/SlotMatrix.js';
import type { SlotSolution } from './SlotSolution.js';

/** The slot at one sample: its place across the wall, and the amplitude of each order of the basis. E_y is over ky. */
interface Slice {
  readonly halfWidth: number;
  readonly centre: number;
  /** As (re, im) pairs. */
  readonly x: number[];
  readonly y: number[];
}

/** Stands for kx = 0, where E_y's spectrum is 0/0. */
const LEAST_KX = 1e-6;

/** Adds `weight` times the field that `drive` makes, as far as the slice has orders. */
function addField({ x, y }: Slice, field: ApertureField, drive: Complex, weight: number): void {
  const { orders } = field.basis;
  const weighted = scale(drive, weight);
  for (let p = 1; p < orders.length && 2 * orders[p] < x.length; p++) {
    const across = mul(weighted, field.x[p]);
    const along = mul(weighted, field.y[p]);
    x[2 * orders[p]] += across.re;
    x[2 * orders[p] + 1] += across.im;
    y[2 * orders[p]] += along.re;
    y[2 * orders[p] + 1] += along.im;
  }
}

export class SlotAperture {
  private readonly slices: Slice[];
  private readonly nu: number;

  /** The scan plane needs `orders` up to 2 only: no higher function has a mean. */
  constructor(
    private readonly solution: SlotSolution,
    private readonly orders: number,
  ) {
    const { layout, kernels } = solution.equation;
    const { samples, pieces } = layout;
    const { k0 } = kernels.setting;
    const { anchors } = kernels;
    const { basis } = anchors[0].fields[0];
    // A centred slot has no order 1, and so its voltage alone radiates in the scan plane.
    const hasShape = basis.orders[1] < orders;
    this.nu = basis.nu;
    this.slices = samples.map(({ piece }, i) => {
      const before = pieces[piece - 1];
      const after = pieces[piece];
      const slice = {
        halfWidth: (k0 * (before.section.slotWidthMm + after.section.slotWidthMm)) / 4,
        centre: (k0 * (before.section.slotCentreMm + after.section.slotCentreMm)) / 2,
        x: zeros(2 * orders),
        y: zeros(2 * orders),
      };
      slice.x[0] = solution.voltages[2 * i];
      slice.x[1] = solution.voltages[2 * i + 1];
      if (!hasShape) return slice;
      const drives = [pairAt(solution.amplitudes[0], 2 * piece), pairAt(solution.voltages, 2 * i)];
      if (layout.faces === 2) drives.push(pairAt(solution.voltages, 2 * (samples.length + i)));
      for (let anchor = 0; anchor < anchors.length; anchor++) {
        const weight = ((before.weights?.[anchor] ?? 0) + (after.weights?.[anchor] ?? 0)) / 2;
        for (let source = 0; source < drives.length; source++)
          addField(slice, anchors[anchor].fields[source], drives[source], weight);
      }
      return slice;
    });
  }

  /** The middle of the band across the wall that the slot keeps within, and half that band's width. */
  get extent(): { readonly middle: number; readonly reach: number } {
    const left = Math.min(...this.slices.map(({ centre, halfWidth }) => centre - halfWidth));
    const right = Math.max(...this.slices.map(({ centre, halfWidth }) => centre + halfWidth));
    return { middle: (left + right) / 2, reach: (right - left) / 2 };
  }

  /** The waves of one kx, with their phase taken at x = `middle` and at the sample in the middle of the grid. */
  wavesAt(kxAsked: number, middle: number): (ky: number) => PlaneWave {
    const { layout, kernels } = this.solution.equation;
    const kx = Math.abs(kxAsked) < LEAST_KX ? LEAST_KX : kxAsked;
    const across = new Float64Array(2 * layout.cells.length);
    const along = new Float64Array(2 * layout.cells.length);
    const spectra = new Float64Array(2 * this.orders);
    this.slices.forEach(({ halfWidth, centre, x, y }, i) => {
      besselJ(kx * halfWidth, 0, this.orders, spectra, this.nu);
      const shift = complex(Math.cos(kx * (centre - middle)), Math.sin(kx * (centre - middle)));
      const at = 2 * layout.samples[i].index;
      for (let order = 0; order < this.orders; order++) {
        const factor = quarterTurns(scale(shift, kernels.step * spectra[2 * order]), order);
        const ex = mul(factor, complex(x[2 * order], x[2 * order + 1]));
        const ey = mul(factor, complex(y[2 * order], y[2 * order + 1]));
        across[at] += ex.re;
        across[at + 1] += ex.im;
        along[at] += ey.re / kx;
        along[at + 1] += ey.im / kx;
      }
    });
    const acrossAt = spectrumOf(across);
    const alongAt = along.some((value) => value !== 0) ? spectrumOf(along) : () => complex(0);
    return (ky) => [acrossAt(ky * kernels.step), scale(alongAt(ky * kernels.step), ky)];
  }
}
