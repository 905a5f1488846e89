import type { SlotResolution } from '../antenna/finite/resolution.js';
import type { SolvedWave } from '../antenna/modes/Mode.js';
import { lineSourceDb } from '../antenna/radiation/lineSource.js';
import { OneModeRadiation } from '../antenna/radiation/OneModeRadiation.js';
import type { Patterns, Radiation } from '../antenna/radiation/Radiation.js';
import { DEGREE, decibels } from '../antenna/radiation/Radiation.js';
import { Response, type Share, type Summary } from '../antenna/radiation/Response.js';
import type { SolvedField } from '../antenna/radiation/SolvedField.js';
import { Unresolvable } from '../antenna/Unresolvable.js';
import { memoize, once } from '../numerics/memoize.js';
import type { Antenna } from './Antenna.js';
import { byKind } from './byKind.js';
import type { Helpers } from './Helpers.js';
import { slotSolver } from './longSlot/slotSolver.js';
import { rowSolver } from './row/rowSolver.js';
import type { Solver, SolverOf } from './Solver.js';

export interface WholeAntennaOptions {
  /** A slightly different antenna that keeps its factors. This one is then solved as a first-order change of it. */
  readonly near?: WholeAntenna;
  readonly keepsFactors?: boolean;
  readonly skipsS22?: boolean;
  readonly helpers?: Helpers;
  /** Those that will be read at every frequency, and so are worked out where it is solved. */
  readonly shares?: readonly Share[];
}

/** What is solved along with an antenna's ports and lobes. */
interface Extras {
  readonly nudged?: readonly WholeAntenna[];
  readonly shares?: readonly Share[];
}

const solvers = byKind<SolverOf>({ longSlot: slotSolver, row: rowSolver });

const NO_RADIATION: Radiation = { beam: null, budget: null, patterns: null, s11Db: null, s21Db: null, lobes: null };

/** What the wave alone tells. */
export const ownRadiationOf = (wave: SolvedWave, lengthMm: number): Radiation =>
  wave.root ? new OneModeRadiation(wave, lengthMm) : NO_RADIATION;

let made = 0;

/** An antenna with a length, of any kind. Each frequency is solved when it is first asked for. */
export class WholeAntenna {
  /** The solver, or why it cannot answer. */
  private readonly prepared: () => Solver | Unresolvable;
  private readonly fields = once(() => memoize<SolvedField>(this.solver?.mostHeld ?? 1));
  private readonly answers = new Map<number, Response | Unresolvable>();
  private readonly key = made++;

  constructor(
    readonly antenna: Antenna,
    readonly highestGHz: number,
    readonly resolution: SlotResolution,
    private readonly options: WholeAntennaOptions = {},
  ) {
    const setting = { highestGHz, resolution, keepsFactors: options.keepsFactors, skipsS22: options.skipsS22 };
    this.prepared = once(() => caught(() => solvers(antenna)(antenna, { ...setting, near: options.near?.solver })));
  }

  /** Undefined if the antenna is beyond it. */
  get solver(): Solver | undefined {
    const solver = this.prepared();
    return solver instanceof Unresolvable ? undefined : solver;
  }

  /** Why one mode stands in for the finite slot at this frequency, if it does. */
  obstacleAt(frequencyGHz: number): string | undefined {
    const answer = this.answerAt(frequencyGHz);
    return answer instanceof Unresolvable ? answer.message : undefined;
  }

  slotAt(frequencyGHz: number): Response | undefined {
    const answer = this.answerAt(frequencyGHz);
    return answer instanceof Unresolvable ? undefined : answer;
  }

