/** An antenna's answer at one frequency. It keeps only numbers, and asks for the solution again if it needs more. */

import { abs2 } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import type { Network } from '../network/Network.js';
import type { Across } from './acrossLobes.js';
import { acrossLobes } from './acrossLobes.js';
import type { Lobes } from './lobes.js';
import { offPlaneLobes } from './offPlaneLobes.js';
import { mapRowOf } from './patternCut.js';
import type { Beam, PowerBudget } from './Radiation.js';
import { beamOf, decibels } from './Radiation.js';
import type { Ports, SolvedField } from './SolvedField.js';

/** A realised gain below this is rounding error: the mode does not drive the slot. */
const LEAST_GAIN = 1e-12;

/** The parts of the budget that integrate over the solved field. */
export const SHARES = ['radiated', 'surfaceWave', 'dielectricHeat', 'wallHeat', 'absorber'] as const;
type Share = (typeof SHARES)[number];

/** What costs about a solve or more, and so is worked out only where it is read. */
interface Extras extends Pick<PowerBudget, Share> {
  /** Without its fields, which are large. */
  readonly network: Network;
  /** See offPlaneLobes.ts. */
  readonly offPlaneLobes: readonly number[];
  readonly across: Across;
  /** See patternCut.ts. It is quick, but another thread would have to solve again for it. */
  readonly mapRow: readonly number[];
}
export type Extra = keyof Extras;

/** What has been read of a solved field, as plain data. */
export interface Summary {
  readonly ports: Ports;
  readonly lobes: Lobes | null;
  readonly extras?: Partial<Extras>;
}

/** `near` are the lobes of a nearly equal field. */
export function summaryOf(field: SolvedField, near?: Lobes): Summary {
  const { ports } = field;
  return { ports, lobes: ports.isFed && field.lobes(near).peak > LEAST_GAIN ? field.lobes() : null };
}

export class Response {
  readonly ports: Ports;
  readonly lobes: Lobes | null;
  readonly beam: Beam | null;
  readonly budget: PowerBudget | null;
  private readonly extras: Partial<Extras>;
  private readonly readers: { readonly [Name in Extra]: () => Extras[Name] };

  constructor(
    readonly farField: () => SolvedField,
    { ports, lobes, extras }: Summary = summaryOf(farField()),
  ) {
    const heat = once(() => farField().heat(() => this.extra('radiated')));
    this.extras = { ...extras };
    this.readers = {
      radiated: () => farField().radiated(),
      surfaceWave: () => farField().surfaceWave(),
      dielectricHeat: () => heat().dielectricHeat,
      wallHeat: () => heat().wallHeat,
      absorber: () => heat().absorber,
      network: () => ({ ...farField().network(), fields: undefined }),
      offPlaneLobes: () => (lobes ? offPlaneLobes(farField(), lobes) : []),
      mapRow: () => mapRowOf(farField()),
      across: () => (lobes ? acrossLobes(farField(), lobes.peakAngle) : { beamwidth: Number.NaN, sideLobe: null }),
    };
    this.ports = ports;
    this.lobes = lobes;
    this.budget = ports.isFed ? budgetOf(ports, (share) => this.extra(share)) : null;
    this.beam =
      lobes &&
      beamOf(
        lobes,
        () => lobes.peak / this.extra('radiated'),
        () => lobes.peak,
      );
  }

  get s11Db(): number | null {
    return this.ports.isFed ? decibels(abs2(this.ports.s11)) : null;
  }

  get s21Db(): number | null {
    return this.ports.isFed ? decibels(abs2(this.ports.s21)) : null;
  }

  /** Null if the feed is cut off. */
  get network(): Network | null {
    return this.ports.isFed ? this.extra('network') : null;
  }

  get offPlaneLobes(): readonly number[] {
    return this.extra('offPlaneLobes');
  }

  get across(): Across {
    return this.extra('across');
  }

  get mapRow(): readonly number[] {
    return this.extra('mapRow');
  }

  /** Whether reading these would need the solution. */
  lacks(extras: readonly Extra[]): boolean {
    return this.ports.isFed && extras.some((name) => this.extras[name] === undefined);
  }

  /** With these extras worked out. */
  summaryWith(extras: readonly Extra[]): Summary {
    if (this.ports.isFed) for (const name of extras) this.extra(name);
    return { ports: this.ports, lobes: this.lobes, extras: this.extras };
  }

  private extra<Name extends Extra>(name: Name): Extras[Name] {
    this.extras[name] ??= this.readers[name]();
    return this.extras[name] as Extras[Name];
  }
}

function budgetOf({ reflected, load, secondMode, launches }: Ports, read: (share: Share) => number): PowerBudget {
  return {
    get radiated(): number {
      return read('radiated');
    },
    get surfaceWave(): number {
      return read('surfaceWave');
    },
    get dielectricHeat(): number {
      return read('dielectricHeat');
    },
    get wallHeat(): number {
      return read('wallHeat');
    },
    get absorber(): number {
      return read('absorber');
    },
    reflected,
    load,
    secondMode,
    launches,
  };
}
