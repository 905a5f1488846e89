/** The figures to which a design is rounded before it is judged. */
import { dimensionsOf } from '../../analysis/dimensions.js';
import { wavenumber } from '../../antenna/crossSection.js';
import type { Candidate } from './candidate.js';
import type { Plan } from './Plan.js';
import { positionOf } from './positionOf.js';

/** To steps that a workshop can hold, or to this many significant figures. */
export type Rounding = 'shop' | number;
/** So many figures leave a number as it is. */
export const UNROUNDED = 17;

/** Steps to the shortest wavelength. At X band they are 10 µm, 1 µm and 0.1 mm. */
const STEPS = { across: 2000, untoleranced: 20_000, loose: 250 };
/** Rounding then moves a size by no more than 0.6 of its standard deviation. */
const STEPS_A_TOLERANCE = 2.5;
/** Sizes that act as a share of a wavelength, where the others act as a share of themselves. */
const LOOSE = /^(length|leadIn|groundPlane\.width|slot\.absorber\.length)$/;
/** Of an ε or a loss, which no supplier states more finely. */
const SHOP_FIGURES = 4;

/** The largest of 1, 2 and 5 times a power of ten that does not exceed the value. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return Number((power * ([5, 2].find((factor) => factor * power <= value * (1 + 1e-9)) ?? 1)).toPrecision(1));
}

const wavelengthOf = ({ band }: Plan): number => (2 * Math.PI) / wavenumber(band.points[band.points.length - 1]);

/** The coarsest step of a size in the cross-section, in mm. */
export const crossStepMm = (plan: Plan): number =>
  roundStep(wavelengthOf(plan) / (plan.tolerances ? STEPS.across : STEPS.untoleranced));

/** The step of each size of the design at x, in mm. */
function shopSteps(plan: Plan, x: readonly number[]): (path: string) => number {
  const dimensions = dimensionsOf(plan.space.at(x).antenna, plan.tolerances);
  const samePath = (a: string, b: string): boolean => a.replace('[0]', '') === b.replace('[0]', '');
  return (path) => {
    const coarsestMm = LOOSE.test(path) ? roundStep(wavelengthOf(plan) / STEPS.loose) : crossStepMm(plan);
    const tolerance = dimensions.find((dimension) => samePath(dimension.path, path))?.tolerance;
    return tolerance ? Math.min(coarsestMm, roundStep(tolerance / STEPS_A_TOLERANCE)) : coarsestMm;
  };
}

/** A plane as narrow as the guide allows must stay that wide. The allowance covers the error of `positionOf`. */
const wholeSteps = (steps: number, path: string): number =>
  path === 'groundPlane.width' ? Math.ceil(steps - 1e-5) : Math.round(steps);

export function roundedDesign(plan: Plan, x: readonly number[], rounding: Rounding): Candidate {
  if (rounding !== 'shop') return plan.space.at(x, rounding);
  const stepOf = shopSteps(plan, x);
  return plan.space.at(x, (value, path, unit) => {
    if (unit !== 'mm') return Number(value.toPrecision(SHOP_FIGURES));
    const stepMm = stepOf(path);
    return Number((wholeSteps(value / stepMm, path) * stepMm).toPrecision(12));
  });
}

/** For each variable, its positions at the shop's step to which it rounds, and at the one on either side. */
export function shopPositions(plan: Plan, x: readonly number[]): number[][] {
  const stepOf = shopSteps(plan, x);
  return plan.space.variables.map((variable, index) => {
    if (variable.levels > 0 || variable.unit !== 'mm' || !variable.isUsed(x)) return [x[index]];
    const path = variable.knot?.profile ?? variable.path;
    const stepMm = stepOf(path);
    const nearest = wholeSteps(Number(variable.valueAt(x)) / stepMm, path);
    return [...new Set([0, -1, 1].map((more) => positionOf(variable, index, x, (nearest + more) * stepMm)))];
  });
}
