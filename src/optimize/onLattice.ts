/**
 * Rounds a point with an eye to its constraints. Each variable's nearest step can add up to a large move in one of them,
 * while some mix of steps up and down nearly cancels.
 */
import { least, range, sum } from 'd3-array';
import { type LinearModel, valuesAt } from './nlopt/dampedStep.js';

/** A move that gains less than this share is not worth leaving the nearest steps for. */
const LEAST_GAIN = 0.01;

type Move = readonly (readonly [variable: number, position: number])[];

const moved = (point: readonly number[], move: Move): number[] =>
  move.reduce((next, [variable, position]) => next.with(variable, position), [...point]);

/** The choice that the model says misses its constraints least. `choices` has each variable's, the nearest first. */
export function onLattice(model: LinearModel, choices: readonly (readonly number[])[]): number[] {
  const missAt = (point: readonly number[]): number =>
    sum(valuesAt(model, point).slice(model.termCount), (value) => Math.max(0, value) ** 2);
  const singles: Move[] = choices.flatMap((positions, variable) => positions.map((at): Move => [[variable, at]]));
  // Neighbouring knots offset each other, so often two must move at once.
  const doubles = range(singles.length).flatMap((i) =>
    singles
      .slice(0, i)
      .flatMap((other): Move[] => (other[0][0] === singles[i][0][0] ? [] : [[...other, ...singles[i]]])),
  );

  let point = choices.map(([nearest]) => nearest);
  const improvedBy = (moves: readonly Move[]): number[] | undefined => {
    const changes = moves.filter((move) => move.every(([variable, position]) => point[variable] !== position));
    const best = least(
      changes.map((move) => moved(point, move)),
      missAt,
    );
    return best && missAt(best) < (1 - LEAST_GAIN) * missAt(point) ? best : undefined;
  };
  for (let next: number[] | undefined = point; next; next = improvedBy(singles) ?? improvedBy(doubles)) point = next;
  return point;
}
