import type { SolvedWave } from '../antenna/modes/Mode.js';
import { lineSourceDb } from '../antenna/radiation/lineSource.js';
import { OneModeRadiation } from '../antenna/radiation/OneModeRadiation.js';
import type { Patterns, Radiation } from '../antenna/radiation/Radiation.js';
import { DEGREE, decibels } from '../antenna/radiation/Radiation.js';
import { type Extra, Response, type Summary, summaryOf } from '../antenna/radiation/Response.js';
import type { SolvedField } from '../antenna/radiation/SolvedField.js';
import { Unresolvable } from '../antenna/Unresolvable.js';
import { memoize, once } from '../numerics/memoize.js';
import { type Antenna, isLongSlot } from './Antenna.js';
import { modelOf } from './modelOf.js';
import type { Solver, SolverSetting } from './Solver.js';

/** Plain data. */
export interface WholeAntennaSetting extends Omit<SolverSetting, 'near' | 'isTwoPort'> {
  /** Those that will be read at every frequency, and so are worked out while its solution is at hand. */
  readonly extras?: readonly Extra[];
  /** Whether little else will be read. It then holds no solution but its latest. */
  readonly isFleeting?: boolean;
}

/** What is about to be read, beside an antenna's ports and lobes. */
export interface Reading {
  readonly extras?: readonly Extra[];
  readonly perturbed?: readonly WholeAntenna[];
}

/** A polish's variables and a study's tolerances come to fewer. */
const MOST_NEIGHBOURS_HELD = 100;

const NO_RADIATION: Radiation = { beam: null, budget: null, patterns: null, s11Db: null, s21Db: null, lobes: null };

/** What the wave alone tells. */
export const ownRadiationOf = (wave: SolvedWave, lengthMm: number): Radiation =>
  wave.root ? new OneModeRadiation(wave, lengthMm) : NO_RADIATION;

/** The full-wave solution of an antenna with a length. Each frequency is solved when it is first asked for. */
export class WholeAntenna {
  /** The solver, or why it cannot answer. */
  private readonly prepared: () => Solver | Unresolvable;
  private readonly fields = once(() =>
    memoize<SolvedField>(this.setting.isFleeting ? 1 : (this.solver?.mostHeld ?? 1)),
  );
  private readonly answers = new Map<number, Response | Unresolvable>();
  /** By their antennas' text. */
  private readonly heldNeighbours = memoize<WholeAntenna>(MOST_NEIGHBOURS_HELD);

  /** With `near`, a slightly different antenna that keeps its factors, this one is solved as a first-order change of it. */
  constructor(
    readonly antenna: Antenna,
    readonly setting: WholeAntennaSetting,
    private readonly near?: WholeAntenna,
  ) {
    this.prepared = once(() =>
      caught(() =>
        modelOf(antenna).solver(antenna, {
          ...setting,
          near: near?.solver,
          isTwoPort: setting.extras?.includes('network'),
        }),
      ),
    );
  }

  /** Undefined if the antenna is beyond it. */
  get solver(): Solver | undefined {
    const solver = this.prepared();
    return solver instanceof Unresolvable ? undefined : solver;
  }

  /** Why there is no full-wave solution at this frequency, if there is none. */
  obstacleAt(frequencyGHz: number): string | undefined {
    const answer = this.answerAt(frequencyGHz);
    return answer instanceof Unresolvable ? answer.message : undefined;
  }

  responseAt(frequencyGHz: number): Response | undefined {
    const answer = this.answerAt(frequencyGHz);
    return answer instanceof Unresolvable ? undefined : answer;
  }

  /** The full-wave solution's, or else the mode's own. */
  radiationOf(mode: SolvedWave): Radiation {
    const { lengthMm = Number.NaN } = this.antenna;
    const response = this.responseAt(mode.point.frequencyGHz);
    if (!response) return ownRadiationOf(mode, lengthMm);
    const { beam, budget, lobes, s11Db, s21Db, farField } = response;
    const patterns: Patterns | null = lobes && {
      scanPlaneDb: (angle) => decibels(farField().gain(angle * DEGREE) / lobes.peak),
      acrossDb: (roll) => decibels(farField().gainOffPlane(lobes.peakAngle, roll * DEGREE) / lobes.peak),
      lineSourceDb: mode.root ? lineSourceDb(mode.point, lengthMm) : () => Number.NaN,
    };
    return {
      beam,
      budget,
      patterns,
      s11Db,
      s21Db,
      lobes,
      offPlaneLobes: () => response.offPlaneLobes,
      across: () => response.across,
    };
  }

