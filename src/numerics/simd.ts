/** The hottest loops in WebAssembly, built from simd/. Each has a plain twin that gives the same numbers, and stands in for it. */

/** In bytes. */
export type Address = number;

export interface Simd {
  /** Each caller may use all of it, until it returns. */
  readonly scratch: Float64Array;
  /** Keeps numbers between calls; see shelf.ts. */
  readonly shelf: Float64Array;
  /** The scratch's first numbers. The views are kept, since making one costs as much as copying a small matrix. */
  head(length: number): Float64Array;
  /** The address of a number in the scratch or on the shelf. */
  scratchAt(index: number): Address;
  shelfAt(index: number): Address;
  addBlock(block: Address, size: number, kernels: Address, test: Address, source: Address): void;
  addMutual(entries: Address, length: number, slots: number, x: Address, out: Address, stride: number): void;
  addRegion(
    matrix: Address,
    sums: Address,
    region: Address,
    k0: number,
    halfWidth: number,
    sRe: number,
    sIm: number,
    zetaRe: number,
    zetaIm: number,
  ): void;
  blendedDifferences(
    out: Address,
    kernels: Address,
    rows: Address,
    weights: Address,
    blend: number,
    count: number,
    reach: number,
  ): void;
  blocksTimes(entries: Address, size: number, length: number, x: Address, out: Address): void;
  clear(values: Address, count: number): void;
  combine(out: Address, length: number, sources: Address, stride: number, weights: Address, count: number): void;
  convolveBlended(
    work: Address,
    faces: number,
    count: number,
    size: number,
    weights: Address,
    anchors: number,
    turns: Address,
  ): void;
  eliminateDownTo(matrix: Address, size: number, kept: number): void;
  factor(matrix: Address, size: number, pivots: Address, columns: Address): void;
  factorWithPivots(entries: Address, size: number, pivots: Address): void;
  guideKernels(out: Address, test: Address, source: Address, tables: Address, xPart: number, isOwn: boolean): void;
  radialKernels(out: Address, test: Address, source: Address, table: Address): void;
  scramble(values: Address, size: number, turns: Address): void;
  solve(matrix: Address, size: number, x: Address): void;
}

/** In numbers: the reactions of 500 slots. */
const SHELF_SIZE = 2 ** 22;
const VECTOR_BYTES = 16;

/** Undefined until the host hands over the module. */
export let simd: Simd | undefined;

/** `code` is simd.wasm. A host that cannot run it gets the plain twins. It must come before the first solve. */
export function useSimd(code: BufferSource): void {
  // An old processor has no SIMD, and a host may have no WebAssembly at all.
  if (simd || typeof WebAssembly === 'undefined' || !WebAssembly.validate(code)) return;

  const { memory, FREE, ...routines } = new WebAssembly.Instance(new WebAssembly.Module(code)).exports;
  const start = VECTOR_BYTES * Math.ceil((FREE as WebAssembly.Global).value / VECTOR_BYTES);
  const free = new Float64Array((memory as WebAssembly.Memory).buffer, start);
  const heads: Float64Array[] = [];
  simd = {
    ...routines,
    shelf: free.subarray(0, SHELF_SIZE),
    scratch: free.subarray(SHELF_SIZE),
    head: (length) => (heads[length] ??= free.subarray(SHELF_SIZE, SHELF_SIZE + length)),
    shelfAt: (index) => start + 8 * index,
    scratchAt: (index) => start + 8 * (SHELF_SIZE + index),
  } as Simd;
}
