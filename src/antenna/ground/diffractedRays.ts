import { abs2, complex, phasor, scale, sub } from '../../numerics/complex.js';

/** Nearer to an edge than this many radians, rays do not hold. */
const LEAST_PHASE = 1;

/**
 * A quick estimate of what the edges do to the gain in the scan plane: Keller's first-order diffraction at two half
 * planes, |1 − Σ exp(−j(kt·d + π/4)) / (2·√(π·kt·d))|². kt is in rad/mm, and each d is from the slot to an edge.
 */
export function diffractedRays(kt: number, distancesMm: readonly number[]): number {
  const field = distancesMm.reduce((total, distanceMm) => {
    const phase = Math.max(LEAST_PHASE, kt * distanceMm);
    return sub(total, scale(phasor(-phase - Math.PI / 4), 1 / (2 * Math.sqrt(Math.PI * phase))));
  }, complex(1));
  return abs2(field);
}
