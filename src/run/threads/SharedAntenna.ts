/** An antenna whose frequencies other threads share. An answer is the same wherever it is solved. */
import { type Antenna, isLongSlot } from '../../analysis/Antenna.js';
import { type Reading, WholeAntenna, type WholeAntennaSetting } from '../../analysis/WholeAntenna.js';
import type { Extra, Summary } from '../../antenna/radiation/Response.js';

/** Plain data, from which any thread can do the work. */
export interface Order {
  /** Equal for the orders of one antenna, so that a helper can keep what it has prepared. */
  readonly key: number;
  readonly antenna: Antenna;
  readonly setting: WholeAntennaSetting;
  /** Slightly different antennas, which share its factors at each frequency. */
  readonly perturbed: readonly Antenna[];
  readonly extras: readonly Extra[];
}

/** For each member of a task. A text says why there is no answer. */
export type Answers = readonly (Summary | string)[];

/** One frequency of one order. */
export interface Task {
  readonly order: Order;
  readonly frequencyGHz: number;
  /** Which of its antennas: 0 is its own, and 1 the first perturbed one. */
  readonly members: readonly number[];
}

export interface Helpers {
  /** Calls `solveHere` for this thread's tasks, and returns the others' answers by their tasks' indices. Some may be missing. */
  share(tasks: readonly Task[], solveHere: (index: number) => void): Map<number, Answers>;
}

interface OwnTask extends Task {
  /** The antenna, and then the perturbed ones. */
  readonly wholes: readonly WholeAntenna[];
}

/** So many of a large slot's neighbours cost as much to prepare as its own frequencies do to factor. */
const FEW_NEIGHBOURS = 4;

let made = 0;

export class SharedAntenna extends WholeAntenna {
  private readonly key = made++;

  constructor(
    antenna: Antenna,
    setting: WholeAntennaSetting,
    private readonly helpers: Helpers,
  ) {
    super(antenna, setting);
  }

  override withSetting(setting: WholeAntennaSetting): WholeAntenna {
    return new SharedAntenna(this.antenna, setting, this.helpers);
  }

  override expect(frequenciesGHz: readonly number[], reading: Reading = {}): void {
    this.share(this.tasksFor(frequenciesGHz, reading));
  }

  override expectAll(wholes: readonly WholeAntenna[], frequenciesGHz: readonly number[]): void {
    this.share(wholes.flatMap((whole) => (whole instanceof SharedAntenna ? whole.tasksFor(frequenciesGHz) : [])));
  }

  /** Those that still need a solve. */
  private tasksFor(frequenciesGHz: readonly number[], reading: Reading = {}): OwnTask[] {
    const { key, antenna, setting } = this;
    const { perturbed = [], extras = setting.extras ?? [] } = reading;
    const wholes = [this, ...perturbed];
    const order = { key, antenna, setting, perturbed: perturbed.map((one) => one.antenna), extras };
    const all = [...wholes.keys()];
    // A thread that takes every frequency of a neighbour prepares that one alone. One that takes a whole frequency factors it alone.
    const isByMember =
      isLongSlot(antenna) && perturbed.length > (this.solver?.isMostlyPreparation ? 0 : FEW_NEIGHBOURS);
    const groups = isByMember ? all.map((member) => [member]) : [all];
    return groups
      .flatMap((members) => frequenciesGHz.map((frequencyGHz) => ({ order, frequencyGHz, members, wholes })))
      .filter(({ members, frequencyGHz }) => members.some((member) => wholes[member].lacks(frequencyGHz, extras)));
  }

  private share(tasks: readonly OwnTask[]): void {
    if (tasks.length < 2) return;
    const solveHere = (index: number): void => {
      const { order, frequencyGHz, members, wholes } = tasks[index];
      for (const member of members) wholes[member].summaryAt(frequencyGHz, order.extras);
    };
    const plain = tasks.map(({ order, frequencyGHz, members }) => ({ order, frequencyGHz, members }));
    for (const [index, answers] of this.helpers.share(plain, solveHere)) {
      const { frequencyGHz, members, wholes } = tasks[index];
      for (const [i, member] of members.entries()) wholes[member].adopt(frequencyGHz, answers[i]);
    }
  }
}

/** Answers a helper's orders. It keeps the latest antenna, which is often ordered again at more frequencies. */
export function orderFiller(): (task: Task) => Answers {
  let latest: { order: Order; wholes: WholeAntenna[] } | undefined;
  return ({ order, frequencyGHz, members }) => {
    if (latest?.order !== order) {
      const whole = latest?.order.key === order.key ? latest.wholes[0] : new WholeAntenna(order.antenna, order.setting);
      latest = { order, wholes: [whole, ...whole.neighbours(order.perturbed, [], order.extras)] };
    }
    const { wholes } = latest;
    return members.map((member) => wholes[member].summaryAt(frequencyGHz, order.extras));
  };
}