  /** The same antenna, solved afresh in another way. */
  withSetting(setting: WholeAntennaSetting): WholeAntenna {
    return new WholeAntenna(this.antenna, setting);
  }

  /** A slightly different antenna, solved to first order from this one, which must keep its factors. */
  perturbed(antenna: Antenna, extras: Reading['extras'] = this.setting.extras): WholeAntenna {
    const { highestGHz, accuracy } = this.setting;
    return new WholeAntenna(antenna, { highestGHz, accuracy, extras, isFleeting: true }, this);
  }

  /** Such antennas, which are about to be read at these frequencies. This one's own antenna may be among them. */
  neighbours(
    antennas: readonly Antenna[],
    frequenciesGHz: readonly number[],
    extras: Reading['extras'] = this.setting.extras,
  ): WholeAntenna[] {
    const all = antennas.map((antenna) => {
      if (antenna === this.antenna) return this;
      const made = (): WholeAntenna => this.perturbed(antenna, extras);
      // A row has too many to hold, and little to prepare for each.
      return isLongSlot(antenna) ? this.heldNeighbours(JSON.stringify(antenna), made) : made();
    });
    this.expect(frequenciesGHz, { extras, perturbed: all.filter((whole) => whole !== this) });
    return all;
  }

  /** Says what is about to be read, for a subclass that can solve it faster together. It changes no answer. */
  expect(_frequenciesGHz: readonly number[], _reading?: Reading): void {}

  /** The same for several antennas of one maker, this one among them. */
  expectAll(_wholes: readonly WholeAntenna[], _frequenciesGHz: readonly number[]): void {}

  /** The answer as plain data, or why there is none. */
  summaryAt(frequencyGHz: number, extras: readonly Extra[]): Summary | string {
    const answer = this.answerAt(frequencyGHz);
    return answer instanceof Unresolvable ? answer.message : answer.summaryWith(extras);
  }

  /** Whether `summaryAt` would have to solve or integrate. */
  lacks(frequencyGHz: number, extras: readonly Extra[]): boolean {
    const answer = this.answers.get(frequencyGHz);
    return answer instanceof Response ? answer.lacks(extras) : !answer;
  }

  /** Takes the `summaryAt` of an equal antenna as its own. */
  adopt(frequencyGHz: number, summary: Summary | string): void {
    const known = this.answers.get(frequencyGHz);
    const kept = known instanceof Response ? known.summaryWith([]).extras : {};
    const answer =
      typeof summary === 'string'
        ? new Unresolvable(summary)
        : new Response(() => this.fieldAt(frequencyGHz), { ...summary, extras: { ...kept, ...summary.extras } });
    this.answers.set(frequencyGHz, answer);
  }

  private fieldAt(frequencyGHz: number): SolvedField {
    return this.fields()(frequencyGHz, () =>
      (this.solver as Solver).solve(frequencyGHz, this.near?.responseAt(frequencyGHz)?.farField()),
    );
  }

  private answerAt(frequencyGHz: number): Response | Unresolvable {
    let answer = this.answers.get(frequencyGHz);
    if (!answer) {
      const solver = this.prepared();
      answer = solver instanceof Unresolvable ? solver : caught(() => this.solved(frequencyGHz));
      this.answers.set(frequencyGHz, answer);
    }
    return answer;
  }

  private solved(frequencyGHz: number): Response {
    const field = (): SolvedField => this.fieldAt(frequencyGHz);
    const response = new Response(field, summaryOf(field(), this.near?.responseAt(frequencyGHz)?.lobes ?? undefined));
    response.summaryWith(this.setting.extras ?? []);
    return response;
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
