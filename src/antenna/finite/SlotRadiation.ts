/** The finite slot's answer at one frequency. It keeps only numbers, and asks for the solution again if it needs more. */

import { abs2, type Complex } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import type { Lobes } from '../radiation/lobes.js';
import type { Beam, PowerBudget } from '../radiation/Radiation.js';
import { beamOf, decibels } from '../radiation/Radiation.js';
import type { SlotFarField } from './SlotFarField.js';
import { slotHeat } from './slotHeat.js';

/** A realised gain below this is rounding error: the mode does not drive the slot. */
const LEAST_GAIN = 1e-12;

export class SlotRadiation {
  /** S11, S21 and S22 of the dominant mode; null if the feed is cut off. */
  readonly scattering: readonly [Complex, Complex, Complex] | null;
  readonly lobes: Lobes | null;
  readonly beam: Beam | null;
  readonly budget: PowerBudget | null;
  /** Turns through π at each resonance of the slot. */
  readonly phase: number;

  constructor(readonly farField: () => SlotFarField) {
    const field = farField();
    const { solution } = field;
    this.phase = solution.phase;
    this.scattering = solution.isFed ? [solution.s11, solution.s21, solution.s22] : null;
    const lobes = solution.isFed && field.lobes().peak > LEAST_GAIN ? field.lobes() : null;
    const budget = budgetOf(farField);
    this.lobes = lobes;
    this.budget = solution.isFed ? budget : null;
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

function budgetOf(farField: () => SlotFarField): PowerBudget {
  const radiated = once(() => farField().radiated());
  const surfaceWave = once(() => farField().surfaceWave());
  const heat = once(() => slotHeat(farField(), radiated));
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
    reflected: farField().solution.leaving(0),
    load: farField().solution.leaving(1),
  };
}
