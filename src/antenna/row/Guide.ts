/** The closed guide's kernels between two places on its slotted wall. Lengths are in 1/k0. */

import { range } from 'd3-array';
import { add, type Complex, complex, div, exp, mul, scale, sqrt } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import { ShelfCopy } from '../../numerics/shelf.js';
import type { CrossSection } from '../crossSection.js';
import type { Polarisation } from '../modes/layerModes.js';
import { wallLossShift } from '../wallLoss.js';
import { NEPERS, Plates, type Pole, waveOf } from './Plates.js';

/** Its field on the wall goes as sin(kx·x) if it is TM along the wall's normal, and as cos(kx·x) if it is TE. */
export interface GuideMode {
  readonly polarisation: Polarisation;
  readonly kx: number;
  /** γ in exp(−γ·|y|). */
  readonly decay: Complex;
  /** Two slots react by the product of their couplings, each of which has this factor. */
  readonly strength: Complex;
}

/** The table's step, and its highest kx, in the densest layer's wavenumber. */
const STEP = 0.3;
const MOST_KX = 10;

function decayOf(kt2: Complex, kx: number): Complex {
  return sqrt(complex(kx * kx - kt2.re || 1e-12, Math.abs(kt2.im)));
}

const known = memoize<Guide>(100);

export class Guide {
  readonly plates: Plates;
  readonly span: number;
  /** Those that reach a slot beyond the plates' rest. The dominant one is the first. */
  readonly modes: readonly GuideMode[];
  /** Of the dominant mode's loss along the guide. */
  readonly wallShare: number;
  private readonly wallShift: Complex;
  private readonly step: number;
  /** By y, from one step before zero: all but the nearest image of the rest, at each x from one step before zero. */
  private readonly rows: Float64Array[] = [];
  private readonly cosines: number[][];
  private shelved: { readonly rows: number; readonly copy: ShelfCopy } | undefined;

  /** k0 is in rad/mm. */
  static of(section: CrossSection, k0: number): Guide {
    return known(
      JSON.stringify([section.wallMm, section.fill, section.conductivity, k0]),
      () => new Guide(section, k0),
    );
  }

  /** γ of the dominant mode alone, without the tables. */
  static dominantDecay(section: CrossSection, k0: number): Complex {
    const { kt2 } = waveOf({ layers: section.fill, end: 'metal' }, k0, 'TM', 0);
    return decayOf(add(kt2, wallLossShift(section, k0)), Math.PI / (section.wallMm * k0));
  }

  private constructor(section: CrossSection, k0: number) {
    this.plates = Plates.of(section.fill, k0);
    this.span = section.wallMm * k0;
    this.wallShift = wallLossShift(section, k0);
    const { waves, index, rest } = this.plates;
    this.wallShare = this.wallShift.im / (this.wallShift.im + waves[0].kt2.im) || 0;
    this.step = STEP / index;
    const harmonics = range(Math.ceil((MOST_KX * index * this.span) / Math.PI) + 1);
    this.cosines = range(-1, this.span / this.step + 3).map((column) =>
      harmonics.map((m) => ((m === 0 ? 1 : 2) * Math.cos((m * Math.PI * column * this.step) / this.span)) / this.span),
    );
    this.modes = waves
      .flatMap((wave) =>
        harmonics.slice(wave.polarisation === 'TM' ? 1 : 0).map((m) => {
          const { polarisation, residues } = wave;
          const decay = this.decayOf(wave, m);
          const factor = ((polarisation === 'TM' ? -1 : 1) * (m === 0 ? 0.5 : 1)) / this.span;
          return {
            polarisation,
            kx: (m * Math.PI) / this.span,
            decay,
            strength: sqrt(div(scale(residues[1], factor), decay)),
          };
        }),
      )
      .filter(({ decay }, i) => i === 0 || decay.re * rest.reach < NEPERS);
  }

