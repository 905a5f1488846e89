/**
 * The integral from the admittance in ky to the kernel along the slot: (1/π)·∫ K(ky)·cos(ky·d) dky from 0 to π/step.
 * The path runs just above the real axis, clear of the branch point and of every pole. K is a Legendre series on each
 * panel, and each term is integrated exactly (Filon's method), so the work does not grow with the slot's length.
 */
import { range } from 'd3-array';
import { sphericalBessel } from '../../numerics/bessel.js';
import { combine } from '../../numerics/combinations.js';
import { type Complex, complex, mul, phasor, scale, sub } from '../../numerics/complex.js';
import { gaussLegendre, gaussNodes } from '../../numerics/gaussLegendre.js';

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

const projections: Float64Array[] = [];

/** Row n turns values at `samplesOf` into the coefficient of Pₙ. */
function projectionOf(count: number): Float64Array {
  const { nodes, weights } = gaussLegendre(count);
  return Float64Array.from({ length: count * count }, (_, at) => {
    const [n, i] = [Math.floor(at / count), at % count];
    return (n + 0.5) * weights[i] * legendreAt(complex(nodes[i]), count)[n].re;
  });
}

/** Adds a value's part to a series of `count` Legendre coefficients, the (re, im) pairs from `start` on. It is the value at `sample` of `samplesOf`. */
export function addToSeries(
  series: Float64Array,
  start: number,
  count: number,
  sample: number,
  value: Float64Array,
): void {
  projections[count] ??= projectionOf(count);
  const projection = projections[count];
  for (let n = 0; n < count; n++) {
    series[start + 2 * n] += projection[n * count + sample] * value[0];
    series[start + 2 * n + 1] += projection[n * count + sample] * value[1];
  }
}

/** The path, and the grid on whose distances the kernels are wanted: 0, step, … up to `count` of them, in 1/k0. */
export interface KyPath {
  readonly panels: readonly Panel[];
  readonly lift: number;
  /** Of the series on each panel. */
  readonly orders: number;
  readonly step: number;
  readonly count: number;
}

/** Kept between calls, since fresh pages of this size cost more than filling them. */
let store = new Float64Array(0);

/**
 * For each order, the kernel of that term at each distance d, as (re, im) pairs:
 * ∫ Pₙ(t)·cos((c + t·H)·d)·H dt = 2H·jₙ(H·d)·cos(c·d + nπ/2), by DLMF 18.17.19.
 */
function integrate({ from, to }: Panel, { lift, orders, step, count }: KyPath, terms: Float64Array): void {
  const half = ((to - from) / 2) * step;
  const [halfTurn, middleTurn] = [phasor(half), phasor(((to + from) / 2) * step)];
  const growth = Math.exp(lift * step);
  const bessel = new Float64Array(orders);
  // From one distance to the next each phase turns by a fixed angle, which is quicker than a sine.
  let halfCos = 1;
  let halfSin = 0;
  let cos = 1;
  let sin = 0;
  let rising = 1;
  for (let i = 0; i < count; i++) {
    sphericalBessel(half * i, halfSin, halfCos, bessel);
    const cosh = ((to - from) / Math.PI) * ((rising + 1 / rising) / 2);
    const sinh = ((to - from) / Math.PI) * ((rising - 1 / rising) / 2);
    for (let n = 0, at = 2 * i; n < orders; n++, at += 2 * count) {
      const factor = n & 2 ? -bessel[n] : bessel[n];
      terms[at] = factor * cosh * (n & 1 ? -sin : cos);
      terms[at + 1] = -factor * sinh * (n & 1 ? cos : sin);
    }
    const nextHalfCos = halfCos * halfTurn.re - halfSin * halfTurn.im;
    halfSin = halfSin * halfTurn.re + halfCos * halfTurn.im;
    halfCos = nextHalfCos;
    const nextCos = cos * middleTurn.re - sin * middleTurn.im;
    sin = sin * middleTurn.re + cos * middleTurn.im;
    cos = nextCos;
    rising *= growth;
  }
}

/** The short climb from the real axis at `end`, or the descent to it, on the series of the panel beside it. */
function addLeg({ from, to }: Panel, end: number, { lift, orders, step, count }: KyPath, terms: Float64Array): void {
  // At π/step the cosine's sign alternates from one distance to the next.
  const direction = end > 0 ? -1 : 1;
  const cosines = new Float64Array(count);
  for (const { at: height, weight } of gaussNodes(0, lift, 4)) {
    const t = scale(complex(end - (from + to) / 2, height - lift), 2 / (to - from));
    const growth = direction * Math.exp(height * step);
    for (let i = 0, rising = 1; i < count; i++, rising *= growth) cosines[i] = (rising + 1 / rising) / 2;
    const values = legendreAt(t, orders);
    for (let n = 0, at = 0; n < orders; n++) {
      const { re, im } = mul(values[n], complex(0, (direction * weight) / Math.PI));
      for (let i = 0; i < count; i++, at += 2) {
        terms[at] += cosines[i] * re;
        terms[at + 1] += cosines[i] * im;
      }
    }
  }
}

/** The kernel of each order on each panel in turn, as (re, im) pairs. Unless they `areKept`, the next call overwrites them. */
export function termsAlong(path: KyPath, areKept: boolean): Float64Array[] {
  const { panels, orders, count } = path;
  const aPanel = 2 * count * orders;
  if (!areKept && store.length < aPanel * panels.length) store = new Float64Array(aPanel * panels.length);
  const all = areKept ? new Float64Array(aPanel * panels.length) : store;
  panels.forEach((panel, i) => {
    const terms = all.subarray(aPanel * i, aPanel * (i + 1));
    integrate(panel, path, terms);
    if (i === 0) addLeg(panel, panel.from, path, terms);
    if (i === panels.length - 1) addLeg(panel, panel.to, path, terms);
  });
  return range(orders * panels.length).map((term) => all.subarray(2 * count * term, 2 * count * (term + 1)));
}

/** The kernel of each function, which is given by its coefficient of each of the terms. All are (re, im) pairs. */
export function kernelsFrom(terms: readonly Float64Array[], functions: readonly Float64Array[]): Float64Array[] {
  const { length } = terms[0];
  const all = new Float64Array(length * functions.length);
  const kernels = functions.map((_, i) => all.subarray(length * i, length * (i + 1)));
  combine(
    terms,
    functions.map((weights, i) => ({ weights, out: kernels[i] })),
  );
  return kernels;
}
