/**
 * The functions that expand the slot's field, by their spectra in u = kx·W/2. E_x of order p has the spectrum
 * jᵖ·Jₚ(u) and E_y has jᵖ·Jₚ(u)/kx (p ≥ 1), so all three blocks of the matrix share the products Jₚ·J_q.
 * A thick wall's right-angled edges take Gegenbauer's functions, with J_{p+1/6}(u)/u^(1/6) in place of Jₚ(u).
 * The uniform model is the single function sin(u)/u.
 */

import { besselEnvelope, besselJ } from '../../numerics/bessel.js';
import { complex, div } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import { type Taper, taperFor } from '../../numerics/taper.js';
import type { CrossSection, Model } from '../crossSection.js';
import { isCentred } from '../crossSection.js';
import type { Resolution } from './resolution.js';

export interface ApertureBasis {
  readonly key: string;
  readonly orders: readonly number[];
  /** 0 for Chebyshev's functions, 1/6 for Gegenbauer's. */
  readonly nu: number;
  /** Index pairs (first ≤ second) into `orders`. Those of equal parity, which alone couple outside, come first. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly evenPairs: number;
  /** cos((p − q)·π/2) for each pair. */
  readonly pairSigns: Float64Array;
  /** Where products of spectra give way to their mean; `envelopes` holds from its start. */
  readonly taper: Taper;
  readonly sharpness: number;
  /** The spectra at u as (re, im) pairs, in an array that the next call overwrites. */
  spectra(re: number, im: number): Float64Array;
  /** The h with spectrum = Re(h·exp(ju)), likewise. */
  envelopes(u: number): Float64Array;
}

type Spectra = Pick<ApertureBasis, 'spectra' | 'envelopes'>;

function uniformSpectra(): Spectra {
  const values = new Float64Array(2);
  return {
    spectra(re, im) {
      const sine = complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
      const sinc = re === 0 && im === 0 ? complex(1) : div(sine, complex(re, im));
      values[0] = sinc.re;
      values[1] = sinc.im;
      return values;
    },
    envelopes(u) {
      values[0] = 0;
      values[1] = -1 / u;
      return values;
    },
  };
}

function besselSpectra(orders: readonly number[], nu: number): Spectra {
  const count = orders[orders.length - 1] + 1;
  const values = new Float64Array(2 * count);
  const keepUsedOrders = (): Float64Array => {
    for (let i = 1; i < orders.length; i++) {
      values[2 * i] = values[2 * orders[i]];
      values[2 * i + 1] = values[2 * orders[i] + 1];
    }
    return values;
  };
  return {
    spectra(re, im) {
      besselJ(re, im, count, values, nu);
      return keepUsedOrders();
    },
    envelopes(u) {
      besselEnvelope(u, count, values, nu);
      return keepUsedOrders();
    },
  };
}

const bases = memoize<ApertureBasis>(256);

/** At a right-angled edge E_x goes as r^(ν − 1/2) with this ν; at a knife edge ν is 0. */
const RIGHT_ANGLE = 1 / 6;
/** No basis resolves the corners of a wall thinner than this share of the slot's width, so it counts as a knife edge. */
const KNIFE_EDGE = 1e-3;

export function apertureBasis(section: CrossSection, model: Model, resolution: Resolution): ApertureBasis {
  // The field in a centred narrow-wall slot is symmetric.
  const evenOnly = section.wall === 'narrow' && isCentred(section);
  const nu = (section.channel?.thicknessMm ?? 0) > KNIFE_EDGE * section.slotWidthMm ? RIGHT_ANGLE : 0;
  const { sharpness } = resolution;
  const count = model === 'uniform' ? 1 : resolution.orders;
  const key = `${model} ${count} ${sharpness} ${evenOnly} ${nu}`;
  return bases(key, () => {
    const orders = Array.from({ length: count }, (_, p) => p).filter((p) => !evenOnly || p % 2 === 0);
    const gap = ([i, j]: number[]): number => orders[j] - orders[i];
    const pairs = orders
      .flatMap((_, j) => orders.slice(0, j + 1).map((_, i) => [i, j]))
      .sort((a, b) => (gap(a) % 2) - (gap(b) % 2));
    return {
      key,
      orders,
      nu,
      first: Int32Array.from(pairs, ([i]) => i),
      second: Int32Array.from(pairs, ([, j]) => j),
      evenPairs: pairs.filter((pair) => gap(pair) % 2 === 0).length,
      pairSigns: Float64Array.from(pairs, (pair) => [1, 0, -1, 0][gap(pair) % 4]),
      taper: taperFor(1.5 * count + 2 * sharpness - 4, 2, sharpness),
      sharpness,
      ...(model === 'uniform' ? uniformSpectra() : besselSpectra(orders, nu)),
    };
  });
}

/** For a tail that starts past the basis's own taper. */
export function withLaterTaper(basis: ApertureBasis, from: number): ApertureBasis {
  const key = `${basis.key} ${from}`;
  return bases(key, () => ({ ...basis, key, taper: taperFor(from, 2, basis.sharpness) }));
}
