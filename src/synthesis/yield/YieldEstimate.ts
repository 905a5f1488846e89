/** The share of a checked design's Monte Carlo samples that meet its targets. Each error is normal, and independent of the others. */

import { range } from 'd3-array';
import { isLongSlot } from '../../analysis/Antenna.js';
import type { Dimension } from '../../analysis/Dimension.js';
import { rippleGHz } from '../../analysis/fineBand.js';
import { geometryOf } from '../../analysis/Geometry.js';
import { once } from '../../numerics/memoize.js';
import { wilsonInterval } from '../../numerics/wilsonInterval.js';
import type { Problem } from '../../optimize/types.js';
import type { Assessment } from '../assess/Assessment.js';
import { assessAt } from '../assess/assessOver.js';
import type { Plan } from '../plan/Plan.js';
import type { Yield } from '../result/Result.js';
import { LinearSamples, passes, shareMeeting, targetsAmong } from './LinearSamples.js';
import type { Worst } from './modelCheck.js';
import { corrected, modelUncertainty, samplesToCheck } from './modelCheck.js';
import { tellingFrequencies, thoroughFrequencies } from './sampleBands.js';
import type { Errors, SampleStage } from './samples.js';
import { asBuilt, drawErrors, tolerancedOf } from './samples.js';
import { toleranceAdvice } from './toleranceAdvice.js';
import { withoutFlanks } from './withoutFlanks.js';

/** Samples by default: solved on the mode, and modelled on the full-wave solution. */
const SAMPLES = { mode: 1000, modelled: 2000 };
/** A study that asks for no more samples than this has each one solved. */
const MOST_SOLVED = 200;
/** Where the model fails, samples are solved in batches until their interval lies on one side of the limit. */
const SOLVED = { batch: 100, most: 400 };
/** The model fails if its check moves the yield by more than the first, or leaves it uncertain by more than the second. */
const MODEL = { mostCorrection: 0.05, mostUncertainty: 0.04, mostRounds: 3 };

function widened(estimate: Yield, uncertainty: number): Yield {
  const [low, high] = estimate.interval.map((end) => Math.hypot(end - estimate.share, uncertainty));
  return { ...estimate, interval: [Math.max(0, estimate.share - low), Math.min(1, estimate.share + high)] };
}

export class YieldEstimate {
  private readonly dimensions: readonly Dimension[];
  private readonly errors: readonly Errors[];

  private constructor(
    private readonly plan: Plan,
    private readonly assessment: Assessment,
    /** The samples at some frequencies, as a problem. */
    private readonly samplesAt: (frequenciesGHz: readonly number[]) => Problem,
    readonly model: LinearSamples,
  ) {
    const count = plan.tolerances?.samples ?? (assessment.needsFullWave ? SAMPLES.modelled : SAMPLES.mode);
    this.dimensions = tolerancedOf(plan, assessment.antenna);
    // Each design has samples of its own, so no search can fit itself to them.
    const purpose = `yield ${JSON.stringify(geometryOf(assessment.antenna))}`;
    this.errors = drawErrors(plan.seed, purpose, count, this.dimensions.length);
  }

  /** `problemOf` gives the samples' problem, shared among threads if there are any. One that `isRough` serves a forecast alone. */
  static async of(
    plan: Plan,
    design: SampleStage['design'],
    assessment: Assessment,
    problemOf: (stage: SampleStage) => Problem,
    isRough = false,
  ): Promise<YieldEstimate> {
    const tellingGHz = tellingFrequencies(plan, assessment);
    const { constraints } = assessAt(asBuilt(plan), assessment.design, tellingGHz, 'checked', assessment.whole);
    const targets = targetsAmong(constraints);
    const { needsFullWave, whole } = assessment;
    // A long slot's model rests on the crests of its ripples. A row's are too sharp for the final check to have found each.
    const solver = needsFullWave && whole && isLongSlot(whole.antenna) ? whole.solver : undefined;
    const gradientsOf = solver && !isRough ? 'standard' : 'search';
    const samplesAt = (frequenciesGHz: readonly number[]): Problem =>
      problemOf({ design, frequenciesGHz, targets, gradientsOf });
    const model = await LinearSamples.of(samplesAt(tellingGHz), constraints);
    return new YieldEstimate(plan, assessment, samplesAt, solver ? withoutFlanks(model, rippleGHz(solver) / 2) : model);
  }

