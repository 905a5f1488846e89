/**
 * Rounds a point with an eye to its constraints. Each variable's nearest step can add up to a large move in one of them,
 * while some mix of steps up and down nearly cancels.
 */
import { least, range } from 'd3-array';
import { type LinearModel, valuesAt } from './nlopt/dampedStep.js';

/** A move that gains less than this share is not worth leaving the nearest steps for. */
const LEAST_GAIN = 0.01;

type Move = readonly (readonly [variable: number, position: number])[];

const moved = (point: readonly number[], move: Move): number[] =>
  move.reduce((next, [variable, position]) => next.with(variable, position), [...point]);

/** The choice that the model says misses its constraints least. `choices` has each variable's, the nearest first. */
export function onLattice(model: LinearModel, choices: readonly (readonly number[])[]): number[] {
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
    const values = valuesAt(model, point);
    const missAfter = (move: Move): number => {
      let miss = 0;
      for (let row = model.termCount; row < values.length; row++) {
        let value = values[row];
        for (let i = 0; i < move.length; i++)
          value += model.gradients[row][move[i][0]] * (move[i][1] - point[move[i][0]]);
        if (value > 0) miss += value * value;
      }
      return miss;
    };
    const best = least(changes, missAfter);
    return best && missAfter(best) < (1 - LEAST_GAIN) * missAfter([]) ? moved(point, best) : undefined;
  };
  for (let next: number[] | undefined = point; next; next = improvedBy(singles) ?? improvedBy(doubles)) point = next;
  return point;
}
