import { OPTIMIZERS } from '../optimize/optimizers.js';
import type { Optimizer } from '../optimize/types.js';
import { refuse } from './InputError.js';
import { nameKey, quoted, suggestion } from './input/suggest.js';

const OPTIMIZER_ALIASES: Readonly<Record<string, string>> = {
  differentialevolution: 'de',
  nsgaii: 'nsga2',
  sbplx: 'subplex',
  cma: 'cmaes',
};

export function optimizerNamed(name: string, field: string): Optimizer {
  const key = OPTIMIZER_ALIASES[nameKey(name)] ?? nameKey(name);
  const names = OPTIMIZERS.map((optimizer) => optimizer.name);
  return (
    OPTIMIZERS.find((known) => nameKey(known.name) === key) ??
    refuse(field, `no optimiser is called ${quoted(name)}. ${suggestion(name, names)}`)
  );
}