  /** By the model alone, which is quick but unchecked. */
  get forecast(): number {
    return shareMeeting(this.errors.map((errors) => this.model.worstOf(errors)));
  }

  readonly confirmed: () => Promise<Yield> = once(async () => {
    const { plan, assessment, errors, model } = this;
    if (!assessment.needsFullWave || errors.length <= MOST_SOLVED) return this.tally(await this.solved(errors));
    return (model.targets.length > 0 && (await this.checkedModel())) || this.solvedUntilDecided(plan.leastYield);
  });

  /** Undefined if the model fails its check. One that is only uncertain gets further rounds, which cost far less than doing without it. */
  private async checkedModel(): Promise<Yield | undefined> {
    const modelled = this.errors.map((errors) => this.model.worstOf(errors));
    const tellingGHz = tellingFrequencies(this.plan, this.assessment);
    const known = new Map<number, Worst>();
    for (let round = 1; round <= MODEL.mostRounds; round++) {
      const checks = samplesToCheck(modelled, round).filter((sample) => !known.has(sample));
      const solved = await this.solved(
        checks.map((sample) => this.errors[sample]),
        tellingGHz,
      );
      for (const [i, sample] of checks.entries())
        known.set(
          sample,
          solved[i].map((value, target) => value - (modelled[sample][target] ?? 0)),
        );
      const residuals = [...known.values()];
      const correctedOf = (errors: Errors, sample: number): Worst =>
        corrected(this.model.worstOf(errors), residuals[sample % residuals.length]);
      const samples = this.errors.map(correctedOf);
      const correction = shareMeeting(samples) - shareMeeting(modelled);
      if (!(Math.abs(correction) <= MODEL.mostCorrection)) return undefined;
      const uncertainty = modelUncertainty(modelled, residuals);
      if (uncertainty <= MODEL.mostUncertainty)
        return { ...widened(this.tally(samples, correctedOf), uncertainty), model: { solved: known.size, correction } };
    }
    return undefined;
  }

  private async solvedUntilDecided(leastYield: number | undefined): Promise<Yield> {
    const solved: Worst[] = [];
    for (let isDecided = false; !isDecided && solved.length < Math.min(SOLVED.most, this.errors.length); ) {
      solved.push(...(await this.solved(this.errors.slice(solved.length, solved.length + SOLVED.batch))));
      const passed = solved.filter(passes).length;
      // More solves are spent only to prove a share that is above its limit.
      isDecided =
        leastYield === undefined ||
        passed < leastYield * solved.length ||
        wilsonInterval(passed, solved.length)[0] >= leastYield;
    }
    return this.tally(solved);
  }

  private async solved(
    all: readonly Errors[],
    frequenciesGHz = thoroughFrequencies(this.plan, this.assessment),
  ): Promise<Worst[]> {
    const samples = this.samplesAt(frequenciesGHz);
    const evaluations = (await samples.evaluateAll?.(all)) ?? all.map((errors) => samples.evaluate(errors));
    // One without an answer misses every target, and fails even if there are none.
    const unanswered = range(this.model.targets.length + 1).map(() => Number.POSITIVE_INFINITY);
    return evaluations.map(({ outcome, constraints }) => (outcome === 'valid' ? constraints : unanswered));
  }

  private tally(
    all: readonly Worst[],
    worstOf = (errors: Errors, _sample: number): Worst => this.model.worstOf(errors),
  ): Yield {
    const [samples, passed] = [all.length, all.filter(passes).length];
    const share = passed / samples;
    return {
      samples,
      passed,
      share,
      interval: wilsonInterval(passed, samples),
      least: this.plan.leastYield,
      targets: this.model.targets.map((name, target) => ({
        name,
        share: shareMeeting(all.map((worst) => [worst[target]])),
      })),
      ...toleranceAdvice(this.plan, worstOf, this.dimensions, share),
    };
  }
}
