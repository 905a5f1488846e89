/** A study as its author writes it. docs/studies.md explains each field. */

import type { Metric } from '../analysis/Metric.js';
import type { Optimizer } from '../optimize/types.js';

/** A number with its unit, such as '23 mm', '8 GHz' or '60 deg'. */
export type Quantity = string;

export interface Range<T> {
  readonly min: T;
  readonly max: T;
  readonly step?: T;
}

export type Choice<T> = T | { readonly oneOf: readonly T[] };
export type Free<T> = Choice<T | Range<T>>;

/** A length that may vary along the antenna: through the listed values, or through `knots` free ones. */
export type Varying = Choice<
  | Quantity
  | Range<Quantity>
  | { readonly min: Quantity; readonly max: Quantity; readonly knots: number }
  | { readonly profile: readonly Free<Quantity>[]; readonly steps?: boolean }
>;

/** Keeps to the material's stock thicknesses, as does the thickness 'stock'. */
interface StockRange {
  readonly min: Quantity;
  readonly max: Quantity;
  readonly stock: boolean;
}

export interface CoverLayerSpec {
  readonly thickness: Free<Quantity> | StockRange;
  readonly eps?: Free<number>;
  readonly mu?: Free<number>;
  readonly tanDelta?: Free<number>;
  /** A name from the catalogue or from `materials`; 'any' searches them all. */
  readonly material?: Choice<string>;
}

export interface FillLayerSpec extends Omit<CoverLayerSpec, 'thickness'> {
  readonly thickness: Varying | StockRange;
  /** The wall that the layer stacks from; 'far' by default. */
  readonly side?: Choice<'slot' | 'far'>;
}

/** A row of slots in the broad wall: a `layout` with its sizes, or a `direction` and a `list`. */
interface SlotsSpec {
  /** Of the slotted wall; infinitely thin if absent. */
  readonly thickness?: Free<Quantity>;
  readonly width?: Free<Quantity>;
  readonly ends?: 'square' | 'round';
  readonly layout?: 'alternating' | 'pairs' | 'serpentine';
  /** Of slots, or of pairs. */
  readonly count?: Free<number>;
  readonly length?: Varying;
  readonly pitch?: Varying;
  /** From the centre line to an alternating slot's centre. */
  readonly displacement?: Varying;
  /** Between the centres of a pair's slots; and the second's length less the first's. */
  readonly spacing?: Varying;
  readonly difference?: Varying;
  /** A serpentine's straight length; and from the tip of the wall between two runs to the end wall, which is chosen if absent. */
  readonly run?: Varying;
  readonly bend?: Varying;
  /** The metal between two milled guides. */
  readonly wall?: Quantity;
  /** One for each slot: on the other side of the centre line, and `shift` toward the load from the slot's centre. */
  readonly posts?: { readonly diameter: Varying; readonly displacement: Varying; readonly shift: Varying };
  readonly direction?: 'along' | 'across';
  /** `offset` is from the wall's edge to the slot's centre; centred if absent. */
  readonly list?: readonly {
    readonly position: Free<Quantity>;
    readonly offset?: Free<Quantity>;
    readonly length: Free<Quantity>;
    readonly width?: Free<Quantity>;
  }[];
}

/** A substrate-integrated waveguide (SIW). */
interface BoardSpec {
  /** A name, or one with a lot's measured values in the band. */
  readonly laminate: Choice<string> | { readonly material: string; readonly eps?: number; readonly tanDelta?: number };
  readonly thickness: Free<Quantity> | StockRange;
  readonly copper?: Quantity;
  /** RMS. */
  readonly roughness?: Quantity;
  /** Between the centres of the two rows of vias. */
  readonly width: Free<Quantity>;
  /** `diameter` is the drilled hole, and `oversize` what the board house adds to the drill file's size. */
  readonly vias: { readonly diameter: Free<Quantity>; readonly pitch: Free<Quantity>; readonly oversize?: Quantity };
  readonly finish?: 'silver' | 'OSP' | 'ENIG';
  /** By default, a connector that suits the band. */
  readonly launch?: 'none' | { readonly connector: string };
  /** The least that the board house makes. */
  readonly rules?: { readonly [Rule in 'gap' | 'drill' | 'web' | 'slotToVia' | 'edge']?: Quantity };
}

