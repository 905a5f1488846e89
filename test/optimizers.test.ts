import { mean } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../src/numerics/random.js';
import { CmaEs } from '../src/optimize/CmaEs.js';
import { Ledger } from '../src/optimize/Ledger.js';
import { Nsga2 } from '../src/optimize/Nsga2.js';
import { loadNlopt } from '../src/optimize/nlopt/adapter.js';
import { OPTIMIZERS } from '../src/optimize/optimizers.js';

function evaluation(objectives, constraints = []) {
  if (objectives.some(Number.isNaN))
    return { objectives: [], terms: [], constraints: [], violation: 1e4, outcome: 'failed' };
  const violation = Math.hypot(...constraints.map((value) => Math.max(0, value)));
  return { objectives, terms: objectives.map((value) => [value]), constraints, violation, outcome: 'valid' };
}

const bowl = (x) => 1 + (x[0] - 0.3) ** 2 + (x[1] - 0.6) ** 2;

async function search(
  optimizer,
  evaluate,
  { levels = [0, 0], budget = 3000, seed = 1, objectiveCount = 1, shouldStop } = {},
) {
  const seen = [];
  const watched = (x) => {
    seen.push(x);
    return evaluate(x);
  };
  const ledger = new Ledger(
    { levels, objectiveCount, evaluate: watched },
    { budget, random: seededRandom(seed, 'test'), shouldStop },
  );
  await ledger.run((task) => optimizer.run(task));
  return { ledger, seen, best: ledger.best };
}

// The distances allow for the slowest member, ESCH, which also cannot be seeded.
describe.each(OPTIMIZERS)('$name', (optimizer) => {
  it('finds the bottom of a bowl, and stays in the box', async () => {
    const { best, seen } = await search(optimizer, (x) => evaluation([bowl(x)]));
    expect(best.objectives[0]).toBeLessThan(1.002);
    expect(seen.flat().every((value) => value >= 0 && value <= 1)).toBe(true);
  });

  it('works with one variable, and reaches an optimum on a bound', async () => {
    const { best } = await search(optimizer, ([x]) => evaluation([1 + x]), { levels: [0] });
    expect(best.x[0]).toBeLessThan(0.02);
  });

  it('prefers a feasible point to a better infeasible one', async () => {
    const { best } = await search(optimizer, (x) => evaluation([bowl(x)], [0.5 - x[0]]));
    expect(best.violation).toBe(0);
    expect(best.objectives[0]).toBeLessThan(1.06);
  });

  it('finishes when half the box is NaN, and counts the failures', async () => {
    const { best, ledger, seen } = await search(optimizer, (x) => evaluation([x[0] > 0.5 ? Number.NaN : bowl(x)]));
    expect(best.objectives[0]).toBeLessThan(1.005);
    expect(ledger.failures).toBe(seen.filter((x) => x[0] > 0.5).length);
  });

  it('finishes when everything is NaN, or the constraints contradict', async () => {
    expect((await search(optimizer, () => evaluation([Number.NaN]), { budget: 300 })).best.outcome).toBe('failed');
    expect(
      (await search(optimizer, (x) => evaluation([bowl(x)], [0.7 - x[0], x[0] - 0.3]), { budget: 300 })).best.violation,
    ).toBeGreaterThan(0.2);
  });

  it('chooses the right level of a discrete variable', async () => {
    const { best } = await search(optimizer, (x) => evaluation([bowl(x) + (Math.floor(3 * x[2]) === 1 ? 0 : 1)]), {
      levels: [0, 0, 3],
    });
    expect(best.objectives[0]).toBeLessThan(1.01);
  });

  it('handles a problem with only discrete variables', async () => {
    const { best } = await search(optimizer, (x) => evaluation([Math.floor(3 * x[0]) === 1 ? 0 : 1]), {
      levels: [3],
      budget: 200,
    });
    expect(best.objectives[0]).toBe(0);
  });

  it.each([1, 20])('makes at most %d evaluations when that is the budget', async (budget) => {
    expect((await search(optimizer, (x) => evaluation([bowl(x)]), { budget })).seen.length).toBe(budget);
  });

  it('passes on an error from the problem', async () => {
    let calls = 0;
    const failing = (x) => {
      if (++calls > 12) throw new RangeError('from the problem');
      return evaluation([bowl(x)]);
    };
    await expect(search(optimizer, failing)).rejects.toThrow(RangeError);
  });

  it('stops when asked', async () => {
    expect(
      (await search(optimizer, (x) => evaluation([bowl(x)]), { shouldStop: () => true })).seen.length,
    ).toBeLessThanOrEqual(40);
  });

  it('repeats under a seed exactly if it says so', async () => {
    const run = async () =>
      JSON.stringify((await search(optimizer, (x) => evaluation([bowl(x)]), { budget: 600 })).seen);
    expect(new Set([await run(), await run()]).size === 1).toBe(optimizer.repeatable);
  });
});