  /**
   * Adds F and Q at the `offset` (x, y) from a source and its images a whole period away. Without `nearest`, the rest of the nearest of
   * those is left out.
   */
  addAt(offset: Float64Array, nearest: boolean, out: Float64Array): void {
    const x = offset[0];
    const y = offset[1];
    const across = Math.min(Math.abs(x), Math.abs(2 * this.span - x));
    if (nearest) this.plates.rest.addAt(Math.sqrt(across * across + y * y), out);
    const xPlace = across / this.step;
    const yPlace = Math.abs(y) / this.step;
    const column = Math.floor(xPlace);
    const first = Math.floor(yPlace);
    const s = xPlace - column;
    const t = yPlace - first;
    const sOuter = (s * (s - 1)) / 6;
    const sInner = ((s + 1) * (s - 2)) / 2;
    const w0 = sOuter * (2 - s);
    const w1 = sInner * (s - 1);
    const w2 = -sInner * s;
    const w3 = sOuter * (s + 1);
    const tOuter = (t * (t - 1)) / 6;
    const tInner = ((t + 1) * (t - 2)) / 2;
    const v0 = tOuter * (2 - t);
    const v1 = tInner * (t - 1);
    const v2 = -tInner * t;
    const v3 = tOuter * (t + 1);
    this.tabulate(first + 4);
    const a = this.rows[first];
    const b = this.rows[first + 1];
    const c = this.rows[first + 2];
    const d = this.rows[first + 3];
    for (let i = 0, at = 4 * column; i < 4; i++, at++)
      out[i] +=
        v0 * (w0 * a[at] + w1 * a[at + 4] + w2 * a[at + 8] + w3 * a[at + 12]) +
        v1 * (w0 * b[at] + w1 * b[at + 4] + w2 * b[at + 8] + w3 * b[at + 12]) +
        v2 * (w0 * c[at] + w1 * c[at + 4] + w2 * c[at + 8] + w3 * c[at + 12]) +
        v3 * (w0 * d[at] + w1 * d[at + 4] + w2 * d[at + 8] + w3 * d[at + 12]);
  }

  /** The tables as simd/pointKernels.ts reads them, for offsets along the axis up to `reach`. */
  copyUpTo(reach: number): ShelfCopy {
    const rows = Math.ceil(reach / this.step) + 4;
    if (!this.shelved || this.shelved.rows < rows) {
      this.tabulate(rows);
      const header = [this.span, this.step, this.cosines.length, rows];
      const parts = [header, ...this.rows.slice(0, rows), ...this.plates.rest.shelvedParts];
      this.shelved = { rows, copy: new ShelfCopy(() => parts) };
    }
    return this.shelved.copy;
  }

  private tabulate(rows: number): void {
    while (this.rows.length < rows) this.rows.push(this.rowAt(this.rows.length));
  }

  /** Only the dominant mode goes far enough to feel the walls' loss. */
  private decayOf(pole: Pole, m: number): Complex {
    const kt2 = pole === this.plates.waves[0] && m === 1 ? add(pole.kt2, this.wallShift) : pole.kt2;
    return decayOf(kt2, (m * Math.PI) / this.span);
  }

  private rowAt(index: number): Float64Array {
    const { plates, span, step, cosines } = this;
    const y = Math.abs(index - 1) * step;
    const harmonics = cosines[0].map((_, m) => {
      let [field, curl] = [complex(0), complex(0)];
      for (const pole of plates.poles) {
        const decay = this.decayOf(pole, m);
        const line = div(exp(scale(decay, -y)), scale(decay, 4));
        field = add(field, mul(line, pole.residues[0]));
        curl = add(curl, mul(line, pole.residues[1]));
      }
      return [field.re, field.im, curl.re, curl.im];
    });
    const row = new Float64Array(4 * cosines.length);
    cosines.forEach((factors, column) => {
      const cell = row.subarray(4 * column, 4 * column + 4);
      for (let i = 0; i < 4; i++) {
        let total = 0;
        for (let m = 0; m < factors.length; m++) total += factors[m] * harmonics[m][i];
        cell[i] = total;
      }
      for (let period = 2 * span; period < plates.rest.reach + span; period += 2 * span)
        for (const side of [-1, 1])
          plates.rest.addAt(Math.sqrt((period + side * (column - 1) * step) ** 2 + y * y), cell);
    });

    return row;
  }
}
