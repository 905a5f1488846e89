/** Which of the values that a study fixes keep it from its targets. Each piece of advice has been tried by a search. */

import type { Antenna } from '../../analysis/Antenna.js';
import type { Dimension } from '../../analysis/Dimension.js';
import { dimensionsOf } from '../../analysis/dimensions.js';
import { FIT_RULES } from '../../analysis/fitRules.js';
import { auto } from '../../optimize/auto.js';
import { isFeasible } from '../../optimize/ranking.js';
import { levelAt } from '../../optimize/variables.js';
import { stockOf } from '../../study/catalogue/stockOf.js';
import { InputError } from '../../study/InputError.js';
import { middleAntennaOf, type Space } from '../plan/DesignSpace.js';
import { needsFullWave } from '../plan/needsFullWave.js';
import type { Plan } from '../plan/Plan.js';
import type { FixedValueAdvice } from '../result/Result.js';
import { approachOf } from './approachOf.js';
import { settleOnce } from './fullWaveSearch.js';
import { reliefsOf } from './linearRelief.js';
import { Run, type Verified } from './Run.js';
import { search } from './search.js';

/** A value is freed over these multiples of itself. */
const REACH = { across: [0.75, 1.25], along: [0.5, 1.5] } as const;
/** A sheet is tried in the stock within this factor of its thickness. */
const STOCK_REACH = 2.6;
/** A value is named if freeing it removed this share of the miss. */
const LEAST_RELIEF = 0.2;
const MOST_NAMED = 3;
/** A search on the full-wave solution takes many seconds, so only the most promising values get one. */
const MOST_SLOT_TRIALS = 2;
/** Evaluations of each trial. With less than the first, a miss says more of the budget than of the study. */
const BUDGET = { least: 100, most: 2000 };

function dimensionsWithLengths(antenna: Antenna): Dimension[] {
  const along = (path: string, key: 'lengthMm' | 'leadInMm'): Dimension => ({
    path,
    unit: 'mm',
    value: antenna[key] ?? 0,
    tolerance: 0,
    set: (changed, value) => ({ ...changed, [key]: value }),
  });
  return [...dimensionsOf(antenna), along('length', 'lengthMm'), along('leadIn', 'leadInMm')];
}

function fixedDimensions(plan: Plan, antenna: Antenna): Dimension[] {
  const free = plan.space.variables.map(({ path, knot }) =>
    (knot?.profile ?? path).replace('[0]', '').replace(/material$/, 'eps'),
  );
  // Without a transition the guide must stay that of its ports.
  const isTied = (path: string): boolean =>
    antenna.ports !== undefined && !antenna.leadInMm && path.startsWith('guide');
  return dimensionsWithLengths(antenna).filter(
    ({ path, value }) =>
      value !== 0 &&
      !approachOf(plan).derivedPaths.includes(path) &&
      !/^board\.(eps|etching|registration|viaDiameter|roughness|eachSlot)/.test(path) &&
      !free.includes(path.replace('[0]', '')) &&
      !isTied(path),
  );
}

/** The thicknesses in which a sheet is sold, near its own; undefined for a size that can be anything. */
function stockFor({ study }: Plan, antenna: Antenna, { path, value }: Dimension): number[] | undefined {
  const [, part, index = 0] = /^(board|cover)(?:\[(\d+)\])?\.thickness$/.exec(path) ?? [];
  const name = part && antenna[part === 'board' ? 'fill' : 'cover'][Number(index)].material;
  const stockMm = name ? stockOf(study, name) : [];
  return stockMm.length > 0
    ? stockMm.filter((sheetMm) => Math.abs(Math.log(sheetMm / value)) < Math.log(STOCK_REACH))
    : undefined;
}

/** The space with one more variable, the last, which scales a fixed value or picks it from stock. */
function freed(space: Space, { path, unit, value }: Dimension, stockMm: readonly number[] | undefined): Space {
  const [least, most] = path === 'length' || path === 'leadIn' ? REACH.along : REACH.across;
  const sheets = stockMm && (stockMm.length > 0 ? stockMm : [value]);
  const factorAt = (x: readonly number[]): number => {
    const position = x[space.variables.length];
    return sheets ? sheets[levelAt(position, sheets.length)] / value : least + (most - least) * position;
  };
  return {
    variables: [
      ...space.variables,
      {
        path,
        unit,
        levels: sheets?.length ?? 0,
        range: [least * value, most * value],
        isUsed: () => true,
        valueAt: (x) => factorAt(x) * value,
      },
    ],
    at(x, rounding) {
      const design = space.at(x, rounding);
      const dimension = dimensionsWithLengths(design.antenna).find((other) => other.path === path);
      return { ...design, antenna: dimension?.set(design.antenna, factorAt(x) * dimension.value) ?? design.antenna };
    },
  };
}

