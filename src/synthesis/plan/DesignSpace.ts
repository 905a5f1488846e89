/** Turns the free values of a study's antenna into variables on [0, 1], and points back into designs. */

import type { Antenna } from '../../analysis/Antenna.js';
import type { BuildErrors } from '../../analysis/asBuilt.js';
import { clamp } from '../../numerics/clamp.js';
import { levelAt } from '../../optimize/variables.js';
import { guideNamed } from '../../study/catalogue/guides.js';
import type { Material } from '../../study/catalogue/materials.js';
import { materialsFor, type Use } from '../../study/catalogue/materialsFor.js';
import { metalNamed } from '../../study/catalogue/metals.js';
import { CEILINGS } from '../../study/ceilings.js';
import { placed, refuse } from '../../study/InputError.js';
import type { ParsedStudy } from '../../study/input/schema.js';
import type { Candidate } from './candidate.js';
import { awayFromZero, candidateOf, unitOfKey } from './candidate.js';

type Point = readonly number[];
/** Rounds a continuous value. A knot has its profile's path. */
type Rounder = (value: number, path: string, unit: string) => number;
type Reader<T = unknown> = (x: Point, round?: Rounder) => T;
type Tree = Readonly<Record<string, unknown>>;

/** How a continuous range maps onto its variable. */
export type Spacing = 'even' | 'for search';

export interface Variable {
  /** As in the study, without 'antenna.'. */
  readonly path: string;
  readonly unit: string;
  /** 0 if continuous. */
  readonly levels: number;
  /** The bounds of a range; a `oneOf` has none. */
  readonly range?: readonly [number, number];
  /** For a value in a profile: the profile's path, and the value's place from 0 at the feed end to 1 at the load end. */
  readonly knot?: { readonly profile: string; readonly along: number };
  /** False where it belongs to an option of a `oneOf` that x does not choose. */
  isUsed(x: Point): boolean;
  valueAt(x: Point): number | string;
}

interface Place {
  readonly path: string;
  readonly key: string;
  readonly isUsed: (x: Point) => boolean;
  readonly knot?: Variable['knot'];
}

/** A range's steps at its top are at most this many times those at its bottom. */
const MOST_STRETCH = 10;

/** An optimiser stops a hair short of a bound. Within this share of the range, a rounded value is the bound. */
const AT_BOUND = 1e-5;

const toFigures =
  (figures: number): Rounder =>
  (value) =>
    Number(value.toPrecision(figures));
const TIDY = toFigures(12);

const isTree = (node: unknown): node is Tree => typeof node === 'object' && node !== null;
const fail = (place: Place, problem: string): never => refuse(`antenna.${place.path}`, problem);
const inside = (place: Place, key: string): Place => ({
  ...place,
  key,
  path: place.path ? `${place.path}.${key}` : key,
});

/** The designs that a search may choose among. */
export interface Space {
  readonly variables: readonly Variable[];
  /** A number for `rounding` is that many significant figures. */
  at(x: Point, rounding?: number | Rounder): Candidate;
}

/** The antenna in the middle of every range, for what all of a space's designs share. */
export const middleAntennaOf = (space: Space): Antenna => space.at(space.variables.map(() => 0.5)).antenna;

export class DesignSpace implements Space {
  readonly variables: Variable[] = [];
  private readonly read: Reader;

  constructor(
    antenna: ParsedStudy['antenna'],
    private readonly materials: readonly Material[],
    private readonly spacing: Spacing,
    private readonly bandGHz: readonly [number, number],
    private readonly errors?: BuildErrors,
  ) {
    this.read = this.compile(antenna, { path: '', key: '', isUsed: () => true });
    if (this.variables.length > CEILINGS.variables) {
      refuse(
        'antenna',
        `has ${this.variables.length} free values; the limit is ${CEILINGS.variables}. Fix some of them.`,
      );
    }
  }

  at(x: Point, rounding?: number | Rounder): Candidate {
    return candidateOf(
      this.read(x, typeof rounding === 'number' ? toFigures(rounding) : rounding),
      this.bandGHz,
      this.errors,
    );
  }

