import type { Absorption, CrossSection, Layer } from '../antenna/crossSection.js';
import { clamp } from '../numerics/clamp.js';
import { type Antenna, middleSizes, openingOf, type Sizes, spanAndDepth } from './Antenna.js';
import { FIT_TOLERANCE_MM } from './FitRule.js';

const AIR = { eps: 1, mu: 1, tanDelta: 0 };

function addLayer(layers: Layer[], { eps, mu, tanDelta }: Omit<Layer, 'thicknessMm'>, thicknessMm: number): void {
  if (thicknessMm > FIT_TOLERANCE_MM) layers.push({ thicknessMm, eps, mu, tanDelta });
}

/** What the solver needs. A design that does not fit is squeezed until it does, so that a search sees no jump. */
export function crossSectionOf(
  antenna: Antenna,
  sizes: Sizes = middleSizes(antenna),
  absorber?: Absorption,
): CrossSection {
  const { wall } = antenna;
  const [wallMm, depthMm] = spanAndDepth(antenna, sizes);
  const slotWidthMm = Math.min(sizes.slotWidthMm, wallMm);
  const filledMm = sizes.fillMm.reduce((sum, thicknessMm) => sum + thicknessMm, 0);
  const squeeze = Math.min(1, depthMm / filledMm);
  const fill: Layer[] = [];
  const fromFarWall: Layer[] = [];
  const cover: Layer[] = [];
  for (let i = 0; i < antenna.fill.length; i++)
    addLayer(antenna.fill[i].side === 'slot' ? fill : fromFarWall, antenna.fill[i], sizes.fillMm[i] * squeeze);
  addLayer(fill, AIR, depthMm - filledMm);
  fill.push(...fromFarWall.reverse());
  for (const layer of antenna.cover) addLayer(cover, layer, layer.thicknessMm);
  const { eps, tanDelta } = openingOf(antenna).plug ?? AIR;
  const thicknessMm = wall.thicknessMm ?? 0;
  return {
    wall: wall.side,
    wallMm,
    slotWidthMm,
    slotCentreMm: clamp(sizes.slotOffsetMm, slotWidthMm / 2, wallMm - slotWidthMm / 2),
    fill,
    cover,
    channel: thicknessMm > FIT_TOLERANCE_MM ? { thicknessMm, eps, mu: 1, tanDelta } : undefined,
    absorber,
    conductivity: antenna.conductivity,
  };
}
