/** A blend of kernels (see BlendedConvolution.ts) as one of fewer, by Gram and Schmidt's method with pivoting. */

export interface Blend {
  /** For each of the blend, its kernels in one array. */
  readonly kernels: readonly Float64Array[];
  /** Likewise its weight at each place. */
  readonly weights: readonly Float64Array[];
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function addMultiple(to: Float64Array, factor: number, values: Float64Array): void {
  for (let at = 0; at < to.length; at++) to[at] += factor * values[at];
}

/** What is lost of each kernel is shorter than its tolerance. It overwrites the kernels. */
export function shorterBlend({ kernels, weights }: Blend, tolerances: readonly number[]): Blend {
  const left = [...kernels.keys()];
  const squares = kernels.map((kernel) => dot(kernel, kernel));
  const excessOf = (m: number): number => squares[m] / tolerances[m] ** 2;
  const blend: { kernels: Float64Array[]; weights: Float64Array[] } = { kernels: [], weights: [] };
  while (left.some((m) => excessOf(m) > 1)) {
    const pivot = left.sort((a, b) => excessOf(a) - excessOf(b)).pop() as number;
    const total = weights[pivot].slice();
    for (const m of left) {
      const share = dot(kernels[m], kernels[pivot]) / squares[pivot];
      addMultiple(kernels[m], -share, kernels[pivot]);
      addMultiple(total, share, weights[m]);
      squares[m] -= share * share * squares[pivot];
    }
    blend.kernels.push(kernels[pivot]);
    blend.weights.push(total);
  }
  return blend;
}
