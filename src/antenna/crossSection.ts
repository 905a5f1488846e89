/** Symbols and equations are those of equations.md. Wavenumbers are in units of k0 unless a name says otherwise. */

export interface Layer {
  readonly thicknessMm: number;
  /** Relative permittivity; the lossy value is eps − j·|eps|·tanDelta. */
  readonly eps: number;
  readonly mu: number;
  readonly tanDelta: number;
}

/** A material at one frequency. Its permeability is mu·(1 − j·muTanDelta). */
export interface Constants {
  readonly eps: number;
  readonly tanDelta: number;
  readonly mu: number;
  readonly muTanDelta: number;
}

export interface Absorption {
  /** S/m */
  readonly conductivity?: number;
  readonly tanDelta?: number;
  /** Of a material that takes the plug's place, ascending in frequency. One row alone holds at every frequency. */
  readonly spectrum?: readonly (Constants & { readonly frequencyGHz?: number })[];
}

/** What fills the slot. */
export type Plug = Layer & Partial<Constants>;

export type Wall = 'narrow' | 'broad';
export type Model = 'full-wave' | 'uniform';

export interface CrossSection {
  readonly wall: Wall;
  /** b, the span of the slotted wall. */
  readonly wallMm: number;
  readonly slotWidthMm: number;
  /** x0, from the wall's edge. */
  readonly slotCentreMm: number;
  /** From the slot inward, air included. Every thickness is positive. */
  readonly fill: readonly Layer[];
  /** From the slot outward. Every thickness is positive. */
  readonly cover: readonly Layer[];
  /** The slot as a channel through the wall: the wall's thickness, and what fills the slot. Absent for a thin wall. */
  readonly channel?: Layer;
  /** More loss in the channel. It lies over a part of the slot, so only the finite slot has one. */
  readonly absorber?: Absorption;
  /** S/m. Absent for perfect walls. */
  readonly conductivity?: number;
}

/** A spread copy has a hidden class of its own, for which V8 would compile the solver again. This one has not. */
export function sectionWith(section: CrossSection, changes: Partial<CrossSection>): CrossSection {
  const { wall, wallMm, slotWidthMm, slotCentreMm, fill, cover, channel, absorber, conductivity } = {
    ...section,
    ...changes,
  };
  return { wall, wallMm, slotWidthMm, slotCentreMm, fill, cover, channel, absorber, conductivity };
}

const LIGHT_SPEED_MM_GHZ = 299.792458;

/** k0 in rad/mm. */
export const wavenumber = (frequencyGHz: number): number => (2 * Math.PI * frequencyGHz) / LIGHT_SPEED_MM_GHZ;

export const isCentred = ({ wallMm, slotCentreMm }: CrossSection): boolean =>
  Math.abs(2 * slotCentreMm - wallMm) < 1e-9 * wallMm;

export const isOrdinary = (layer: Layer): boolean => layer.eps > 0 && layer.mu > 0;
export const isLossy = (layer: Layer): boolean => layer.tanDelta > 0;
export const losslessLayer = ({ thicknessMm, eps, mu }: Layer): Layer => ({ thicknessMm, eps, mu, tanDelta: 0 });
export const withoutLoss = (layers: readonly Layer[]): Layer[] => layers.map(losslessLayer);
export const thicknessOf = (layers: readonly Layer[]): number =>
  layers.reduce((sum, layer) => sum + layer.thicknessMm, 0);

/** The guide's height, across which the dominant mode's electric field runs. */
export const heightOf = ({ wall, wallMm, fill }: CrossSection): number =>
  wall === 'narrow' ? wallMm : thicknessOf(fill);

/** The largest |εμ| among the layers and free space. */
export const densest = (layers: readonly Pick<Layer, 'eps' | 'mu'>[]): number =>
  layers.reduce((most, { eps, mu }) => Math.max(most, Math.abs(eps * mu)), 1);

/** Whether any dielectric turns power into heat. */
export const hasLossyDielectric = ({ fill, cover, channel }: CrossSection): boolean =>
  fill.some(isLossy) || cover.some(isLossy) || (channel !== undefined && isLossy(channel));

export const FREE_SPACE_OHMS = 376.730313;

/** The walls' surface resistance over free space's impedance. */
export const surfaceResistance = ({ conductivity }: Pick<CrossSection, 'conductivity'>, k0: number): number =>
  conductivity === undefined ? 0 : Math.sqrt((1000 * k0 * FREE_SPACE_OHMS) / (2 * conductivity)) / FREE_SPACE_OHMS;

/** Between two rows each constant is linear in frequency, and beyond the last it is held. */
export function constantsAt(spectrum: NonNullable<Absorption['spectrum']>, frequencyGHz: number): Constants {
  const next = spectrum.findIndex((row) => (row.frequencyGHz ?? 0) > frequencyGHz);
  const above = spectrum[next < 0 ? spectrum.length - 1 : next];
  const below = next > 0 ? spectrum[next - 1] : above;
  const [fromGHz = 0, toGHz = 0] = [below.frequencyGHz, above.frequencyGHz];
  const share = below === above ? 0 : (frequencyGHz - fromGHz) / (toGHz - fromGHz);
  const at = (key: keyof Constants): number => below[key] + share * (above[key] - below[key]);
  return { eps: at('eps'), tanDelta: at('tanDelta'), mu: at('mu'), muTanDelta: at('muTanDelta') };
}

/** The absorber with every loss multiplied by `factor`. */
export function withLossTimes<Absorber extends Absorption>(absorber: Absorber, factor: number): Absorber {
  const { conductivity, tanDelta, spectrum } = absorber;
  return {
    ...absorber,
    conductivity: conductivity && factor * conductivity,
    tanDelta: tanDelta && factor * tanDelta,
    spectrum: spectrum?.map((row) => ({
      ...row,
      tanDelta: factor * row.tanDelta,
      muTanDelta: factor * row.muTanDelta,
    })),
  };
}

/** What fills the channel at this wavenumber (rad/mm), with its absorber. */
export function plugAt({ channel, absorber }: CrossSection, k0: number): Plug | undefined {
  if (!channel || !absorber) return channel;
  const plug = absorber.spectrum ? { ...channel, ...constantsAt(absorber.spectrum, k0 / wavenumber(1)) } : channel;
  const conduction = ((absorber.conductivity ?? 0) * FREE_SPACE_OHMS) / (1000 * k0 * plug.eps);
  return { ...plug, tanDelta: plug.tanDelta + (absorber.tanDelta ?? 0) + conduction };
}
