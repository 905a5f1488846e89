/**
 * Private copies of nlopt-js. The package frees neither its vectors nor its callbacks, keeps a stale view once its memory
 * grows, and installs process-wide error handlers. So its script runs with stand-ins for `process` and `WebAssembly`,
 * and a copy that has leaked enough is dropped whole.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { once } from '../../numerics/memoize.js';

export type Algorithm =
  | 'GN_DIRECT_L'
  | 'GN_CRS2_LM'
  | 'GN_ISRES'
  | 'GN_ESCH'
  | 'G_MLSL_LDS'
  | 'LN_COBYLA'
  | 'LN_BOBYQA'
  | 'LN_SBPLX'
  | 'LD_SLSQP';

interface NativeOptimizer {
  setLocalOptimizer(local: NativeOptimizer): void;
  setLowerBounds(bounds: number[]): void;
  setUpperBounds(bounds: number[]): void;
  setMinObjective(f: (x: Float64Array, gradient: Float64Array | null) => number, xTolerance: number): void;
  addInequalityMConstraint(
    f: (x: Float64Array, jacobian: Float64Array | null, out: Float64Array) => void,
    tolerances: number[],
  ): void;
  setMaxeval(count: number): void;
  optimize(start: number[]): unknown;
}

export interface NloptModule {
  readonly ready: PromiseLike<unknown>;
  readonly Algorithm: Record<Algorithm, unknown>;
  readonly Optimize: new (algorithm: unknown, dimension: number) => NativeOptimizer;
  readonly GC: { flush(): number };
}

/** In pages of 64 KiB. Every copy reserves this much address space, which a cluster may cap. */
const MOST_PAGES = 4096;

const require = createRequire(import.meta.url);
const script = once(() => {
  const filename = require.resolve('nlopt-js');
  return compileFunction(readFileSync(filename, 'utf8'), ['module', 'exports', 'require', 'process', 'WebAssembly'], {
    filename,
  });
});
let compiled: Promise<WebAssembly.Module> | undefined;

/** The system refuses the 10 GB of address space that Node reserves around each WebAssembly memory. */
export class NoAddressSpace extends Error {}

function newMemory(initial: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial, maximum: MOST_PAGES });
  } catch {
    throw new NoAddressSpace();
  }
}

export async function newInstance(): Promise<NloptModule> {
  let memory: WebAssembly.Memory | undefined;
  const webAssembly = Object.assign(Object.create(WebAssembly), {
    Memory: new Proxy(WebAssembly.Memory, {
      construct(_, [{ initial }]) {
        memory = newMemory(initial);
        return memory;
      },
    }),
    async instantiate(binary: BufferSource, imports: WebAssembly.Imports) {
      compiled ??= WebAssembly.compile(binary);
      return { instance: await WebAssembly.instantiate(await compiled, imports) };
    },
  });
  const module = { exports: {} as NloptModule };
  script()(module, module.exports, require, { versions: process.versions, argv: [], on() {} }, webAssembly);
  await module.exports.ready;
  // Its callbacks make their views from this one's buffer.
  return Object.defineProperty(module.exports, 'HEAPF64', { get: () => ({ buffer: memory?.buffer }) });
}
