import { abs, add, type Complex, conj, distance, div, mul, scale, sub } from './complex.js';

/** A region of the complex plane as an orientation-preserving image of the unit square. */
export interface Region {
  at(x: number, y: number): Complex;
  /** The inverse of `at`. */
  locate(z: Complex): readonly [x: number, y: number];
}

type Cell = readonly [x0: number, x1: number, y0: number, y1: number];
type Analytic = (z: Complex) => Complex;

function secantZero(f: Analytic, start: Complex): Complex | undefined {
  let [previous, z] = [start, add(scale(start, 1 + 1e-5), { re: 1e-9, im: 0 })];
  let fPrevious = f(previous);
  for (let iteration = 0; iteration < 30; iteration++) {
    const value = f(z);
    const step = mul(sub(previous, z), div(value, sub(value, fPrevious)));
    [previous, fPrevious, z] = [z, value, add(z, step)];
    if (!Number.isFinite(abs(step))) return undefined;
    if (abs(step) < 1e-11 * abs(z) + 1e-14) return z;
  }
  return undefined;
}

/** The argument principle, with each side sampled until the phase turns slowly. */
function countZeros(f: Analytic, region: Region, [x0, x1, y0, y1]: Cell): number {
  type Sample = readonly [x: number, y: number, value: Complex];
  const sample = (x: number, y: number): Sample => [x, y, f(region.at(x, y))];
  const turn = (a: Sample, b: Sample, depth: number): number => {
    const ratio = mul(b[2], conj(a[2]));
    const angle = Math.atan2(ratio.im, ratio.re);
    if (depth > 40 || (depth >= (a[0] === b[0] ? 3 : 4) && !(Math.abs(angle) > 0.8))) return angle;
    const middle = sample((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
    return turn(a, middle, depth + 1) + turn(middle, b, depth + 1);
  };
  const corners = [sample(x0, y0), sample(x1, y0), sample(x1, y1), sample(x0, y1)];
  return Math.round(corners.reduce((sum, corner, i) => sum + turn(corner, corners[(i + 1) % 4], 0), 0) / (2 * Math.PI));
}

/**
 * Every zero of f in the region, or undefined if some cannot be separated. `guesses` only save time: the count
 * comes from the boundary.
 */
export function complexZeros(f: Analytic, region: Region, guesses: readonly Complex[]): Complex[] | undefined {
  const zeros: Complex[] = [];
  const within = ([x0, x1, y0, y1]: Cell, z: Complex): boolean => {
    const [x, y] = region.locate(z);
    return x >= x0 && x < x1 && y >= y0 && y < y1;
  };
  const whole: Cell = [0, 1, 0, 1];
  const tryFrom = (start: Complex): void => {
    const zero = secantZero(f, start);
    if (zero && within(whole, zero) && zeros.every((z) => distance(z, zero) > 1e-8 * abs(zero))) zeros.push(zero);
  };
  let cellsLeft = 600;
  const search = (cell: Cell, depth: number): boolean => {
    const count = countZeros(f, region, cell);
    const complete = (): boolean => zeros.filter((z) => within(cell, z)).length >= count;
    if (complete()) return true;
    const [x0, x1, y0, y1] = cell;
    // Off centre, so that no cut runs along the real axis, where zeros gather.
    const [x, y] = [x0 + 0.47 * (x1 - x0), y0 + 0.43 * (y1 - y0)];
    tryFrom(region.at(x, y));
    if (complete()) return true;
    if (cellsLeft-- <= 0) return false;
    return depth % 3 === 2
      ? search([x0, x1, y0, y], depth + 1) && search([x0, x1, y, y1], depth + 1)
      : search([x0, x, y0, y1], depth + 1) && search([x, x1, y0, y1], depth + 1);
  };
  guesses.forEach(tryFrom);
  return search(whole, 0) ? zeros : undefined;
}
