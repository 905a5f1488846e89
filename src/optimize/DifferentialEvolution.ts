/** DE/current-to-pbest/1/bin (Zhang and Sanderson 2009) with a dithered scale factor and feasibility-first selection. */
import { randomIndex } from '../numerics/random.js';
import { byMerit } from './ranking.js';
import type { AskTell, Optimizer, Trial } from './types.js';
import { randomPoint } from './variables.js';

const CROSSOVER = 0.9;
const ELITE_SHARE = 0.2;

class DifferentialEvolution implements AskTell {
  private population: Trial[] = [];

  constructor(
    private readonly levels: readonly number[],
    private readonly random: () => number,
  ) {}

  get converged(): boolean {
    const [first] = this.population;
    const agrees = ({ x }: Trial): boolean =>
      x.every((value, i) => Math.abs(value - first.x[i]) < (this.levels[i] > 0 ? 1 / this.levels[i] : 1e-7));
    return first !== undefined && this.population.every(agrees);
  }

  ask(): number[][] {
    const { population, levels, random } = this;
    if (population.length === 0)
      return Array.from({ length: Math.max(20, 8 * levels.length) }, () => randomPoint(levels, random));
    const elite = population.toSorted(byMerit).slice(0, Math.ceil(ELITE_SHARE * population.length));
    return population.map(({ x }) => {
      const leader = elite[randomIndex(elite.length, random)].x;
      const first = randomIndex(population.length, random);
      const second = (first + 1 + randomIndex(population.length - 1, random)) % population.length;
      const factor = 0.5 + 0.5 * random();
      const forced = randomIndex(x.length, random);
      return x.map((value, i) => {
        if (i !== forced && random() >= CROSSOVER) return value;
        const mutant = value + factor * (leader[i] - value + population[first].x[i] - population[second].x[i]);
        return mutant < 0 ? value / 2 : mutant > 1 ? (value + 1) / 2 : mutant;
      });
    });
  }

  tell(trials: readonly Trial[]): void {
    this.population = trials.map((trial, i) => {
      const parent = this.population[i];
      return parent && byMerit(parent, trial) < 0 ? parent : trial;
    });
  }
}

export const differentialEvolution: Optimizer = {
  name: 'de',
  repeatable: true,
  async run(task) {
    const strategy = new DifferentialEvolution(task.levels, task.random);
    while (!strategy.converged) strategy.tell(await task.evaluateAll(strategy.ask()));
  },
};
