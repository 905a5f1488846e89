/** NSGA-II with constrained domination: Deb, Pratap, Agarwal and Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002. */
import { clamp } from '../numerics/clamp.js';
import { randomIndex } from '../numerics/random.js';
import { crowdingDistances } from './pareto.js';
import { dominates } from './ranking.js';
import type { AskTell, Optimizer, Trial } from './types.js';
import { randomPoint } from './variables.js';

const CROSSOVER_RATE = 0.9;
const CROSSOVER_INDEX = 15;
const MUTATION_INDEX = 20;

/** Section III-A. */
function sortIntoFronts(trials: readonly Trial[]): Trial[][] {
  const beaten = trials.map((a) => trials.flatMap((b, j) => (dominates(a, b) ? [j] : [])));
  const beatenBy = trials.map(() => 0);
  for (const j of beaten.flat()) beatenBy[j]++;
  const fronts: Trial[][] = [];
  let current = beatenBy.flatMap((count, i) => (count === 0 ? [i] : []));
  while (current.length > 0) {
    fronts.push(current.map((i) => trials[i]));
    current = current.flatMap((i) => beaten[i].filter((j) => --beatenBy[j] === 0));
  }
  return fronts;
}

export class Nsga2 implements AskTell {
  /** Best first: by front, then by room (section III-C). */
  population: Trial[] = [];

  constructor(
    private readonly levels: readonly number[],
    private readonly size: number,
    private readonly random: () => number,
  ) {}

  ask(): number[][] {
    const { population, random } = this;
    if (population.length === 0) return Array.from({ length: this.size }, () => randomPoint(this.levels, random));
    const tournament = (): readonly number[] =>
      population[Math.min(randomIndex(population.length, random), randomIndex(population.length, random))].x;
    return Array.from({ length: this.size }, () => this.mutated(this.crossed(tournament(), tournament())));
  }

  tell(trials: readonly Trial[]): void {
    this.population = sortIntoFronts([...this.population, ...trials])
      .flatMap((front) => {
        const room = crowdingDistances(front);
        return front
          .map((_, i) => i)
          .sort((a, b) => room[b] - room[a] || 0)
          .map((i) => front[i]);
      })
      .slice(0, this.size);
  }

  /** Simulated binary crossover (Deb and Agrawal 1995). */
  private crossed(a: readonly number[], b: readonly number[]): readonly number[] {
    const { random } = this;
    if (random() >= CROSSOVER_RATE) return a;
    return a.map((value, i) => {
      if (random() < 0.5) return value;
      const u = random();
      const spread = (u <= 0.5 ? 2 * u : 1 / (2 * (1 - u))) ** (1 / (CROSSOVER_INDEX + 1));
      return (value + b[i] + (random() < 0.5 ? spread : -spread) * (value - b[i])) / 2;
    });
  }

  /** Polynomial mutation; a discrete variable draws a new level instead. */
  private mutated(x: readonly number[]): number[] {
    const { random } = this;
    return x.map((value, i) => {
      if (random() >= Math.min(0.5, 1 / x.length)) return clamp(value, 0, 1);
      const u = random();
      if (this.levels[i] > 0) return u;
      const power = 1 / (MUTATION_INDEX + 1);
      return clamp(value + (u < 0.5 ? (2 * u) ** power - 1 : 1 - (2 * (1 - u)) ** power), 0, 1);
    });
  }
}

export const nsga2: Optimizer = {
  name: 'nsga2',
  repeatable: true,
  multiObjective: true,
  async run(task) {
    const strategy = new Nsga2(task.levels, task.remaining >= 10_000 ? 100 : 40, task.random);
    for (;;) strategy.tell(await task.evaluateAll(strategy.ask()));
  },
};
