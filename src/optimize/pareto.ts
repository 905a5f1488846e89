import { dominates } from './ranking.js';
import type { Evaluation } from './types.js';

/** Deb et al. 2002, section III-B: how much room each member of a front has. The ends have infinite room. */
export function crowdingDistances(front: readonly Evaluation[]): number[] {
  const distances = front.map(() => 0);
  const count = Math.min(...front.map(({ objectives }) => objectives.length));
  for (let m = 0; m < count && front.length > 0; m++) {
    const value = (index: number): number => front[index].objectives[m];
    const order = front.map((_, index) => index).sort((a, b) => value(a) - value(b));
    const span = value(order[order.length - 1]) - value(order[0]);
    order.forEach((index, rank) => {
      if (rank === 0 || rank === order.length - 1) distances[index] = Number.POSITIVE_INFINITY;
      else if (span > 0) distances[index] += (value(order[rank + 1]) - value(order[rank - 1])) / span;
    });
  }
  return distances;
}

/** Drops the most crowded members, one at a time, until `size` are left. */
export function thinned<T extends Evaluation>(front: readonly T[], size: number): T[] {
  const kept = [...front];
  while (kept.length > size) {
    const distances = crowdingDistances(kept);
    kept.splice(distances.indexOf(Math.min(...distances)), 1);
  }
  return kept;
}

/** The front with `trial` added, unless a member is at least as good. */
export function withTrial<T extends Evaluation>(front: readonly T[], trial: T): readonly T[] {
  const covers = (member: T): boolean => member.objectives.every((value, m) => value <= trial.objectives[m]);
  return front.some(covers) ? front : [...front.filter((member) => !dominates(trial, member)), trial];
}

/** Each objective's best value on the front, and the span from there to its worst. */
export function frontScales(front: readonly Evaluation[]): { ideal: number; span: number }[] {
  return front[0].objectives.map((_, m) => {
    const values = front.map(({ objectives }) => objectives[m]);
    const ideal = Math.min(...values);
    return { ideal, span: Math.max(...values) - ideal || 1 };
  });
}

/** The member nearest to the ideal point, each objective scaled by its span. */
export function recommended<T extends Evaluation>(front: readonly T[]): T {
  const scales = frontScales(front);
  const distance = ({ objectives }: T): number =>
    Math.hypot(...scales.map(({ ideal, span }, m) => (objectives[m] - ideal) / span));
  return front.reduce((best, member) => (distance(member) < distance(best) ? member : best));
}