  /** The finite slot's, or else the mode's own. */
  radiationOf(mode: SolvedWave): Radiation {
    const { lengthMm = Number.NaN } = this.antenna;
    const slot = this.slotAt(mode.point.frequencyGHz);
    if (!slot) return ownRadiationOf(mode, lengthMm);
    const { beam, budget, lobes, s11Db, s21Db, farField } = slot;
    const patterns: Patterns | null = lobes && {
      scanPlaneDb: (angle) => decibels(farField().gain(angle * DEGREE) / lobes.peak),
      acrossDb: (roll) => decibels(farField().gainOffPlane(lobes.peakAngle, roll * DEGREE) / lobes.peak),
      lineSourceDb: mode.root ? lineSourceDb(mode.point, lengthMm) : () => Number.NaN,
    };
    return { beam, budget, patterns, s11Db, s21Db, lobes };
  }

  /** A slightly different antenna, solved to first order from this one, which must keep its factors. */
  nudged(antenna: Antenna): WholeAntenna {
    return new WholeAntenna(antenna, this.highestGHz, this.resolution, { near: this, skipsS22: true });
  }

  /** Such antennas, which are about to be read at these frequencies. This one's own antenna may be among them. */
  neighbours(antennas: readonly Antenna[], frequenciesGHz: readonly number[]): WholeAntenna[] {
    const all = antennas.map((antenna) => (antenna === this.antenna ? this : this.nudged(antenna)));
    this.share(frequenciesGHz, { nudged: all.filter((whole) => whole !== this) });
    return all;
  }

  /** Solves these frequencies now, if there are helpers to share them with. That changes no answer. */
  share(frequenciesGHz: readonly number[], { nudged = [], shares = this.options.shares ?? [] }: Extras = {}): void {
    const { helpers, keepsFactors, skipsS22 } = this.options;
    if (!helpers) return;
    const all = [this, ...nudged];
    const lacking = frequenciesGHz.filter((frequencyGHz) => all.some((whole) => whole.lacks(frequencyGHz, shares)));
    if (lacking.length < 2) return;
    const { key, antenna, highestGHz, resolution } = this;
    const recipe = { key, antenna, highestGHz, resolution, keepsFactors, skipsS22 };
    const order = { ...recipe, nudged: nudged.map((whole) => whole.antenna), shares, frequenciesGHz: lacking };
    const solveHere = (frequencyGHz: number): void => {
      for (const whole of all) whole.adopt(frequencyGHz, whole.summaryAt(frequencyGHz, shares));
    };
    for (const [frequencyGHz, answers] of helpers.share(order, solveHere))
      for (const [i, whole] of all.entries()) whole.adopt(frequencyGHz, answers[i]);
  }

  /** The answer as plain data, or why there is none. */
  summaryAt(frequencyGHz: number, shares: readonly Share[]): Summary | string {
    const answer = this.answerAt(frequencyGHz);
    if (answer instanceof Unresolvable) return answer.message;
    const { budget, summary } = answer;
    return budget ? { ...summary, shares: Object.fromEntries(shares.map((name) => [name, budget[name]])) } : summary;
  }

  private lacks(frequencyGHz: number, shares: readonly Share[]): boolean {
    const answer = this.answers.get(frequencyGHz);
    if (!(answer instanceof Response)) return !answer;
    return answer.budget !== null && shares.some((name) => answer.summary.shares?.[name] === undefined);
  }

  private adopt(frequencyGHz: number, summary: Summary | string): void {
    const answer =
      typeof summary === 'string' ? new Unresolvable(summary) : new Response(() => this.fieldAt(frequencyGHz), summary);
    this.answers.set(frequencyGHz, answer);
  }

  private fieldAt(frequencyGHz: number): SolvedField {
    return this.fields()(frequencyGHz, () =>
      (this.solver as Solver).solve(frequencyGHz, this.options.near?.slotAt(frequencyGHz)?.farField()),
    );
  }

  private answerAt(frequencyGHz: number): Response | Unresolvable {
    let answer = this.answers.get(frequencyGHz);
    if (!answer) {
      const solver = this.prepared();
      answer = solver instanceof Unresolvable ? solver : caught(() => new Response(() => this.fieldAt(frequencyGHz)));
      this.answers.set(frequencyGHz, answer);
    }
    return answer;
  }
}

function caught<Value>(compute: () => Value): Value | Unresolvable {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unresolvable) return error;
    throw error;
  }
}