  private add(place: Place, levels: number, valueAt: Variable['valueAt'], range?: Variable['range']): void {
    this.variables.push({
      path: place.path,
      // A slot's `wall` is a word, and a rule's is a length.
      unit: place.path === 'slot.wall' ? '' : unitOfKey(place.key),
      levels,
      range,
      knot: place.knot,
      isUsed: place.isUsed,
      valueAt,
    });
  }

  private compile(node: unknown, place: Place): Reader {
    if (typeof node === 'string') return this.named(node, place);
    if (!isTree(node)) return () => node;
    if (Array.isArray(node)) {
      const readers = node.map((item, i) => this.compile(item, { ...place, path: `${place.path}[${i}]` }));
      return (x, round) => readers.map((read) => read(x, round));
    }
    if (Array.isArray(node.oneOf)) return this.choice(node.oneOf, place);
    if (Array.isArray(node.profile)) return this.profile(node.profile, node.steps as boolean | undefined, place);
    if ('knots' in node)
      return this.profile(new Array(node.knots).fill({ min: node.min, max: node.max }), undefined, place);
    if ('min' in node) return this.range(node as { min: number; max: number; step?: number }, place);
    if (place.key === 'board') return this.board(node, place);
    const isSubstance =
      ['fill', 'cover', 'plug'].includes(place.key) || (place.key === 'absorber' && node.material !== undefined);
    return isSubstance ? this.layer(node, place) : this.fields(node, place);
  }

  private profile(values: readonly unknown[], steps: boolean | undefined, place: Place): Reader {
    const readers = values.map((value, i) => {
      const along = steps || values.length === 1 ? (i + 0.5) / values.length : i / (values.length - 1);
      return this.compile(value, {
        ...place,
        path: `${place.path}.profile[${i}]`,
        knot: { profile: place.path, along },
      });
    });
    return (x, round) => ({ profile: readers.map((read) => read(x, round)), steps });
  }

