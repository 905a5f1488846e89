/** Where the input power goes. α is split by cause, and each part takes its share of 1 − exp(−2αL). */
import { clamp } from '../../numerics/clamp.js';
import { type CrossSection, isLossy, withoutLoss } from '../crossSection.js';
import { identifyMode } from '../modes/followRoot.js';
import { type Mode, zetaOf } from '../modes/Mode.js';
import { refineRoot } from '../modes/refineRoot.js';
import { surfaceWaves } from '../modes/surfaceWaves.js';
import { DispersionEquation } from '../spectral/DispersionEquation.js';
import { leakedPower } from './lengths.js';
import { SlotRadiator } from './SlotRadiator.js';

/** Shares of the input power; they add up to 1. */
export interface PowerBudget {
  readonly radiated: number;
  readonly surfaceWave: number;
  readonly dielectricHeat: number;
  readonly wallHeat: number;
  readonly load: number;
}

const variants = {
  fill: new WeakMap<DispersionEquation, DispersionEquation>(),
  cover: new WeakMap<DispersionEquation, DispersionEquation>(),
};

/** The same structure without the loss of one stack; kept, because a band's points share their equation. */
function lossless(equation: DispersionEquation, stack: 'fill' | 'cover'): DispersionEquation {
  let variant = variants[stack].get(equation);
  if (!variant) {
    const section: CrossSection = { ...equation.section, [stack]: withoutLoss(equation.section[stack]) };
    const waves = surfaceWaves(section.cover, equation.surfaceWaves.highestK0);
    variant = new DispersionEquation(section, equation.model, equation.resolution, waves);
    variants[stack].set(equation, variant);
  }
  return variant;
}

/** The α that remains when neither the walls nor the fill lose anything. */
function alphaThroughSlot({ equation, root }: Mode): number {
  if (!equation.section.fill.some(isLossy)) return -zetaOf(root.s).im;
  const variant = lossless(equation, 'fill');
  const near = refineRoot(variant, root.k0, 1, root.s, root, 0.3 * root.separation) ?? identifyMode(variant, root.k0);
  return near ? -zetaOf(near.s).im : Number.NaN;
}

/** Shares of the power through the slot that reach free space and the surface waves; the rest heats the cover. */
function outwardShares(
  { equation, root, point }: Mode,
  radiator: SlotRadiator,
): [radiated: number, surfaceWave: number] {
  const { cover } = equation.section;
  const beta = point.betaOverK0;
  const radiatedBy = (source: SlotRadiator): number => (beta < 1 ? source.radiatedPerLength(beta) : 0);
  if (point.regime === 'bound') return [0, 0];
  if (cover.length === 0) return [1, 0];
  const outward = radiator.outwardPerLength(beta);
  if (!(outward > 0)) return [0, 0];
  const radiated = clamp(radiatedBy(radiator) / outward, 0, 1);
  if (!cover.some(isLossy)) return [radiated, 1 - radiated];
  const ideal = new SlotRadiator(lossless(equation, 'cover'), root, radiator.field);
  return [radiated, clamp((ideal.outwardPerLength(beta) - radiatedBy(ideal)) / outward, 0, 1 - radiated)];
}

/** Null below cut-off, where α is reflection. */
export function powerBudget(mode: Mode, lengthMm: number, radiator: () => SlotRadiator): PowerBudget | null {
  const { point, root, equation } = mode;
  if (point.regime === 'cut-off') return null;
  const alpha = point.alphaOverK0;
  const lost = leakedPower(point, lengthMm);
  if (alpha === 0) return { radiated: 0, surfaceWave: 0, dielectricHeat: 0, wallHeat: 0, load: 1 };
  const { fill, cover, conductivity } = equation.section;
  const hasHeat = fill.some(isLossy) || cover.some(isLossy);
  const withPerfectWalls = conductivity === undefined ? alpha : Math.min(alpha, -zetaOf(root.s).im);
  const uncoupled = point.regime === 'non-radiating' && equation.model === 'uniform';
  const outward = uncoupled ? 0 : clamp(alphaThroughSlot(mode), 0, withPerfectWalls);
  if (Number.isNaN(outward)) return null;
  const [radiated, surfaceWave] = (outward > 0 ? outwardShares(mode, radiator()) : [0, 0]).map(
    (share) => share * outward,
  );
  const share = (part: number): number => (lost * Math.max(0, part)) / alpha;
  return {
    radiated: share(radiated),
    surfaceWave: share(surfaceWave),
    dielectricHeat: hasHeat ? share(withPerfectWalls - radiated - surfaceWave) : 0,
    wallHeat: share(alpha - withPerfectWalls),
    load: 1 - lost,
  };
}
