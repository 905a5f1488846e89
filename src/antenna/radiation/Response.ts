/** An antenna's answer at one frequency. It keeps only numbers, and asks for the solution again if it needs more. */

import { abs2, type Complex } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import type { Lobes } from './lobes.js';
import type { Beam, PowerBudget } from './Radiation.js';
import { beamOf, decibels } from './Radiation.js';
import type { Ports, SolvedField } from './SolvedField.js';

/** A realised gain below this is rounding error: the mode does not drive the slot. */
const LEAST_GAIN = 1e-12;

/** What is read of a solved field, as plain data that another thread can send. */
export interface Summary {
  readonly ports: Ports;
  readonly lobes: Lobes | null;
  /** Only if it was asked for, since it costs several solves. */
  readonly budget?: PowerBudget;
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
    const { ports, lobes, budget = budgetOf(farField, ports) } = summary;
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

function budgetOf(farField: () => SolvedField, { reflected, load }: Ports): PowerBudget {
  const radiated = once(() => farField().radiated());
  const surfaceWave = once(() => farField().surfaceWave());
  const heat = once(() => farField().heat(radiated));
  return {
    get radiated(): number {
      return radiated();
    },
    get surfaceWave(): number {
      return surfaceWave();
    },
    get dielectricHeat(): number {
      return heat().dielectricHeat;
    },
    get wallHeat(): number {
      return heat().wallHeat;
    },
    get absorber(): number {
      return heat().absorber;
    },
    reflected,
    load,
  };
}