  private fields(node: Tree, place: Place): Reader<Record<string, unknown>> {
    const readers = Object.entries(node)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, this.compile(value, inside(place, key))] as const);
    return (x, round) => {
      const values: Record<string, unknown> = {};
      for (const [key, read] of readers) values[key] = read(x, round);
      return values;
    };
  }

  private choice(options: readonly unknown[], place: Place): Reader {
    if (options.length === 1) return this.compile(options[0], place);
    const index = this.variables.length;
    const chosen = (x: Point): number => levelAt(x[index], options.length);
    const labels = options.map((option, i) => (isTree(option) ? `option ${i + 1}` : (option as number | string)));
    this.add(place, options.length, (x) => labels[chosen(x)]);
    const readers = options.map((option, i) =>
      this.compile(option, { ...place, isUsed: (x) => chosen(x) === i && place.isUsed(x) }),
    );
    return (x, round) => readers[chosen(x)](x, round);
  }

  private range({ min, max, step }: { min: number; max: number; step?: number }, place: Place): Reader<number> {
    if (min > max) fail(place, `min (${min}) is above max (${max}). Swap them.`);
    const levels = step === undefined ? 0 : Math.floor((max - min) / step + 1e-9) + 1;
    if (levels > CEILINGS.steps)
      fail(place, `the step gives ${levels} values; the limit is ${CEILINGS.steps}. Remove the step or enlarge it.`);
    if (min === max || levels === 1) return () => min;
    const index = this.variables.length;
    // Thickness and ε act as a product, and on logarithmic scales the designs that hold a scan lie nearly on a plane.
    const growth = this.spacing === 'even' || min < 0 ? 0 : Math.log(Math.min(max / min, MOST_STRETCH));
    const stretched = (t: number): number => (growth < 1e-6 ? t : Math.expm1(growth * t) / Math.expm1(growth));
    const unit = unitOfKey(place.key);
    const isConstant = place.key === 'eps' || place.key === 'mu';
    const read: Reader<number> = (x, round) => {
      const isAtBound = round !== undefined && Math.min(x[index], 1 - x[index]) < AT_BOUND;
      const exact =
        step === undefined
          ? min + (max - min) * (isAtBound ? Math.round(x[index]) : stretched(x[index]))
          : min + step * levelAt(x[index], levels);
      const rounder = step === undefined && !isAtBound ? round : TIDY;
      const value = clamp(rounder?.(exact, place.knot?.profile ?? place.path, unit) ?? exact, min, max);
      return isConstant ? awayFromZero(value) : value;
    };
    this.add(place, levels, (x) => read(x, TIDY), [min, max]);
    return read;
  }

  private named(name: string, place: Place): Reader {
    const value =
      place.key === 'guide' || place.key === 'ports'
        ? this.guide(name, place)
        : place.key === 'metal'
          ? metalNamed(name, `antenna.${place.path}`)
          : name;
    return () => value;
  }

  private guide(name: string, place: Place): Tree {
    const guide = guideNamed(name, `antenna.${place.path}`);
    return { name: guide.name, width: guide.widthMm, height: guide.heightMm };
  }

  private materialsNamed(node: unknown, use: Use, place: Place): Material[] {
    try {
      return materialsFor(use, (isTree(node) ? node.oneOf : [node]) as string[], this.materials);
    } catch (error) {
      throw placed(`antenna.${place.path}`, error);
    }
  }

  /** One of `values`, as an ordered variable. */
  private pick<T>(values: readonly T[], label: (value: T) => number | string, place: Place): Reader<T> {
    const index = this.variables.length;
    const read = (x: Point): T => values[values.length > 1 ? levelAt(x[index], values.length) : 0];
    if (values.length > 1) this.add(place, values.length, (x) => label(read(x)));
    return read;
  }

  /** A lot's values stand beside its material, as a layer's do. */
  private board(node: Tree, place: Place): Reader {
    const { laminate } = node;
    if (!isTree(laminate) || !('material' in laminate)) return this.layer(node, place, 'laminate');
    const { material, ...lot } = laminate;
    const read = this.layer({ ...node, laminate: material }, place, 'laminate');
    return (x, round) => {
      const board = read(x, round) as Tree;
      return { ...board, laminate: { material: board.laminate, ...lot } };
    };
  }

  /** `key` is the field that names its material. */
  private layer(node: Tree, place: Place, key = 'material'): Reader {
    const { [key]: names, thickness, ...rest } = node;
    const stock =
      isTree(thickness) && thickness.stock === true ? (thickness as { min: number; max: number }) : undefined;
    if (names === undefined) {
      if (rest.eps === undefined) fail(place, "needs eps or a material. Add, say, eps: 2.2 or material: 'PTFE'.");
      if (stock) fail(inside(place, 'thickness'), 'only a material has stock thicknesses. Name one, or give a length.');
      return this.fields(node, place);
    }
    const stockOf = (material: Material): number[] =>
      material.stockMm.filter((value) => !stock || (value >= stock.min - 1e-3 && value <= stock.max + 1e-3));
    if (stock && stock.min > stock.max)
      fail(inside(place, 'thickness'), `min (${stock.min}) is above max (${stock.max}). Swap them.`);
    const named = this.materialsNamed(names, key === 'laminate' ? 'fill' : (place.key as Use), inside(place, key));
    if (named.length > 1 && rest.eps !== undefined)
      fail(place, 'has one eps for several materials. Name one material, or remove eps.');
    const materials = stock ? named.filter((material) => stockOf(material).length > 0) : named;
    if (materials.length === 0) {
      fail(
        inside(place, 'thickness'),
        `no stock thickness lies in the range. ${named[0].name} comes in: ${named[0].stockMm.join(', ') || 'none'} (mm).`,
      );
    }
    const readMaterial = this.pick(materials, (material) => material.name, inside(place, key));
    const readRest = this.fields(stock ? rest : { ...rest, thickness }, place);
    if (!stock) return (x, round) => ({ [key]: readMaterial(x), ...readRest(x, round) });

    // One scale of thicknesses serves every material, so that a change of material keeps about the same sheet.
    const sheets = new Map(materials.map((material) => [material, stockOf(material)]));
    const scale = [...new Set([...sheets.values()].flat())].sort((a, b) => a - b);
    const readWanted = this.pick(scale, (value) => value, inside(place, 'thickness'));
    return (x, round) => {
      const [material, wanted] = [readMaterial(x), readWanted(x)];
      const nearest = (best: number, value: number): number =>
        Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best;
      return { [key]: material, ...readRest(x, round), thickness: (sheets.get(material) as number[]).reduce(nearest) };
    };
  }
}
