/** What a plane wave on the wall's outer face becomes above the cover. Layers come from `packLayers`. */
import { abs, type Complex, complex, div, mul, scale, sub } from '../../numerics/complex.js';
import { putQuotient } from '../../numerics/pairs.js';
import type { Layer } from '../crossSection.js';
import { type Polarisation, type Stack, waveKt2, wavesAbove } from '../modes/layerModes.js';
import { pairAt } from '../spectral/guideTerm.js';
import {
  carryToSlot,
  E_CURRENT,
  E_VOLTAGE,
  endInFreeSpace,
  H_CURRENT,
  H_VOLTAGE,
  KT2,
  LINES,
  packLayers,
} from '../spectral/transmissionLines.js';

const NO_LIMIT = 300;
/** Along the wall itself the transmission is 0/0. */
const LEAST_KZ = 1e-7;

const inScanPlane = new Float64Array(4);

/** kt times the parts of the aperture's field along and across the wave's own direction on the wall. */
export const tmPart = (kx: number, ky: number, ex: Complex, ey: Complex): Complex =>
  complex(ex.re * kx + ey.re * ky, ex.im * kx + ey.im * ky);
export const tePart = (kx: number, ky: number, ex: Complex, ey: Complex): Complex =>
  complex(ey.re * kx - ex.re * ky, ey.im * kx - ex.im * ky);

/** Along the normal itself the TM and TE directions are undefined. */
export const awayFromNormal = (kx: number): number => (Math.abs(kx) < 1e-9 ? 1e-9 : kx);

/** Leaves the lines at the wall, and gives kz²/kt². They start with eV = j·kz and hV = 1, so they divide out as transmissions. */
function carryThrough(cover: Float64Array, k0: number, kt2: number): number {
  const kz2 = Math.max(1 - kt2, LEAST_KZ * LEAST_KZ);
  LINES[KT2] = 1 - kz2;
  LINES[KT2 + 1] = 0;
  endInFreeSpace(1);
  carryToSlot(1, cover, k0, NO_LIMIT);
  return kz2 / kt2;
}

/** |TM|² + |TE|² of the far field. Integrals over the half space spend their time here, so it allocates nothing. */
export function intensityOf(
  cover: Float64Array,
  k0: number,
  kxAsked: number,
  ky: number,
  ex: Complex,
  ey: Complex,
): number {
  const kx = awayFromNormal(kxAsked);
  const factor = carryThrough(cover, k0, kx * kx + ky * ky);
  const tm = (kx * ex.re + ky * ey.re) ** 2 + (kx * ex.im + ky * ey.im) ** 2;
  const te = (kx * ey.re - ky * ex.re) ** 2 + (kx * ey.im - ky * ex.im) ** 2;
  return (
    factor *
    (tm / (LINES[E_VOLTAGE] ** 2 + LINES[E_VOLTAGE + 1] ** 2) +
      te / (LINES[H_VOLTAGE] ** 2 + LINES[H_VOLTAGE + 1] ** 2))
  );
}

/** A far field along θ, from the axis, and along φ, which turns about the axis from the wall's normal. */
export type PolarField = readonly [alongTheta: Complex, alongPhi: Complex];

/**
 * The far field toward θ and φ in radians. Its parts' squares add up to 8π² times the power per steradian. `waveAt` gives
 * the aperture's spectra at that direction's kx.
 */
export function polarFieldOf(
  cover: Float64Array,
  k0: number,
  theta: number,
  phi: number,
  waveAt: (kx: number) => readonly [Complex, Complex],
): PolarField {
  const sine = Math.max(Math.sin(theta), 1e-6);
  const kx = awayFromNormal(sine * Math.sin(phi));
  const ky = Math.cos(theta);
  const wave = waveAt(kx);
  const factor = Math.sqrt(carryThrough(cover, k0, kx * kx + ky * ky));
  const tm = div(mul(tmPart(kx, ky, wave[0], wave[1]), complex(0, factor)), pairAt(LINES, E_VOLTAGE));
  const te = div(scale(tePart(kx, ky, wave[0], wave[1]), factor), pairAt(LINES, H_VOLTAGE));
  // The TM and TE directions belong to polar angles about the normal. Those about the axis are turned from them.
  const kt = Math.sqrt(kx * kx + ky * ky);
  const cos = (-Math.cos(phi) * ky) / kt;
  const sin = kx / sine / kt;
  return [
    complex(tm.re * cos - te.re * sin, tm.im * cos - te.im * sin),
    complex(tm.re * sin + te.re * cos, tm.im * sin + te.im * cos),
  ];
}

/** The same at φ = 0, where E_y is all TM and E_x all TE. `sine` is that of θ. The two parts are (re, im) pairs, which the next call overwrites. */
export function scanPlaneFieldOf(
  cover: Float64Array,
  k0: number,
  sine: number,
  wave: readonly [Complex, Complex],
): Float64Array {
  const kz = Math.max(sine, LEAST_KZ);
  carryThrough(cover, k0, 1 - kz * kz);
  inScanPlane[0] = kz * wave[1].im;
  inScanPlane[1] = -kz * wave[1].re;
  inScanPlane[2] = kz * wave[0].re;
  inScanPlane[3] = kz * wave[0].im;
  putQuotient(inScanPlane, 0, inScanPlane, 0, LINES, E_VOLTAGE);
  putQuotient(inScanPlane, 2, inScanPlane, 2, LINES, H_VOLTAGE);
  return inScanPlane;
}

export interface CoverWave {
  readonly polarisation: Polarisation;
  readonly kt: number;
  /** The size of the admittance's residue in kt². */
  readonly residue: number;
}

/** The surface waves of a lossless cover. k0 is in rad/mm. */
export function coverWaves(cover: readonly Layer[], k0: number): CoverWave[] {
  const stack: Stack = { layers: cover, end: 'free space' };
  const packed = packLayers(cover);
  // In free space's decay rate p, which is smooth through a wave's cut-off.
  const carry = (p: number): void => {
    LINES.set([1 + p * p, 0, 1, 0, p, 0, p, 0, 1, 0]);
    carryToSlot(1, packed, k0, NO_LIMIT);
  };
  return (['TM', 'TE'] as const).flatMap((polarisation) =>
    Array.from({ length: wavesAbove(stack, polarisation, k0, 1) }, (_, index) => {
      const kt2 = waveKt2(stack, polarisation, k0, index);
      const p = Math.sqrt(Math.max(0, kt2 - 1));
      const current = polarisation === 'TM' ? E_CURRENT : H_CURRENT;
      const step = 1e-6;
      carry(p + step);
      const above = pairAt(LINES, current + 2);
      carry(p);
      const slope = abs(sub(above, pairAt(LINES, current + 2))) / step;
      return { polarisation, kt: Math.sqrt(kt2), residue: (2 * p * abs(pairAt(LINES, current))) / slope };
    }),
  );
}
