/**
 * The only file that touches nlopt-js. It guards against that package's habits: it installs process-wide error
 * handlers, throws strings, reports success for NaN, overruns its evaluation limit, hands out views of WebAssembly
 * memory and frees nothing by itself.
 */
import { createRequire } from 'node:module';
import { clamp } from '../../numerics/clamp.js';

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

interface NloptModule {
  readonly ready: PromiseLike<unknown>;
  readonly Algorithm: Record<Algorithm, unknown>;
  readonly Optimize: new (algorithm: unknown, dimension: number) => NativeOptimizer;
  readonly GC: { flush(): number };
}

export interface NloptJob {
  readonly algorithm: Algorithm;
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly start: readonly number[];
  /** Fills `gradient` when it is given. */
  objective(x: number[], gradient: Float64Array | null): number;
  readonly constraintCount?: number;
  /** Fills `out`, and the row-major `jacobian` when it is given. */
  constraints?(x: number[], out: Float64Array, jacobian: Float64Array | null): void;
  /** Absolute, for variables of order one. */
  readonly xTolerance: number;
  readonly mostCalls: number;
  /** Asked after each call; true winds the run down without calling anything more. */
  isFinished?(): boolean;
}

/** Runs a job. It returns nothing: the callbacks keep their own best point. An error they throw is thrown again. */
export type Minimize = (job: NloptJob) => void;

/** NLopt's only tolerance is relative, so variables are moved away from zero. */
const SHIFT = 2;
const MOST_IDLE_CALLS = 10_000;

function requireWithoutHandlers(): NloptModule {
  const events = ['uncaughtException', 'unhandledRejection'];
  const emitter: NodeJS.EventEmitter = process;
  const before = events.map((event) => emitter.listeners(event));
  const module = createRequire(import.meta.url)('nlopt-js') as NloptModule;
  events.forEach((event, i) => {
    for (const listener of emitter.listeners(event)) {
      if (!before[i].includes(listener)) emitter.removeListener(event, listener as () => void);
    }
  });
  return module;
}

function runJob(nlopt: NloptModule, job: NloptJob): void {
  const shifted = (values: readonly number[]): number[] => values.map((value) => value + SHIFT);
  const errors: unknown[] = [];
  let calls = 0;
  let idleCalls = 0;
  // Throwing through WebAssembly leaks its memory, so a finished run goes flat, and is cut short only if it drags on.
  const guarded = (x: Float64Array, outputs: (Float64Array | null)[], call: (x: number[]) => void): void => {
    for (const output of outputs) output?.fill(0);
    if (errors.length > 0 || calls > job.mostCalls || job.isFinished?.()) {
      if (++idleCalls > MOST_IDLE_CALLS) throw new Error('finished');
      return;
    }
    const copy = job.start.map((_, i) => clamp(x[i] - SHIFT, job.lower[i], job.upper[i]));
    try {
      if (copy.every(Number.isFinite)) call(copy);
    } catch (error) {
      errors.push(error);
    }
  };
  try {
    const optimizer = new nlopt.Optimize(nlopt.Algorithm[job.algorithm], job.start.length);
    if (job.algorithm === 'G_MLSL_LDS') {
      const local = new nlopt.Optimize(nlopt.Algorithm.LN_SBPLX, job.start.length);
      local.setMinObjective(() => 0, job.xTolerance / SHIFT);
      optimizer.setLocalOptimizer(local);
    }
    optimizer.setLowerBounds(shifted(job.lower));
    optimizer.setUpperBounds(shifted(job.upper));
    optimizer.setMinObjective((x, gradient) => {
      let value = 0;
      calls++;
      guarded(x, [gradient], (copy) => {
        value = job.objective(copy, gradient);
      });
      return Number.isFinite(value) ? value : Number.MAX_SAFE_INTEGER;
    }, job.xTolerance / SHIFT);
    if (job.constraintCount) {
      optimizer.addInequalityMConstraint(
        (x, jacobian, out) => guarded(x, [out, jacobian], (copy) => job.constraints?.(copy, out, jacobian)),
        new Array(job.constraintCount).fill(1e-6),
      );
    }
    optimizer.setMaxeval(job.mostCalls);
    optimizer.optimize(shifted(job.start.map((value, i) => clamp(value, job.lower[i], job.upper[i]))));
  } catch (error) {
    // Once it has begun, NLopt throws when rounding stops its progress. That is an ordinary end.
    if (calls === 0) throw new Error(`NLopt could not start ${job.algorithm}: ${String(error)}`);
  } finally {
    nlopt.GC.flush();
  }
  if (errors.length > 0) throw errors[0];
}

let loading: Promise<Minimize> | undefined;

export function loadNlopt(): Promise<Minimize> {
  loading ??= (async () => {
    const nlopt = requireWithoutHandlers();
    await nlopt.ready;
    return (job) => runJob(nlopt, job);
  })();
  return loading;
}
