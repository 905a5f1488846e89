/**
 * Walls of finite conductivity, as a first-order change of the closed guide's dominant mode (Collin, Field Theory of
 * Guided Waves, the power-loss method). It is written for ζ², which stays finite through cut-off.
 */

import { type Complex, complex } from '../numerics/complex.js';
import { gaussNodes } from '../numerics/gaussLegendre.js';
import { type CrossSection, type Layer, surfaceResistance } from './crossSection.js';
import { closedDominantMode } from './modes/closedGuide.js';

/** The field f (E_x of a TE mode, H of a TM one) and its flux f′/m, m being μ or ε. */
interface State {
  readonly field: number;
  readonly flux: number;
}

function advance({ field, flux }: State, squaredWavenumber: number, m: number, depth: number): State {
  const g = Math.sqrt(Math.abs(squaredWavenumber)) + 1e-150;
  const cos = squaredWavenumber > 0 ? Math.cos(g * depth) : Math.cosh(g * depth);
  const sinOverG = (squaredWavenumber > 0 ? Math.sin(g * depth) : Math.sinh(g * depth)) / g;
  return { field: field * cos + flux * m * sinOverG, flux: flux * cos - (field * squaredWavenumber * sinOverG) / m };
}

/** Layers ordered so that the field grows along them, which keeps the shooting stable. */
function towardDensest(fill: readonly Layer[]): readonly Layer[] {
  const depthBefore = (layers: readonly Layer[]): number => {
    const most = Math.max(...layers.map(({ eps, mu }) => eps * mu));
    const index = layers.findIndex(({ eps, mu }) => eps * mu === most);
    return layers.slice(0, index).reduce((sum, layer) => sum + layer.thicknessMm, 0);
  };
  const reversed = fill.toReversed();
  return depthBefore(fill) >= depthBefore(reversed) ? fill : reversed;
}

/**
 * The change of s = ζ²/k0² at k0 (rad/mm). The surface reactance equals the resistance, so β rises by as much as α.
 * `closedS` is that mode's s, if it is known.
 */
export function wallLossShift(section: CrossSection, k0: number, closedS?: number): Complex {
  if (section.conductivity === undefined) return complex(0);
  const resistance = surfaceResistance(section, k0);
  const te = section.wall === 'narrow';
  const span = section.wallMm * k0;
  const kx2 = te ? 0 : (Math.PI / span) ** 2;
  const kt2 = (closedS ?? closedDominantMode(section, k0)) + kx2;

  let state: State = te ? { field: 0, flux: 1 } : { field: 1, flux: 0 };
  let carried = 0;
  let sideWalls = 0;
  for (const { thicknessMm, eps, mu } of towardDensest(section.fill)) {
    const [m, t, g2] = [te ? mu : eps, thicknessMm * k0, eps * mu - kt2];
    for (const { at: depth, weight } of gaussNodes(0, t, Math.min(200, 6 + Math.ceil(t * Math.sqrt(Math.abs(g2)))))) {
      const { field, flux } = advance(state, g2, m, depth);
      carried += (weight * field * field) / m;
      sideWalls +=
        2 * weight * (te ? flux * flux + (kt2 * field * field) / (mu * mu) : (2 * kx2 * field * field) / kt2);
    }
    state = advance(state, g2, m, t);
  }
  const endWalls = span * (1 + (te ? state.flux : state.field) ** 2);
  const twoBetaAlpha = (resistance * (endWalls + sideWalls)) / (span * carried);
  return complex(twoBetaAlpha, -twoBetaAlpha);
}
