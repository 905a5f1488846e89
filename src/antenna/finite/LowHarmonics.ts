/** The guide's first harmonics, which hold the lines' poles, as terms y·v·vᵀ of the slot's matrix. */
import { add, type Complex, complex, div, mul, scale } from '../../numerics/complex.js';
import { type CrossSection, sectionWith } from '../crossSection.js';
import { pairAt } from '../spectral/guideTerm.js';
import { harmonicCoupling } from '../spectral/insideRule.js';
import type { SlotMatrix } from '../spectral/SlotMatrix.js';
import {
  carryToSlot,
  E_CURRENT,
  E_VOLTAGE,
  endInMetal,
  H_CURRENT,
  H_VOLTAGE,
  KT2,
  LINE,
  LINES,
  OPAQUE,
  packLayers,
} from '../spectral/transmissionLines.js';
import { harmonicKx, type ModeKind } from './closedModes.js';

/** The terms are harmonic 0's, and then a TE and a TM one for each other harmonic. */
const termOf = ({ harmonic, polarisation }: ModeKind): number =>
  Math.max(0, 2 * harmonic - Number(polarisation === 'TE'));
const harmonicOf = (term: number): number => (term + 1) >> 1;
const isTm = (term: number): boolean => term > 0 && term % 2 === 0;

export class LowHarmonics {
  private readonly terms: number;
  private readonly fill: Float64Array;
  /** Of each harmonic: kx, and Φₚ. */
  private readonly kx: number[] = [];
  private readonly couplings: Float64Array[] = [];
  /** The inner face's rows, ascending. */
  private readonly rows: readonly number[];
  /** Workspace: one term's v, a (re, im) pair for each row of the matrix. */
  private readonly vector: Float64Array;

  constructor(
    private readonly section: CrossSection,
    private readonly matrix: SlotMatrix,
    private readonly k0: number,
    harmonics: number,
  ) {
    this.terms = 2 * harmonics - 1;
    this.fill = packLayers(section.fill);
    this.rows = matrix.inner.x.concat(matrix.inner.y.slice(1));
    this.vector = new Float64Array(2 * matrix.size);
    for (let harmonic = 0; harmonic < harmonics; harmonic++) {
      this.kx.push(harmonicKx(section, harmonic, k0));
      this.couplings.push(this.couplingOf(section, harmonic));
    }
  }

  /** Adds every term to the matrix. */
  addAll(s: Complex, zeta: Complex): void {
    this.carry(s.re, s.im);
    for (let term = 0; term < this.terms; term++) this.addTerm(term, zeta, this.admittance(term));
  }

  /** Adds every term but that of `kind`, each as its mean at s ± j·blur. */
  addOthers(kind: ModeKind, s: Complex, zeta: Complex, blur: number): void {
    if (this.terms === 1) return;
    const above: Complex[] = [];
    this.carry(s.re, s.im + blur);
    for (let term = 0; term < this.terms; term++) above.push(this.admittance(term));
    this.carry(s.re, s.im - blur);
    for (let term = 0; term < this.terms; term++)
      if (term !== termOf(kind)) this.addTerm(term, zeta, scale(add(above[term], this.admittance(term)), 0.5));
  }

  /** Makes the v of `kind` the matrix's border, and gives its 1/y. With `atEdge`, v is that of a slot at the wall's edge. */
  addBorder(kind: ModeKind, s: Complex, zeta: Complex, atEdge: boolean): Complex {
    const { harmonic } = kind;
    const term = termOf(kind);
    const coupling = atEdge
      ? this.couplingOf(sectionWith(this.section, { slotCentreMm: 0 }), harmonic)
      : this.couplings[harmonic];
    this.setVector(term, zeta, coupling);
    for (const row of this.rows) this.matrix.add(row, 0, this.vector[2 * row], this.vector[2 * row + 1]);
    this.carry(s.re, s.im);
    return div(this.voltage(term), this.current(term));
  }

  private couplingOf(section: CrossSection, harmonic: number): Float64Array {
    const coupling = new Float64Array(this.matrix.basis.orders.length);
    harmonicCoupling(section, this.matrix.basis, harmonic, coupling);
    return coupling;
  }

  /** Leaves each harmonic's lines at the slot, for `current` and `voltage` to read. */
  private carry(sRe: number, sIm: number): void {
    const { kx } = this;
    for (let n = 0; n < kx.length; n++) {
      LINES[n * LINE + KT2] = kx[n] * kx[n] + sRe;
      LINES[n * LINE + KT2 + 1] = sIm;
    }
    endInMetal(kx.length);
    carryToSlot(kx.length, this.fill, this.k0, OPAQUE);
  }

  /** y is −h for harmonic 0, and else −h/kt² or e/kt², weighted. */
  private admittance(term: number): Complex {
    return div(this.current(term), this.voltage(term));
  }

  private current(term: number): Complex {
    const weight = (this.section.slotWidthMm / this.section.wallMm) * (term === 0 ? -0.5 : isTm(term) ? 1 : -1);
    return scale(pairAt(LINES, harmonicOf(term) * LINE + (isTm(term) ? E_CURRENT : H_CURRENT)), weight);
  }

  private voltage(term: number): Complex {
    const line = harmonicOf(term) * LINE;
    const kt2 = term === 0 ? 1 : LINES[line + KT2];
    const voltage = pairAt(LINES, line + (isTm(term) ? E_VOLTAGE : H_VOLTAGE));
    return mul(voltage, complex(kt2, term === 0 ? 0 : LINES[line + KT2 + 1]));
  }

  /** v is Φₚ·(1; 0) for harmonic 0, Φₚ·(kx; ζ/kx) for a TM term, and Φₚ·(ζ; −1) for a TE one. */
  private setVector(term: number, zeta: Complex, coupling: Float64Array): void {
    const { vector } = this;
    const { x, y } = this.matrix.inner;
    const kx = this.kx[harmonicOf(term)];
    const isTe = term % 2 === 1;
    const acrossRe = isTe ? zeta.re : isTm(term) ? kx : 1;
    const acrossIm = isTe ? zeta.im : 0;
    const alongRe = isTm(term) ? zeta.re * (1 / kx) : isTe ? -1 : 0;
    const alongIm = isTm(term) ? zeta.im * (1 / kx) : 0;
    for (let p = 0; p < coupling.length; p++) {
      vector[2 * x[p]] = coupling[p] * acrossRe;
      vector[2 * x[p] + 1] = coupling[p] * acrossIm;
      if (p === 0) continue;
      vector[2 * y[p]] = coupling[p] * alongRe;
      vector[2 * y[p] + 1] = coupling[p] * alongIm;
    }
  }

  private addTerm(term: number, zeta: Complex, y: Complex): void {
    const { vector, rows } = this;
    const { entries, size } = this.matrix;
    this.setVector(term, zeta, this.couplings[harmonicOf(term)]);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const re = y.re * vector[2 * row] - y.im * vector[2 * row + 1];
      const im = y.re * vector[2 * row + 1] + y.im * vector[2 * row];
      for (let j = 0; j <= i; j++) {
        const column = 2 * rows[j];
        entries[2 * row * size + column] += re * vector[column] - im * vector[column + 1];
        entries[2 * row * size + column + 1] += re * vector[column + 1] + im * vector[column];
      }
    }
  }
}
