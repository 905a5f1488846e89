import type { Assessment } from '../assess/Assessment.js';
import type { Plan } from '../plan/Plan.js';
import type { Run } from './Run.js';

type Point = readonly number[];

/** How one kind of antenna comes to a design that is worth polishing. */
export interface Approach {
  /** Rough designs by a quick model, best first. */
  starts(run: Run): Promise<Point[]>;
  /** A better start than the runners-up, if the polished `start` shows one. */
  restart(run: Run, start: Point, polished: Assessment): Promise<Point | undefined>;
  /** The start with its taper. Each later `attempt` may differ. */
  shape(run: Run, start: Point, attempt: number): Promise<Point>;
  /** How far the best rough design that a short search finds is from the targets that the quick model can judge. */
  roughMiss(run: Run): Promise<number>;
  /** Where the polish looks at first. */
  polishBand(plan: Plan, x: Point): readonly number[];

  /** Whether strong radiators ripple sharply over the band. A later start, with weaker ones, may then give a yield that the first did not. */
  readonly ripplesSharply?: boolean;
  /** Sizes that no study states, and so no advice can name. */
  readonly derivedPaths: readonly string[];
  /** How many of a limit's peaks over the band join the polish after each check, if not the usual few. */
  readonly peaksHeld?: number;
  /** How often the polish may measure its gradients: before the first check, and after each. */
  readonly rounds: { readonly first: number; readonly later: number };
}
