/** From a design and its measurements to an ordinary result of the antenna as built. */

import { bisectCenter, sum } from 'd3-array';
import { Matrix } from 'ml-matrix';
import type { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { DEGREE, decibels } from '../../antenna/radiation/Radiation.js';
import { ascending } from '../../numerics/ascending.js';
import { evenlyPicked } from '../../numerics/evenlyPicked.js';
import { linspace } from '../../numerics/linspace.js';
import { InputError } from '../../study/InputError.js';
import type { MeasuredBeam } from '../../study/measured/readBeams.js';
import type { Study } from '../../study/types.js';
import { wholeAntennaOf } from '../assess/wholeAntennaOf.js';
import { planStudy } from '../plan/planStudy.js';
import type { Result } from '../result/Result.js';
import { beamsOf, steeringOf } from '../result/steeringOf.js';
import { runPlan } from '../search/runPlan.js';
import { asBuilt } from '../yield/samples.js';
import { BuildModel, PRIOR_SIGMAS, predictionOf } from './BuildModel.js';
import type { Estimate } from './estimate.js';
import { estimate, STEPS } from './estimate.js';
import type { MeasuredFile } from './evidenceOf.js';
import { evidenceOf } from './evidenceOf.js';
import type { Curve, Fit, FitCurves, FittedParameter } from './Fit.js';

/** In a prior's deviations, and in degrees: what the model's own error leaves uncertain, however good the data. */
const MODEL_ERROR = { share: 0.05, beamDeg: 0.03 };
/** Two values whose errors are correlated more than this are not told apart. */
const CONFUSED = 0.8;
/** A misfit this many times the allowed, or an error of this many tolerances, is no longer this design. */
const OTHER_ANTENNA = { misfit: 2, tolerances: 6 };
/** The data must narrow the beam's uncertainty to this share of what the tolerances leave. */
const MOST_LEFT = 0.6;
const BEAM_POINTS = 9;
const MOST_PATTERNS = 3;

function parametersOf(model: BuildModel, { x, covariance }: Estimate): FittedParameter[] {
  const errors = model.errorsAt(x);
  const correlation = (i: number, j: number): number =>
    covariance.get(i, j) / Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
  return model.dimensions.map(({ path, unit, value, tolerance }, i) => {
    // Etching and registration have no size of their own.
    const nominal = /^board\.(etching|registration)$/.test(path) ? 0 : value;
    return {
      path,
      unit,
      nominal,
      value: nominal + errors[path],
      uncertainty: (Math.hypot(Math.sqrt(covariance.get(i, i)), MODEL_ERROR.share) * tolerance) / PRIOR_SIGMAS,
      tolerance,
      outsideTolerance: Math.abs(errors[path]) > tolerance,
      confusedWith: model.dimensions.flatMap((other, j) =>
        j !== i && Math.abs(correlation(i, j)) > CONFUSED ? [other.path] : [],
      ),
    };
  });
}

function beamCurves(
  beams: readonly MeasuredBeam[],
  frequenciesGHz: readonly number[],
  wholes: readonly WholeAntenna[],
): FitCurves[] {
  const [designed, fitted] = wholes.map(
    (whole): Curve =>
      frequenciesGHz.map((frequencyGHz) => [
        frequencyGHz,
        whole.responseAt(frequencyGHz)?.beam?.peakFromAxisDeg ?? null,
      ]),
  );
  const cuts = evenlyPicked(
    beams.filter(({ cut }) => cut),
    MOST_PATTERNS,
  ).map(({ frequencyGHz, cut = [] }) => {
    const [before, after] = wholes.map((whole): Curve => {
      const response = whole.responseAt(frequencyGHz);
      const lobes = response?.lobes;
      return lobes
        ? linspace(0, 180, 361).map((angleDeg) => [
            angleDeg,
            decibels(response.farField().gain(angleDeg * DEGREE) / lobes.peak),
          ])
        : [];
    });
    return { name: 'pattern', frequencyGHz, measured: evenlyPicked(cut, 721), designed: before, fitted: after };
  });
  return [
    { name: 'beam', measured: beams.map((beam) => [beam.frequencyGHz, beam.peakFromAxisDeg]), designed, fitted },
    ...cuts,
  ];
}

/** `study` is the design's, with every value fixed. Throws an InputError if it or a file is at fault. */
export async function fitMeasurement(
  study: Study,
  files: readonly MeasuredFile[],
  onProgress?: (done: number, total: number) => void,
): Promise<Result> {
  if (files.length === 0)
    throw new InputError('a fit needs a measurement: a Touchstone file, a pattern cut, or a table of beam angles.');
  const plan = planStudy({ ...study, asBuilt: undefined });
  const { points } = plan.band;
  const { antenna } = plan.space.at([]);
  const designed = wholeAntennaOf(plan, antenna, 'standard');
  if (!designed?.solver)
    throw new InputError("the design has no full-wave solution to fit. It needs a length, and the model 'full-wave'.");
  const { evidence, beams } = evidenceOf(files, designed, points);
  const model = new BuildModel(antenna, plan);
  let done = 0;
  const found = await estimate(model, evidence, async () => {
    onProgress?.(done++, STEPS.magnitudes + STEPS.complex + 1);
    await new Promise((resolve) => setTimeout(resolve));
  });

  const built = model.wholeAt(found.x);
  const [before, after] = [designed, built].map((whole) => evidence.map((one) => one.compare(predictionOf(whole))));
  const beamGHz = ascending(linspace(points[0], points[points.length - 1], BEAM_POINTS));
  const gradients = new Matrix(
    model.gradientsAt(found.x, (predict) => beamGHz.map((frequencyGHz) => predict(frequencyGHz).peakFromAxisDeg)),
  );
  const [prior, left] = [gradients, found.covariance.mmul(gradients)].map((weighed) =>
    gradients.transpose().mmul(weighed).diag().map(Math.sqrt),
  );
  const misfit = Math.max(...after.map((one) => one.misfit));
  const isOther =
    misfit > OTHER_ANTENNA.misfit || found.x.some((value) => Math.abs(value) > OTHER_ANTENNA.tolerances * PRIOR_SIGMAS);
  const fit: Fit = {
    verdict: isOther
      ? 'other-antenna'
      : !(misfit <= 1)
        ? 'poor'
        : sum(left) > MOST_LEFT * sum(prior)
          ? 'uninformative'
          : 'good',
    files: files.map(({ name }) => name),
    parameters: parametersOf(model, found),
    ports: after[0].ports ?? [],
    residual: { before: before[0].rms, after: after[0].rms },
    curves: [...after[0].curves(predictionOf(designed)), ...beamCurves(beams, beamGHz, [designed, built])],
  };

  // One antenna that exists has no yield.
  const builtPlan = planStudy({ ...study, asBuilt: model.errorsAt(found.x) });
  const result = await runPlan({
    ...builtPlan,
    limits: asBuilt(plan).limits,
    tolerances: undefined,
    leastYield: undefined,
  });
  const steering = steeringOf(beamsOf(result)).map((row) => ({
    ...row,
    uncertaintyDeg: Math.hypot(left[bisectCenter(beamGHz, row.frequencyGHz)], MODEL_ERROR.beamDeg),
  }));
  return JSON.parse(JSON.stringify({ ...result, steering, fit }));
}
