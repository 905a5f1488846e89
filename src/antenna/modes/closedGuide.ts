/** Modes of the guide with its slot shorted and its losses left out. A mode of harmonic n has ζ² = kt² − (nπ/b)². */
import { bracketedRoot } from '../../numerics/bracketedRoot.js';
import { type CrossSection, wavenumber } from '../crossSection.js';
import { type Polarisation, type Stack, waveKt2, wavesAbove } from './layerModes.js';

const stackOf = (section: CrossSection): Stack => ({ layers: section.fill, end: 'metal' });

/** ζ²/k0² of the mode that is H10 in a hollow guide. k0 is in rad/mm. */
export function closedDominantMode(section: CrossSection, k0: number): number {
  if (section.wall === 'narrow') return waveKt2(stackOf(section), 'TE', k0, 0);
  return waveKt2(stackOf(section), 'TM', k0, 0) - (Math.PI / (section.wallMm * k0)) ** 2;
}

function secondModePropagates(section: CrossSection, frequencyGHz: number): boolean {
  const k0 = wavenumber(frequencyGHz);
  const waves = (polarisation: Polarisation, n: number): number =>
    wavesAbove(stackOf(section), polarisation, k0, ((n * Math.PI) / (section.wallMm * k0)) ** 2);
  const [te0, tm1] = [waves('TE', 0), waves('TM', 1)];
  const dominant = Math.min(1, section.wall === 'narrow' ? te0 : tm1);
  return te0 + tm1 + waves('TE', 1) + waves('TE', 2) + waves('TM', 2) > dominant;
}

/** The cut-off of the first mode besides the dominant one, if it lies below `highestGHz`. */
export function secondModeCutOffGHz(section: CrossSection, highestGHz: number): number | undefined {
  if (!secondModePropagates(section, highestGHz)) return undefined;
  let [low, high] = [0, highestGHz];
  while (high - low > 1e-7 * high) {
    const middle = (low + high) / 2;
    if (secondModePropagates(section, middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function dominantCutOffGHz(section: CrossSection): number {
  const s = (frequencyGHz: number): number => closedDominantMode(section, wavenumber(frequencyGHz));
  let high = 1;
  while (s(high) < 0) high *= 2;
  while (s(high / 2) > 0) high /= 2;
  return bracketedRoot(s, high / 2, high, 1e-9 * high);
}
