/**
 * What a plane's long edges do to a narrow slot along it. The outside is uniform along the axis, so that depends on the
 * wavenumber across the axis alone, kt = k0·sin θ, and one table in kt serves a whole band. kt is in rad/mm.
 */
import { range, sum } from 'd3-array';
import { abs2, type Complex, complex, scale } from '../../numerics/complex.js';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import { memoize } from '../../numerics/memoize.js';
import { type Outline, type Panel, panelsOf, staticReactions } from './Contour.js';
import { ContourField, contourFactors, nodesOf } from './ContourField.js';

/** The phase in radians by which the wave to the farthest corner turns from one row of the table to the next. */
const PHASE_STEP = 0.45;
/** Rows that a value is interpolated from. */
const STENCIL = 6;

const weights = new Float64Array(STENCIL);

/** Lagrange's interpolation in a table whose rows are computed when first read. */
function interpolated(rowAt: (row: number) => Complex): (place: number) => Complex {
  // As (re, im) pairs, with NaN for a row not yet computed.
  const rows: number[] = [];
  const compute = (row: number): void => {
    const { re, im } = rowAt(row);
    rows[2 * row] = re;
    rows[2 * row + 1] = im;
  };
  return (place) => {
    const first = Math.max(0, Math.floor(place) + 1 - STENCIL / 2);
    while (rows.length < 2 * (first + STENCIL)) rows.push(Number.NaN);
    // A row's own computation may interpolate too.
    for (let row = first; row < first + STENCIL; row++) if (Number.isNaN(rows[2 * row])) compute(row);
    lagrangeWeights(place - first, weights);
    let re = 0;
    let im = 0;
    for (let i = 0; i < STENCIL; i++) {
      re += weights[i] * rows[2 * (first + i)];
      im += weights[i] * rows[2 * (first + i) + 1];
    }
    return complex(re, im);
  };
}

/** The edges as one line along the plane sees them. */
export interface Edges {
  /** The far field `roll` radians about the axis from the normal, over that on an infinite ground plane. */
  toward(roll: number): (kt: number) => Complex;
  /** What they add to the slot's admittance over j, in the units of the finite slot, times k0². */
  admittance(kt: number): Complex;
  /** The power that the slot radiates all round, over that on an infinite ground plane. */
  power(kt: number): number;
}

/** A wide plane's factors take tens of megabytes. */
const planes = memoize<GroundPlane>(4);

export class GroundPlane {
  private readonly panels: readonly Panel[];
  private readonly nodes: ReturnType<typeof nodesOf>;
  private readonly statics: Float64Array;
  private readonly stepKt: number;
  private readonly factors: ReturnType<typeof contourFactors>[] = [];
  private readonly lines = memoize<Edges>(64);

  /** Designs of a search, and samples of one design, often share their outline. */
  static of(outline: Outline, highestK0: number): GroundPlane {
    return planes(JSON.stringify([outline, highestK0]), () => new GroundPlane(outline, highestK0));
  }

  private constructor(
    outline: Outline,
    readonly highestK0: number,
  ) {
    this.panels = panelsOf(outline, (2 * Math.PI) / highestK0);
    this.nodes = nodesOf(this.panels);
    this.statics = staticReactions(this.panels);
    this.stepKt = PHASE_STEP / Math.hypot(outline.widthMm / 2, outline.depthMm);
  }

  /** For a slot at `slotMm` from the plane's middle. */
  edgesAt(slotMm: number): Edges {
    return this.lines(slotMm, () => {
      const fields: ContourField[] = [];
      /** As kt goes to zero the body vanishes, which gives row 0. */
      const table = (atZero: number, read: (field: ContourField, kt: number) => Complex): ((kt: number) => Complex) => {
        const valueAt = interpolated((row) => {
          if (row === 0) return complex(atZero);
          const kt = row * this.stepKt;
          this.factors[row] ??= contourFactors(this.panels, this.statics, kt);
          fields[row] ??= new ContourField(this.panels, this.nodes, this.factors[row], kt, slotMm);
          return read(fields[row], kt);
        });
        return (kt) => valueAt(kt / this.stepKt);
      };
      const rolls = memoize<(kt: number) => Complex>(512);
      const power = table(0.5, (field, kt) => complex(powerOf(field, (PHASE_STEP * kt) / this.stepKt)));
      return {
        toward: (roll) => rolls(roll, () => table(0.5, (field) => field.toward(roll))),
        admittance: table(0, (field, kt) => scale(field.reflection(), kt * kt)),
        power: (kt) => power(kt).re,
      };
    });
  }
}

/** The trapezoidal rule is exact for the pattern of a body that reaches `reach` radians from its middle. */
function powerOf(field: ContourField, reach: number): number {
  const count = 12 + Math.ceil(2.5 * reach);
  return (2 / count) * sum(range(count), (i) => abs2(field.toward((2 * Math.PI * i) / count)));
}
