/** An antenna's answer at one frequency. It keeps only numbers, and asks for the solution again if it needs more. */

import { abs2, type Complex } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import type { Lobes } from './lobes.js';
import type { Beam, PowerBudget } from './Radiation.js';
import { beamOf, decibels } from './Radiation.js';
import type { Ports, SolvedField } from './SolvedField.js';

/** A realised gain below this is rounding error: the mode does not drive the slot. */
const LEAST_GAIN = 1e-12;

/** The parts of the budget that integrate over the solved field. */
export const SHARES = ['radiated', 'surfaceWave', 'dielectricHeat', 'wallHeat', 'absorber'] as const;
export type Share = (typeof SHARES)[number];

/** What is read of a solved field, as plain data that another thread can send. */
export interface Summary {
  readonly ports: Ports;
  readonly lobes: Lobes | null;
  /** Those that were asked for, since each costs about a solve or more. */
  readonly shares?: Partial<Pick<PowerBudget, Share>>;
}

function summaryOf(field: SolvedField): Summary {
  const { scattering, reflected, load, phase } = field.ports;
  return {
    ports: { scattering, reflected, load, phase },
    lobes: scattering && field.lobes().peak > LEAST_GAIN ? field.lobes() : null,
  };
}

export class Response {
  /** S11, S21 and S22 of the dominant mode; null if the feed is cut off. */
  readonly scattering: readonly [Complex, Complex, Complex] | null;
  readonly lobes: Lobes | null;
  readonly beam: Beam | null;
  readonly budget: PowerBudget | null;
  /** Turns through π at each resonance. */
  readonly phase: number;

  constructor(
    readonly farField: () => SolvedField,
    readonly summary: Summary = summaryOf(farField()),
  ) {
    const { ports, lobes } = summary;
    const budget = budgetOf(farField, summary);
    this.phase = ports.phase;
    this.scattering = ports.scattering;
    this.lobes = lobes;
    this.budget = ports.scattering && budget;
    this.beam =
      lobes &&
      beamOf(
        lobes,
        () => lobes.peak / budget.radiated,
        () => lobes.peak,
      );
  }

  get s11Db(): number | null {
    return this.scattering && decibels(abs2(this.scattering[0]));
  }

  get s21Db(): number | null {
    return this.scattering && decibels(abs2(this.scattering[1]));
  }
}

function budgetOf(farField: () => SolvedField, { ports: { reflected, load }, shares = {} }: Summary): PowerBudget {
  const radiated = once(() => shares.radiated ?? farField().radiated());
  const surfaceWave = once(() => shares.surfaceWave ?? farField().surfaceWave());
  const heat = once(() => farField().heat(radiated));
  return {
    get radiated(): number {
      return radiated();
    },
    get surfaceWave(): number {
      return surfaceWave();
    },
    get dielectricHeat(): number {
      return shares.dielectricHeat ?? heat().dielectricHeat;
    },
    get wallHeat(): number {
      return shares.wallHeat ?? heat().wallHeat;
    },
    get absorber(): number {
      return shares.absorber ?? heat().absorber;
    },
    reflected,
    load,
  };
}
