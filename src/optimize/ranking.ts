import type { Evaluation } from './types.js';

/** Polishing aims this far inside each constraint, so that the final check at full accuracy still passes. */
export const SAFETY_MARGIN = 1e-3;

export const isFeasible = (evaluation: Evaluation): boolean => evaluation.violation === 0;

export function worstConstraint({ constraints }: Evaluation): number {
  let worst = Number.NEGATIVE_INFINITY;
  for (const value of constraints) worst = Math.max(worst, value);
  return worst;
}

/** Feasibility first (Deb 2000), then the first objective; without one, the room left in the constraints. */
export function byMerit(a: Evaluation, b: Evaluation): number {
  if (a.violation !== b.violation) return a.violation - b.violation;
  const score = (e: Evaluation): number => (e.objectives.length > 0 ? e.objectives[0] : worstConstraint(e));
  return score(a) - score(b) || 0;
}

export const bestOf = <T extends Evaluation>(trials: readonly T[]): T =>
  trials.reduce((best, trial) => (byMerit(trial, best) < 0 ? trial : best));

export function dominates(a: Evaluation, b: Evaluation): boolean {
  if (a.violation > 0 || b.violation > 0) return a.violation < b.violation;
  let better = false;
  for (let i = 0; i < a.objectives.length; i++) {
    if (a.objectives[i] > b.objectives[i]) return false;
    better ||= a.objectives[i] < b.objectives[i];
  }
  return better;
}

/** One number for methods that know no constraints: an exact penalty, compressed so that no scale swamps another. */
export function penalised({ objectives, violation }: Evaluation): number {
  return Math.asinh(objectives[0] ?? 0) + 10 * Math.log1p(violation);
}
