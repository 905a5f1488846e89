/** What a plane wave on the wall's outer face becomes above the cover. Layers come from `packLayers`. */
import { abs, add, type Complex, complex, div, mul, scale, sub } from '../../numerics/complex.js';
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

/** kt times the parts of the aperture's field along and across the wave's own direction on the wall. */
export const tmPart = (kx: number, ky: number, ex: Complex, ey: Complex): Complex => add(scale(ex, kx), scale(ey, ky));
export const tePart = (kx: number, ky: number, ex: Complex, ey: Complex): Complex => sub(scale(ey, kx), scale(ex, ky));

/** The far field toward (kx, ky) as its TM and TE parts, whose squares add up to 8π² times the power per steradian. */
export function farFieldOf(
  cover: Float64Array,
  k0: number,
  kxAsked: number,
  ky: number,
  ex: Complex,
  ey: Complex,
): [tm: Complex, te: Complex] {
  const kx = Math.abs(kxAsked) < 1e-9 ? 1e-9 : kxAsked;
  const kt2 = kx * kx + ky * ky;
  const kz2 = Math.max(1 - kt2, 1e-14);
  LINES[KT2] = 1 - kz2;
  LINES[KT2 + 1] = 0;
  endInFreeSpace(1);
  carryToSlot(1, cover, k0, NO_LIMIT);
  // The lines start with eV = j·kz and hV = 1, so these ratios are the cover's transmissions.
  const factor = Math.sqrt(kz2 / kt2);
  return [
    div(mul(tmPart(kx, ky, ex, ey), complex(0, factor)), pairAt(LINES, E_VOLTAGE)),
    div(scale(tePart(kx, ky, ex, ey), factor), pairAt(LINES, H_VOLTAGE)),
  ];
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
