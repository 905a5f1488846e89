/** The field of a line source, G(x) = −(j/4)·H₀⁽²⁾(x), less its static part −ln(x)/2π, which is integrated exactly. */
import { besselEnvelope, besselJ } from '../../numerics/bessel.js';

/** Linear interpolation at this step is good to 1e-5. */
const STEP = 0.01;
/** Hankel's expansion is good to 1e-8 from here on. */
const ASYMPTOTIC = 10;
const ORDERS = 34;
const EULER = 0.5772156649015329;

const values = new Float64Array(2 * ORDERS);

/** J₀, Y₀, J₁ and Y₁. Below `ASYMPTOTIC`, by Neumann's series (DLMF 10.23.16) and its derivative. */
function cylinderFunctions(x: number): number[] {
  if (x >= ASYMPTOTIC) {
    besselEnvelope(x, 2, values);
    const [cos, sin] = [Math.cos(x), Math.sin(x)];
    return [0, 2].flatMap((at) => [values[at] * cos - values[at + 1] * sin, values[at] * sin + values[at + 1] * cos]);
  }
  besselJ(x, 0, ORDERS, values);
  const j = (order: number): number => values[2 * order];
  const logarithm = Math.log(x / 2) + EULER;
  let y0 = logarithm * j(0);
  let y1 = logarithm * j(1) - j(0) / x;
  for (let k = 1, sign = -1; 2 * k + 1 < ORDERS; k++, sign = -sign) {
    y0 -= (2 * sign * j(2 * k)) / k;
    y1 += (sign * (j(2 * k - 1) - j(2 * k + 1))) / k;
  }
  return [j(0), (2 / Math.PI) * y0, j(1), (2 / Math.PI) * y1];
}

const table: number[] = [];

function extendTo(index: number): void {
  while (table.length <= 4 * (index + 1)) {
    const x = Math.max(1e-6, (STEP * table.length) / 4);
    const [j0, y0, j1, y1] = cylinderFunctions(x);
    table.push(-y0 / 4 + Math.log(x) / (2 * Math.PI), -j0 / 4, y1 / 4 + 1 / (2 * Math.PI * x), j1 / 4);
  }
}

/** G + ln(x)/2π and its derivative, into `out` as two (re, im) pairs. */
export function smoothGreen(x: number, out: Float64Array): void {
  const index = Math.floor(x / STEP);
  if (table.length <= 4 * (index + 1)) extendTo(index);
  const share = x / STEP - index;
  for (let part = 0, at = 4 * index; part < 4; part++, at++)
    out[part] = table[at] + share * (table[at + 4] - table[at]);
}
