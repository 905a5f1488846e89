/**
 * Guided waves of lossless layers with positive ε and μ, by Sturm–Liouville theory: the Prüfer phase of the field
 * falls steadily with kt² and passes a multiple of π at each wave, so none is missed.
 */
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { densest, type Layer } from '../crossSection.js';

export type Polarisation = 'TE' | 'TM';

/** Layers from a metal wall to a second wall or to free space. */
export interface Stack {
  readonly layers: readonly Layer[];
  readonly end: 'metal' | 'free space';
}

/** The phase of (f, f′/m), m being μ or ε, less that which the far end asks for: wave i has the value i·π. */
function excessPhase({ layers, end }: Stack, polarisation: Polarisation, k0: number, kt2: number): number {
  const te = polarisation === 'TE';
  let turns = 0;
  let field = te ? 0 : 1;
  let flux = te ? 1 : 0;
  for (const { thicknessMm, eps, mu } of layers) {
    const m = te ? mu : eps;
    const t = thicknessMm * k0;
    const g = Math.sqrt(Math.abs(eps * mu - kt2)) + 1e-150;
    if (eps * mu > kt2) {
      const phase = Math.atan2(field, (flux * m) / g) + g * t;
      const whole = Math.floor(phase / Math.PI);
      turns += whole;
      field = Math.abs(Math.sin(phase - whole * Math.PI));
      flux = (g / m) * Math.cos(phase - whole * Math.PI);
    } else {
      const tanh = Math.tanh(g * t);
      const next = field + (flux * m * tanh) / g;
      flux += (field * g * tanh) / m;
      field = Math.abs(next);
      if (next < 0) {
        turns++;
        flux = -flux;
      }
    }
  }
  const wanted = end === 'metal' ? (te ? Math.PI : Math.PI / 2) : Math.atan2(1, -Math.sqrt(kt2 - 1));
  return turns * Math.PI + Math.atan2(field, flux) - wanted;
}

/** How many waves have a larger kt². k0 is in rad/mm. */
export function wavesAbove(stack: Stack, polarisation: Polarisation, k0: number, kt2: number): number {
  return Math.max(0, Math.ceil(excessPhase(stack, polarisation, k0, kt2) / Math.PI - 1e-12));
}

/** kt² of wave `index`, counted from the slowest. */
export function waveKt2(stack: Stack, polarisation: Polarisation, k0: number, index: number): number {
  const excess = (kt2: number): number => excessPhase(stack, polarisation, k0, kt2) - index * Math.PI;
  let lowest = stack.end === 'metal' ? 0 : 1;
  for (let step = 1; stack.end === 'metal' && excess(lowest) < 0; step *= 4) lowest = -step;
  const highest = densest(stack.layers) * (1 + 1e-9);
  return bracketedRoot(excess, lowest, highest, 1e-12 * (highest - lowest));
}