/** A run of its own, which looks for any design that meets the targets. */
function trialRun(run: Run, dimension: Dimension): Run {
  const { plan } = run;
  const antenna = middleAntennaOf(plan.space);
  const trial: Plan = {
    ...plan,
    space: freed(plan.space, dimension, stockFor(plan, antenna, dimension)),
    fitRules: FIT_RULES,
    objectives: needsFullWave(plan) ? plan.objectives.slice(0, 1) : [],
    leastYield: undefined,
    optimizer: auto,
    budget: Math.min(plan.budget, BUDGET.most),
  };
  return new Run(trial, { shouldStop: () => run.isInterrupted });
}

/** The values whose cross-sections come nearest to the targets, and among equals those that the gradients favour. */
async function mostPromising(run: Run, winner: Verified, fixed: readonly Dimension[]): Promise<Dimension[]> {
  const { roughMiss } = approachOf(run.plan);
  const reliefs = await reliefsOf(run.plan, winner, fixed);
  const isModeAtFault = (await roughMiss(new Run({ ...run.plan, optimizer: auto, budget: BUDGET.most }, {}))) > 0;
  const ranked = [];
  for (const [i, dimension] of fixed.entries())
    ranked.push({
      dimension,
      relief: reliefs[i],
      miss: isModeAtFault ? await roughMiss(trialRun(run, dimension)) : 0,
    });
  return ranked
    .sort((a, b) => a.miss - b.miss || b.relief - a.relief)
    .slice(0, MOST_SLOT_TRIALS)
    .map(({ dimension }) => dimension);
}

async function tried(run: Run, dimension: Dimension, miss: number): Promise<FixedValueAdvice> {
  const trial = trialRun(run, dimension);
  const { space, objectives } = trial.plan;
  const best = needsFullWave(trial.plan) ? await settleOnce(trial) : (await search(trial)).winner;
  const { path, value, unit } = dimension;
  const found = Number(space.variables[space.variables.length - 1].valueAt(best.x));
  const objective = isFeasible(best) && objectives.length > 0 ? objectives[0].sign * best.objectives[0] : undefined;
  return {
    path,
    value,
    unit,
    direction: found > value ? 'larger' : 'smaller',
    tried: { value: Number(found.toPrecision(4)), met: isFeasible(best), relief: 1 - best.violation / miss, objective },
  };
}

/** Undefined for a met design. The trials' evaluations are extra to the budget. */
export async function fixedValueAdvice(run: Run, winner: Verified): Promise<FixedValueAdvice[] | undefined> {
  const { plan } = run;
  const { evaluation } = winner.assessment;
  if (isFeasible(evaluation) || winner.x.length === 0 || run.isInterrupted || plan.budget < BUDGET.least)
    return undefined;
  await run.announce('trying what would help');
  const advice: FixedValueAdvice[] = [];
  const isEnough = (): boolean =>
    run.isInterrupted || advice.filter((one) => one.tried?.met).length >= (needsFullWave(plan) ? 1 : MOST_NAMED);
  try {
    const fixed = fixedDimensions(plan, plan.space.at(winner.x).antenna);
    for (const dimension of needsFullWave(plan) ? await mostPromising(run, winner, fixed) : fixed)
      if (!isEnough()) advice.push(await tried(run, dimension, evaluation.violation));
  } catch (error) {
    // A study's own metric may refuse designs outside the study's ranges.
    if (!(error instanceof InputError)) throw error;
  }
  const reliefOf = (one: FixedValueAdvice): number => one.tried?.relief ?? 0;
  return advice
    .filter((one) => reliefOf(one) >= LEAST_RELIEF && one.tried?.value !== one.value)
    .sort((a, b) => reliefOf(b) - reliefOf(a))
    .slice(0, MOST_NAMED);
}
