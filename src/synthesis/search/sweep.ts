/** A grid over a study's one or two free values. */

import { FIT_TOLERANCE_MM } from '../../analysis/FitRule.js';
import { FIT_RULES } from '../../analysis/fitRules.js';
import { modelOf } from '../../analysis/modelOf.js';
import { openSpans } from '../../analysis/profiles.js';
import type { ScanTarget } from '../../analysis/scanTarget.js';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import type { SolvedWave } from '../../antenna/modes/Mode.js';
import type { DispersionPoint } from '../../antenna/points.js';
import { isSolved } from '../../antenna/points.js';
import { linspace } from '../../numerics/linspace.js';
import { centreOfLevel } from '../../optimize/variables.js';
import { CEILINGS } from '../../study/ceilings.js';
import { refuse } from '../../study/InputError.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import { middleAntennaOf } from '../plan/DesignSpace.js';
import type { Plan } from '../plan/Plan.js';
import type { StoredPattern } from '../result/Result.js';
import { patternAt } from '../result/radiationTables.js';
import { Run } from './Run.js';

export interface SweepAxis {
  readonly path: string;
  readonly unit: string;
  readonly values: readonly (number | string)[];
}

export interface SweepFigures {
  readonly gainDbi: number | null;
  readonly sideLobeDb: number | null;
  readonly s11Db: number | null;
}

export interface SweepCell {
  /** One for each axis. */
  readonly values: readonly (number | string)[];
  /** Empty if the design does not fit. */
  readonly points: readonly DispersionPoint[];
  readonly misfit?: string;
  /** At the band's middle point. */
  readonly pattern?: StoredPattern;
  /** One for each of the band's points, where there is a full-wave solution. */
  readonly figures?: readonly SweepFigures[];
  /** Where the study has tolerances and targets. */
  readonly yield?: number;
}

export interface Sweep {
  readonly name: string;
  readonly frequenciesGHz: readonly number[];
  readonly measuredFrom: ScanTarget['measuredFrom'];
  readonly axes: readonly SweepAxis[];
  readonly cells: readonly SweepCell[];
}

const DEFAULT_POINTS = 21;
const MOST_PATTERNS = 8;
const DIGITS = 12;

function figuresAt(whole: WholeAntenna, frequencyGHz: number): SweepFigures {
  const { beam, s11Db = null } = whole.responseAt(frequencyGHz) ?? {};
  return { gainDbi: beam?.gainDbi ?? null, sideLobeDb: beam?.sideLobeDb ?? null, s11Db };
}

async function yieldAt(plan: Plan, x: readonly number[]): Promise<number> {
  const run = new Run(plan, {});
  return (await (await run.estimateYield(run.verify(x, DIGITS))).confirmed()).share;
}

async function cellAt(plan: Plan, x: readonly number[]): Promise<SweepCell> {
  const { antenna } = plan.space.at(x, DIGITS);
  // A stock thickness depends on the material, so it is read from the design.
  const values = plan.space.variables.map((variable) => {
    const [, stack, index = 0] = /^(fill|cover)(?:\[(\d+)\])?\.thickness$/.exec(variable.path) ?? [];
    const layer = stack ? antenna[stack as 'fill' | 'cover'][Number(index)] : undefined;
    return layer?.material && variable.isUsed(x) ? layer.thicknessMm : variable.valueAt(x);
  });
  const broken = FIT_RULES.find((rule) => rule.excess(antenna) > FIT_TOLERANCE_MM);
  if (broken) return { values, points: [], misfit: broken.fault };
  if (openSpans(antenna).length === 0) return { values, points: [], misfit: 'the slot is closed all along' };
  const { waves } = modelOf(antenna).waves(antenna, {
    model: plan.model,
    frequenciesGHz: plan.band.points,
    level: 'checked',
  });
  const whole = wholeAntennaOf(plan, antenna, 'standard');
  const middle = waves[waves.length >> 1];
  const pattern =
    plan.sweep?.patterns && antenna.lengthMm !== undefined && isSolved(middle.point)
      ? patternAt(middle as SolvedWave, antenna.lengthMm, whole)
      : undefined;
  // A wave that only feeds has no angle of its own, so its point takes the pattern's.
  const points = waves.map(({ point }) =>
    point.regime === 'guided'
      ? { ...point, angleFromAxisDeg: whole?.responseAt(point.frequencyGHz)?.beam?.peakFromAxisDeg ?? null }
      : point,
  );
  if (plan.sweep?.figures === false) return { values, points, pattern };
  const figures = whole?.solver && plan.band.points.map((frequencyGHz) => figuresAt(whole, frequencyGHz));
  return {
    values,
    points,
    pattern,
    figures,
    yield: plan.tolerances && plan.hasGoals ? await yieldAt(plan, x) : undefined,
  };
}

/** The grid's points. Throws an InputError if the study cannot be swept. */
export function planSweep(plan: Plan): number[][] {
  const { variables } = plan.space;
  if (variables.length < 1 || variables.length > 2) {
    const found =
      variables.length === 0 ? 'none' : `${variables.length}: ${variables.map(({ path }) => path).join(', ')}`;
    refuse(
      'antenna',
      `a sweep takes one or two free values, and this study has ${found}. ${variables.length === 0 ? 'Give one as { min, max }' : 'Fix the others'}.`,
    );
  }
  const sizes = variables.map(({ levels }) => levels || (plan.sweep?.points ?? DEFAULT_POINTS));
  const designs = sizes.reduce((product, size) => product * size);
  if (designs * plan.band.points.length > CEILINGS.gridCells) {
    refuse(
      'sweep',
      `the grid has ${designs * plan.band.points.length} cells, frequencies included; the limit is ${CEILINGS.gridCells}. Use larger steps or fewer points.`,
    );
  }
  if (plan.sweep?.patterns && (designs > MOST_PATTERNS || middleAntennaOf(plan.space).lengthMm === undefined)) {
    refuse(
      'sweep.patterns',
      `needs antenna.length, and at most ${MOST_PATTERNS} designs to draw. List the values with oneOf.`,
    );
  }
  const positions = variables.map(({ levels }, i) =>
    levels > 0 ? Array.from({ length: levels }, (_, level) => centreOfLevel(level, levels)) : linspace(0, 1, sizes[i]),
  );
  return positions[0].flatMap((first) => positions[1]?.map((second) => [first, second]) ?? [[first]]);
}

export async function runSweep(
  plan: Plan,
  grid: readonly number[][],
  onProgress: (done: number, total: number) => void,
): Promise<Sweep> {
  const cells: SweepCell[] = [];
  for (const x of grid) {
    onProgress(cells.length, grid.length);
    cells.push(await cellAt(plan, x));
  }
  const axes = plan.space.variables.map(({ path, unit }, i) => ({
    path,
    unit,
    values: [...new Set(cells.map((cell) => cell.values[i]))],
  }));
  return {
    name: plan.name,
    frequenciesGHz: plan.band.points,
    measuredFrom: plan.scan?.measuredFrom ?? 'axis',
    axes,
    cells,
  };
}