export interface AntennaSpec {
  /** In place of `guide`, `fill`, `metal` and the wall's thickness. */
  readonly board?: BoardSpec;
  readonly guide?: Choice<string | { readonly width: Varying; readonly height: Free<Quantity> }>;
  /** In place of `slot`. */
  readonly slots?: SlotsSpec;
  /** Rows side by side, with a divider at each end. */
  readonly array?: { readonly count: number; readonly taper?: 'uniform' | Quantity };
  /** At a row's far end. A short's distance is from the centre of the last slot. */
  readonly load?: 'matched' | { readonly reflection: Quantity } | { readonly short: Free<Quantity> };
  readonly slot?: Choice<{
    readonly width: Varying;
    /** From the wall's edge to the slot's centre; centred if absent. */
    readonly offset?: Varying;
    readonly wall?: Choice<'narrow' | 'broad'>;
    /** Of the slotted wall; infinitely thin if absent. */
    readonly thickness?: Free<Quantity>;
    /** A dielectric in the slot; air if absent. */
    readonly plug?: Choice<string | Pick<CoverLayerSpec, 'material' | 'eps' | 'tanDelta'>>;
    /** Over this length, back from where the slot closes: a material in the plug's place, or more loss in the plug. */
    readonly absorber?: {
      readonly length: Free<Quantity>;
      readonly material?: Choice<string>;
      readonly conductivity?: Free<Quantity>;
      readonly tanDelta?: Free<number>;
    };
  }>;
  readonly fill?: Choice<FillLayerSpec | readonly Choice<FillLayerSpec>[]>;
  readonly cover?: Choice<CoverLayerSpec | readonly Choice<CoverLayerSpec>[]>;
  readonly length?: Free<Quantity>;
  /** Closed guide before and after `length`, in which the fill grows from nothing. */
  readonly leadIn?: Free<Quantity>;
  /** The standard guide at both ends, such as 'WR-90'. The transitions go from its size to the antenna's. */
  readonly ports?: Choice<string>;
  /** The slotted face and its cover, centred on the guide; infinite if absent. */
  readonly groundPlane?: { readonly width: Free<Quantity> };
  /** For a milled antenna: the least metal between two openings, and the least thickness of the slotted wall. */
  readonly rules?: { readonly web?: Quantity; readonly wall?: Quantity };
  /** A metal's name or a conductivity such as '5.8e7 S/m'; perfect walls if absent. */
  readonly metal?: Choice<string>;
}

export interface ScanSpec {
  readonly from?: Quantity;
  readonly to?: Quantity;
  /** 'ends' (the default) holds the two end angles, and 'linear' the straight line between them. 'span' asks only that the beam reach both. */
  readonly law?: 'ends' | 'linear' | 'span';
  /** Instead of `from` and `to`: angles to hold at these frequencies. */
  readonly table?: readonly { readonly frequency: Quantity; readonly angle: Quantity }[];
  /** Which angle is held: the mode's arccos(β/k0), or the pattern's peak. By default the peak if anything varies. */
  readonly of?: 'mode' | 'pattern';
  readonly measuredFrom?: 'axis' | 'broadside';
  readonly tolerance?: Quantity;
}

/** ± values, read as three standard deviations: a quantity, a number, or a share such as '2 %'. */
export interface LayerTolerance {
  readonly thickness?: Quantity;
  readonly eps?: number | string;
}

export interface TolerancesSpec {
  /** Each replaces a board house's usual one. */
  readonly board?: LayerTolerance & {
    readonly [Value in
      | 'etching'
      | 'holePosition'
      | 'registration'
      | 'viaDiameter'
      | 'roughness'
      | 'eachSlot']?: Quantity;
  };
  readonly guide?: { readonly width?: Quantity; readonly height?: Quantity };
  readonly slot?: {
    readonly width?: Quantity;
    readonly offset?: Quantity;
    readonly thickness?: Quantity;
    readonly plug?: Pick<LayerTolerance, 'eps'>;
    /** As a share of the loss, such as '20 %'. */
    readonly absorber?: { readonly loss?: number | string };
  };
  /** Common to all slots of a row, or under `each` every slot's own. */
  readonly slots?: { readonly [Size in 'length' | 'width' | 'offset' | 'thickness']?: Quantity } & {
    readonly posts?: { readonly diameter?: Quantity; readonly displacement?: Quantity };
    readonly each?: { readonly [Size in 'length' | 'width' | 'offset' | 'position']?: Quantity };
  };
  readonly fill?: LayerTolerance | readonly LayerTolerance[];
  readonly cover?: LayerTolerance | readonly LayerTolerance[];
  readonly length?: Quantity;
  /** Monte Carlo samples for the yield. */
  readonly samples?: number;
}

export interface MaterialSpec {
  readonly eps: number;
  readonly mu?: number;
  readonly tanDelta?: number;
  /** The magnetic loss tangent, which only an absorber may have. */
  readonly muTanDelta?: number;
  readonly stock?: readonly Quantity[];
}

export interface Study {
  readonly name?: string;
  readonly description?: string;
  readonly antenna: AntennaSpec;
  /** Such as '8 to 11 GHz', or one frequency. */
  readonly band: Quantity | { readonly from: Quantity; readonly to: Quantity; readonly points?: number };
  readonly model?: 'full-wave' | 'uniform';
  readonly scan?: ScanSpec;
  readonly limits?: Readonly<Record<string, { readonly min?: number | Quantity; readonly max?: number | Quantity }>>;
  readonly minimize?: string | readonly string[];
  readonly maximize?: string | readonly string[];
  readonly metrics?: Readonly<Record<string, Metric>>;
  readonly materials?: Readonly<Record<string, MaterialSpec>>;
  readonly tolerances?: TolerancesSpec;
  /** What a fit found: by how much each value comes out larger than it is drawn, by its path. Sizes are in mm. */
  readonly asBuilt?: Readonly<Record<string, number>>;
  /** A fixed antenna, such as a result's, from which the search starts. */
  readonly start?: AntennaSpec;
  readonly optimizer?: string | Optimizer;
  /** The most design evaluations to make. */
  readonly budget?: number;
  readonly seed?: number;
  /** For `synth sweep`: the grid's size along each range without a step, and whether to plot patterns and to give gain, side lobes, S11 and yield. */
  readonly sweep?: { readonly points?: number; readonly patterns?: boolean; readonly figures?: boolean };
}

/** A study whose scan is text, such as '60 deg to 30 deg'. */
export type BriefStudy = Omit<Study, 'scan'> & { readonly scan: string };
