/** GMRES without restarts (Saad and Schultz 1986), for complex vectors of (re, im) pairs. */
import { abs, add, addScaled, type Complex, complex, conj, div, mul, scale, sub } from './complex.js';

/** aᴴ·b */
function inner(a: Float64Array, b: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let at = 0; at < a.length; at += 2) {
    re += a[at] * b[at] + a[at + 1] * b[at + 1];
    im += a[at] * b[at + 1] - a[at + 1] * b[at];
  }
  return complex(re, im);
}

function divided(vector: Float64Array, divisor: number): Float64Array {
  const quotients = new Float64Array(vector.length);
  for (let at = 0; at < vector.length; at++) quotients[at] = vector[at] / divisor;
  return quotients;
}

export interface System {
  /** Roughly the x for this right-hand side. */
  precondition(right: Float64Array): Float64Array;
  /** The matrix times `x`, which `precondition` has given for `right`. */
  times(x: Float64Array, right: Float64Array): Float64Array;
}

/** The system's solution, to a relative `tolerance`; undefined if `mostIterations` do not reach it. */
export function gmres(
  { precondition, times }: System,
  right: Float64Array,
  tolerance: number,
  mostIterations: number,
): Float64Array | undefined {
  const size = Math.sqrt(inner(right, right).re);
  if (size === 0) return right.slice();
  const basis = [divided(right, size)];
  const guesses: Float64Array[] = [];
  const columns: Complex[][] = [];
  const rotations: { cos: Complex; sin: number }[] = [];
  const rotated = [complex(size)];
  for (let k = 0; !(abs(rotated[k]) <= tolerance * size); k++) {
    if (k === mostIterations) return undefined;
    guesses.push(precondition(basis[k]));
    const next = times(guesses[k], basis[k]);
    const column = basis.map((vector) => {
      const part = inner(vector, next);
      addScaled(next, 0, scale(part, -1), vector);
      return part;
    });
    const rest = Math.sqrt(inner(next, next).re);
    basis.push(divided(next, rest));
    // Givens rotations keep the Hessenberg matrix triangular, and leave the residual in the last entry.
    rotations.forEach(({ cos, sin }, i) => {
      const upper = add(mul(conj(cos), column[i]), scale(column[i + 1], sin));
      column[i + 1] = sub(mul(cos, column[i + 1]), scale(column[i], sin));
      column[i] = upper;
    });
    const length = Math.hypot(abs(column[k]), rest);
    const rotation = { cos: scale(column[k], 1 / length), sin: rest / length };
    rotations.push(rotation);
    columns.push(column.with(k, complex(length)));
    rotated.push(scale(rotated[k], -rotation.sin));
    rotated[k] = mul(conj(rotation.cos), rotated[k]);
  }
  const x = new Float64Array(right.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const weight = div(rotated[k], columns[k][k]);
    for (let i = 0; i < k; i++) rotated[i] = sub(rotated[i], mul(weight, columns[k][i]));
    addScaled(x, 0, weight, guesses[k]);
  }
  return x;
}
