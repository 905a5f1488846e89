import { auto } from './auto.js';
import { cmaEs } from './boundedCmaEs.js';
import { differentialEvolution } from './DifferentialEvolution.js';
import { nsga2 } from './Nsga2.js';
import { NLOPT_OPTIMIZERS } from './nlopt/optimizers.js';
import type { Optimizer } from './types.js';

export const OPTIMIZERS: readonly Optimizer[] = [auto, cmaEs, differentialEvolution, nsga2, ...NLOPT_OPTIMIZERS];

/** NLopt's global algorithms never return to the event loop, so only another thread can interrupt them. */
export const blocksItsThread = (optimizer: Optimizer): boolean => NLOPT_OPTIMIZERS.includes(optimizer);
