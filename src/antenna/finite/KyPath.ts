/**
 * The integral from the admittance in ky to the kernel along the slot: (1/π)·∫ K(ky)·cos(ky·d) dky from 0 to π/step.
 * The path runs just above the real axis, clear of the branch point and of every pole. K is a Legendre series on each
 * panel, and each term is integrated exactly (Filon's method), so the work does not grow with the slot's length.
 */
import { besselJ } from '../../numerics/bessel.js';
import { combine } from '../../numerics/combinations.js';
import { abs, type Complex, complex, mul, scale, sub } from '../../numerics/complex.js';
import { forEachGaussNode, gaussLegendre } from '../../numerics/gaussLegendre.js';

export interface Panel {
  readonly from: number;
  readonly to: number;
}

/** cos(ky·d) grows by e to this power at the slot's whole length, and the errors of the series with it. */
const GROWTH = 2;
const MOST_LIFT = 0.1;
/** Panels widen by this factor away from a singularity, from one that is 3 lifts wide. */
const WIDENING = 4;

/** `length` is in 1/k0. */
export const liftFor = (length: number): number => Math.min(MOST_LIFT, GROWTH / length);

/** Panels up to `end`, graded toward each of the singular wavenumbers. */
export function gradedPanels(singular: readonly number[], lift: number, end: number): Panel[] {
  const panels: Panel[] = [];
  for (let from = 0; from < end; ) {
    let to = end;
    for (const at of singular) {
      const gap = Math.abs(at - from);
      if (at < from) to = Math.min(to, at + WIDENING * Math.max(gap, lift));
      else to = Math.min(to, gap < 2 * lift ? at + 1.5 * lift : at - Math.max(1.5 * lift, gap / WIDENING));
    }
    if (end - to < 0.25 * (to - from)) to = end;
    panels.push({ from, to });
    from = to;
  }
  return panels;
}

function legendreAt(t: Complex, count: number): Complex[] {
  const values = [complex(1), t];
  for (let n = 2; n < count; n++)
    values.push(sub(scale(mul(t, values[n - 1]), (2 * n - 1) / n), scale(values[n - 2], (n - 1) / n)));
  return values;
}

export const samplesOf = ({ from, to }: Panel, lift: number, count: number): Complex[] =>
  Array.from(gaussLegendre(count).nodes, (t) => complex(from + ((to - from) * (1 + t)) / 2, lift));

const projections: number[][][] = [];

/** The Legendre coefficients of values at `samplesOf`. */
export function seriesOf(values: readonly Complex[]): Complex[] {
  const count = values.length;
  const { nodes, weights } = gaussLegendre(count);
  projections[count] ??= values.map((_, n) =>
    Array.from(nodes, (t, i) => (n + 0.5) * weights[i] * legendreAt(complex(t), count)[n].re),
  );
  return projections[count].map((row) => {
    let re = 0;
    let im = 0;
    for (let i = 0; i < count; i++) {
      re += values[i].re * row[i];
      im += values[i].im * row[i];
    }
    return complex(re, im);
  });
}

/** The last coefficient, which bounds what the series leaves out. */
export const tailOf = (series: readonly Complex[]): number => abs(series[series.length - 1]);

/** j₀ … into `out`. The upward recurrence is stable once x exceeds the order. */
function sphericalBessel(x: number, count: number, out: Float64Array): void {
  if (x < count) {
    besselJ(x, 0, count, out, 0.5);
    return;
  }
  out[0] = Math.sin(x) / x;
  out[2] = (out[0] - Math.cos(x)) / x;
  for (let n = 2; n < count; n++) out[2 * n] = ((2 * n - 1) / x) * out[2 * n - 2] - out[2 * n - 4];
}

export class KyPath {
  /** For each panel and order, the kernel of that term at each distance, as (re, im) pairs. */
  private readonly terms: Float64Array[][];

  /** The distances are 0, step, … up to `count` of them, in 1/k0. */
  constructor(
    readonly panels: readonly Panel[],
    readonly lift: number,
    orders: number,
    private readonly step: number,
    private readonly count: number,
  ) {
    const sinhs = new Float64Array(count);
    for (let i = 0; i < count; i++) sinhs[i] = Math.sinh(lift * (i * step));
    this.terms = panels.map((panel) => this.integrate(panel, orders, sinhs));
    this.addLeg(0, panels[0].from, 1);
    this.addLeg(panels.length - 1, panels[panels.length - 1].to, -1);
  }

  /** The kernel of each function, which is given by its coefficients on each panel. */
  kernelsOf(functions: readonly (readonly (readonly Complex[])[])[]): Float64Array[] {
    const combinations = functions.map((series) => {
      const weights: number[] = [];
      for (const coefficients of series) for (const { re, im } of coefficients) weights.push(re, im);
      return { weights, out: new Float64Array(2 * this.count) };
    });
    combine(this.terms.flat(), combinations);
    return combinations.map(({ out }) => out);
  }

  /** ∫ Pₙ(t)·cos((c + t·H)·d)·H dt = 2H·jₙ(H·d)·cos(c·d + nπ/2), by DLMF 18.17.19. `sinhs` are of lift·d. */
  private integrate({ from, to }: Panel, orders: number, sinhs: Float64Array): Float64Array[] {
    const { count, step } = this;
    const all = new Float64Array(2 * count * orders);
    const bessel = new Float64Array(2 * orders);
    for (let i = 0; i < count; i++) {
      const distance = i * step;
      sphericalBessel(((to - from) / 2) * distance, orders, bessel);
      const cos = Math.cos(((to + from) / 2) * distance);
      const sin = Math.sin(((to + from) / 2) * distance);
      const sinh = sinhs[i];
      const cosh = Math.sqrt(1 + sinh * sinh);
      for (let n = 0, at = 2 * i; n < orders; n++, at += 2 * count) {
        const factor = ((to - from) / Math.PI) * bessel[2 * n] * (n & 2 ? -1 : 1);
        all[at] = factor * cosh * (n & 1 ? -sin : cos);
        all[at + 1] = -factor * sinh * (n & 1 ? cos : sin);
      }
    }
    return Array.from({ length: orders }, (_, n) => all.subarray(2 * count * n, 2 * count * (n + 1)));
  }

  /** The short climb from the real axis at `end`, or the descent to it, on the series of the panel beside it. */
  private addLeg(panel: number, end: number, direction: 1 | -1): void {
    const { from, to } = this.panels[panel];
    const terms = this.terms[panel];
    const cosines = new Float64Array(this.count);
    forEachGaussNode(0, this.lift, 4, (height, weight) => {
      const t = scale(complex(end - (from + to) / 2, height - this.lift), 2 / (to - from));
      const values = legendreAt(t, terms.length).map((value) => mul(value, complex(0, (direction * weight) / Math.PI)));
      const { count, step } = this;
      // At π/step the cosine's sign alternates from one distance to the next.
      for (let i = 0; i < count; i++) cosines[i] = Math.cosh(height * i * step) * (end > 0 && i & 1 ? -1 : 1);
      terms.forEach((term, n) => {
        const { re, im } = values[n];
        for (let i = 0; i < count; i++) {
          term[2 * i] += cosines[i] * re;
          term[2 * i + 1] += cosines[i] * im;
        }
      });
    });
  }
}
