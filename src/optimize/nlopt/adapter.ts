/** NLopt's jobs. nlopt-js throws strings, reports success for NaN, overruns its evaluation limit and hands out views of its memory. */

import { clamp } from '../../numerics/clamp.js';
import type { Algorithm, NloptModule } from './instance.js';
import { newInstance } from './instance.js';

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

/** A job leaks its bounds, its tolerances and this much besides, in numbers. */
const LEAK_A_JOB = 200;
/** A copy is replaced once it has leaked about 2 MB. */
const MOST_LEAKED = 250_000;

let current: { loading: Promise<NloptModule>; leaked: number } | undefined;

export async function loadNlopt(): Promise<Minimize> {
  if (!current || current.leaked > MOST_LEAKED) current = { loading: newInstance(), leaked: 0 };
  const copy = current;
  const nlopt = await copy.loading;
  return (job) => {
    copy.leaked += LEAK_A_JOB + 8 * job.start.length + 2 * (job.constraintCount ?? 0);
    // The copy holds on to its callbacks, so they reach the job, and all that it refers to, only while it runs.
    const passing = { ...job };
    try {
      runJob(nlopt, passing);
    } finally {
      Object.assign(passing, { objective: undefined, constraints: undefined, isFinished: undefined });
    }
  };
}