describe('the NLopt adapter', () => {
  const job = { algorithm: 'LN_BOBYQA', lower: [0, 0], upper: [1, 1], xTolerance: 1e-6, mostCalls: 200 };

  it('runs from a start one rounding error outside its bounds', async () => {
    const values = [];
    (await loadNlopt())({ ...job, start: [1 + 2e-16, -1e-15], objective: (x) => values[values.push(bowl(x)) - 1] });
    expect(Math.min(...values)).toBeCloseTo(1, 8);
  });

  it('turns a refusal into an Error', async () => {
    const minimize = await loadNlopt();
    expect(() => minimize({ ...job, start: [0.5, 0.5], objective: bowl, constraintCount: 1 })).toThrow(
      /could not start LN_BOBYQA/,
    );
  });
});

describe('CMA-ES in 10 dimensions, from 0.1 with σ = 0.1', () => {
  function evaluationsToTarget(f, seed) {
    const strategy = new CmaEs({ mean: new Array(10).fill(0.1), sigma: 0.1, random: seededRandom(seed, 'cma') });
    for (let count = 0; count < 12_000; ) {
      const trials = strategy.ask().map((x) => ({ ...evaluation([f(x)]), x }));
      count += trials.length;
      if (trials.some((trial) => trial.objectives[0] < 1e-12)) return count;
      strategy.tell(trials);
    }
    return undefined;
  }
  const runs = (f) => Array.from({ length: 20 }, (_, seed) => evaluationsToTarget(f, seed)).filter(Boolean);

  it('solves the sphere in at most 2,200 evaluations on average', () => {
    const counts = runs((x) => x.reduce((sum, value) => sum + value * value, 0));
    expect(counts).toHaveLength(20);
    expect(mean(counts)).toBeLessThanOrEqual(2200);
  });

  it('solves Rosenbrock in at most 6,500, over the runs that reach the global minimum', () => {
    const counts = runs((x) =>
      x.slice(1).reduce((sum, next, i) => sum + 100 * (next - x[i] ** 2) ** 2 + (1 - x[i]) ** 2, 0),
    );
    expect(counts.length).toBeGreaterThanOrEqual(16);
    expect(mean(counts)).toBeLessThanOrEqual(6500);
  });
});

it('NSGA-II covers a hypervolume above 0.65 on ZDT1', () => {
  const strategy = new Nsga2(new Array(30).fill(0), 100, seededRandom(1, 'zdt1'));
  const zdt1 = (x) => {
    const g = 1 + (9 * x.slice(1).reduce((sum, value) => sum + value)) / 29;
    return { ...evaluation([x[0], g * (1 - Math.sqrt(x[0] / g))]), x };
  };
  for (let generation = 0; generation < 250; generation++) strategy.tell(strategy.ask().map(zdt1));
  let [volume, ceiling] = [0, 1];
  for (const [first, second] of strategy.population.map((trial) => trial.objectives).sort((a, b) => a[0] - b[0])) {
    volume += (1 - first) * Math.max(0, ceiling - second);
    ceiling = Math.min(ceiling, second);
  }
  expect(volume).toBeGreaterThan(0.65);
  expect(volume).toBeLessThan(2 / 3);
});

it.each(OPTIMIZERS.filter((optimizer) => optimizer.multiObjective))(
  '$name traces a known constrained front',
  async (optimizer) => {
    // Minimise x and y outside the unit quarter circle about (1, 1): the front is its arc.
    const { ledger } = await search(
      optimizer,
      (x) => evaluation([1 + x[0], 1 + x[1]], [Math.hypot(1 - x[0], 1 - x[1]) - 1]),
      { objectiveCount: 2, budget: 6000 },
    );
    const radii = ledger.front.map(({ x }) => Math.hypot(1 - x[0], 1 - x[1]));
    expect(radii.length).toBeGreaterThan(20);
    expect(mean(radii)).toBeGreaterThan(0.99);
    expect(Math.max(...radii)).toBeLessThanOrEqual(1);
  },
);
