/** The guide's first harmonics, which hold the lines' poles, as terms y·v·vᵀ of the slot's matrix. A pole's search takes them one by one. */
import { type Complex, div } from '../../numerics/complex.js';
import { putProduct, putQuotient } from '../../numerics/pairs.js';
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
import type { Sides } from './sidesOf.js';

/** The terms are harmonic 0's, and then a TE and a TM one for each other harmonic. */
const termOf = ({ harmonic, polarisation }: ModeKind): number =>
  Math.max(0, 2 * harmonic - Number(polarisation === 'TE'));
const harmonicOf = (term: number): number => (term + 1) >> 1;
const isTm = (term: number): boolean => term > 0 && term % 2 === 0;

const ratio = new Float64Array(4);

export class LowHarmonics {
  private readonly section: CrossSection;
  private readonly matrix: SlotMatrix;
  private readonly terms: number;
  private readonly fill: Float64Array;
  /** Of each harmonic: kx, and Φₚ. */
  private readonly kx: readonly number[];
  private readonly couplings: readonly Float64Array[];
  /** The inner face's rows, ascending. */
  private readonly rows: readonly number[];
  /** Workspace: one term's v, a (re, im) pair for each row of the matrix. */
  private readonly vector: Float64Array;
  /** Likewise each term's y, and that above a blur. */
  private readonly admittances: Float64Array;
  private readonly above: Float64Array;

  constructor(
    { section, matrix, couplings }: Sides,
    private readonly k0: number,
  ) {
    this.section = section;
    this.matrix = matrix;
    this.couplings = couplings;
    this.kx = couplings.map((_, harmonic) => harmonicKx(section, harmonic, k0));
    this.terms = 2 * couplings.length - 1;
    this.fill = packLayers(section.fill);
    this.rows = matrix.inner.x.concat(matrix.inner.y.slice(1));
    this.admittances = new Float64Array(2 * this.terms);
    this.above = new Float64Array(2 * this.terms);
    this.vector = new Float64Array(2 * matrix.size);
  }

  /** Adds every term but that of `kind`, each as its mean at s ± j·blur. */
  addOthers(kind: ModeKind, s: Complex, zeta: Complex, blur: number): void {
    if (this.terms === 1) return;
    const { admittances, above } = this;
    this.putAdmittances(s.re, s.im + blur, above);
    this.putAdmittances(s.re, s.im - blur, admittances);
    for (let at = 0; at < above.length; at++) admittances[at] = (admittances[at] + above[at]) / 2;
    for (let term = 0; term < this.terms; term++) if (term !== termOf(kind)) this.addTerm(term, zeta);
  }

  /** Makes the v of `kind` the matrix's border, and gives its 1/y. With `atEdge`, v is that of a slot at the wall's edge. */
  addBorder(kind: ModeKind, s: Complex, zeta: Complex, atEdge: boolean): Complex {
    const { harmonic } = kind;
    const term = termOf(kind);
    const coupling = atEdge
      ? harmonicCoupling(sectionWith(this.section, { slotCentreMm: 0 }), this.matrix.basis, harmonic)
      : this.couplings[harmonic];
    this.setVector(term, zeta, coupling);
    for (const row of this.rows) this.matrix.add(row, 0, this.vector[2 * row], this.vector[2 * row + 1]);
    this.carry(s.re, s.im);
    this.putRatio(term);
    return div(pairAt(ratio, 2), pairAt(ratio, 0));
  }

  /** Leaves each harmonic's lines at the slot, for `putRatio` to read. */
  private carry(sRe: number, sIm: number): void {
    const { kx } = this;
    for (let n = 0; n < kx.length; n++) {
      LINES[n * LINE + KT2] = kx[n] * kx[n] + sRe;
      LINES[n * LINE + KT2 + 1] = sIm;
    }
    endInMetal(kx.length);
    carryToSlot(kx.length, this.fill, this.k0, OPAQUE);
  }

  /** y is −h for harmonic 0, and else −h/kt² or e/kt², weighted. This puts its current and then its voltage into `ratio`. */
  private putRatio(term: number): void {
    const line = harmonicOf(term) * LINE;
    const current = line + (isTm(term) ? E_CURRENT : H_CURRENT);
    const voltage = line + (isTm(term) ? E_VOLTAGE : H_VOLTAGE);
    const weight = (this.section.slotWidthMm / this.section.wallMm) * (term === 0 ? -0.5 : isTm(term) ? 1 : -1);
    ratio[0] = weight * LINES[current];
    ratio[1] = weight * LINES[current + 1];
    ratio[2] = LINES[voltage];
    ratio[3] = LINES[voltage + 1];
    if (term > 0) putProduct(ratio, 2, ratio, 2, LINES, line + KT2);
  }

  private putAdmittances(sRe: number, sIm: number, out: Float64Array): void {
    this.carry(sRe, sIm);
    for (let term = 0; term < this.terms; term++) {
      this.putRatio(term);
      putQuotient(out, 2 * term, ratio, 0, ratio, 2);
    }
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

  private addTerm(term: number, zeta: Complex): void {
    const { vector, rows, admittances } = this;
    const yRe = admittances[2 * term];
    const yIm = admittances[2 * term + 1];
    const { entries, size } = this.matrix;
    this.setVector(term, zeta, this.couplings[harmonicOf(term)]);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const re = yRe * vector[2 * row] - yIm * vector[2 * row + 1];
      const im = yRe * vector[2 * row + 1] + yIm * vector[2 * row];
      for (let j = 0; j <= i; j++) {
        const column = 2 * rows[j];
        entries[2 * row * size + column] += re * vector[column] - im * vector[column + 1];
        entries[2 * row * size + column + 1] += re * vector[column + 1] + im * vector[column];
      }
    }
  }
}
