/** What an antenna of a given length radiates at one frequency. Each part is computed when first asked for. */
import type { Mode } from '../modes/Mode.js';
import { FarField } from './FarField.js';
import { measureLobes } from './lobes.js';
import { type PowerBudget, powerBudget } from './powerBudget.js';

export interface Beam {
  /** The true maximum in the scan plane, which the slot's own pattern pulls away from arccos(β/k0). */
  readonly peakFromAxisDeg: number;
  readonly beamwidthDeg: number;
  /** Null if the pattern has no side lobe. */
  readonly sideLobeDb: number | null;
  readonly directivityDbi: number;
  /** Directivity times the radiated share; null for a slow wave, which radiates only from its ends. */
  readonly gainDbi: number | null;
}

/** Levels in dB below each pattern's own peak. */
export interface Patterns {
  /** The far field in the scan plane. */
  scanPlaneDb(angleFromAxisDeg: number): number;
  /** The far field on the cone through the peak, `rollDeg` about the axis from the scan plane. */
  acrossDb(rollDeg: number): number;
  /** The paper's equation 16, with decay. */
  lineSourceDb(angleFromAxisDeg: number): number;
}

const DEGREE = Math.PI / 180;
const decibels = (ratio: number): number => 10 * Math.log10(Math.max(ratio, 1e-30));

export class Radiation {
  #farField: FarField | undefined;
  #budget: PowerBudget | null | undefined;
  #beam: Beam | null | undefined;
  readonly #mode: Mode;
  readonly #lengthMm: number;

  /** @internal */
  constructor(mode: Mode, lengthMm: number) {
    this.#mode = mode;
    this.#lengthMm = lengthMm;
  }

  /** Null below cut-off. */
  get budget(): PowerBudget | null {
    if (this.#budget === undefined)
      this.#budget = powerBudget(this.#mode, this.#lengthMm, () => this.#field().radiator);
    return this.#budget;
  }

  /** Null below cut-off and for a non-radiating slot. */
  get beam(): Beam | null {
    if (this.#beam === undefined) this.#beam = this.#radiates() ? this.#measureBeam() : null;
    return this.#beam;
  }

  /** Null where `beam` is. */
  get patterns(): Patterns | null {
    if (!this.#radiates()) return null;
    const field = this.#field();
    const { peak, peakAngle } = field.lobes();
    const linePeak = measureLobes((angle) => field.lineSource(angle), this.#lengthMm * this.#mode.root.k0).peak;
    return {
      scanPlaneDb: (angle) => decibels(field.intensity(angle * DEGREE) / peak),
      acrossDb: (roll) => decibels(field.intensity(peakAngle, roll * DEGREE) / peak),
      lineSourceDb: (angle) => decibels(field.lineSource(angle * DEGREE) / linePeak),
    };
  }

  #radiates(): boolean {
    return this.#mode.point.regime !== 'cut-off' && this.#mode.point.regime !== 'non-radiating';
  }

  #field(): FarField {
    this.#farField ??= new FarField(this.#mode, this.#lengthMm);
    return this.#farField;
  }

  #measureBeam(): Beam {
    const field = this.#field();
    const { peakAngle, beamwidth, sideLobe } = field.lobes();
    const radiated = (): number => this.budget?.radiated ?? 0;
    return {
      peakFromAxisDeg: peakAngle / DEGREE,
      beamwidthDeg: beamwidth / DEGREE,
      sideLobeDb: sideLobe === null ? null : decibels(sideLobe),
      get directivityDbi(): number {
        return decibels(field.directivity());
      },
      get gainDbi(): number | null {
        return radiated() > 0 ? decibels(field.directivity() * radiated()) : null;
      },
    };
  }
}
