/**
 * CMA-ES with the active (negative-weight) covariance update. Equation numbers are those of N. Hansen, The CMA
 * Evolution Strategy: A Tutorial, arXiv:1604.00772 (2016), appendix A. The search space is unbounded.
 */
import { EigenvalueDecomposition } from 'ml-matrix';
import { normal } from '../numerics/random.js';
import { byMerit } from './ranking.js';
import type { AskTell, Trial } from './types.js';

export interface CmaEsOptions {
  readonly mean: readonly number[];
  readonly sigma: number;
  readonly random: () => number;
  readonly populationSize?: number;
  /** For each variable, a floor on its standard deviation, so that a discrete one keeps changing level. */
  readonly leastSpread?: readonly number[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const squaredNorm = (values: readonly number[]): number => values.reduce((total, value) => total + value * value, 0);

/** Equation 48. */
export const defaultPopulationSize = (dimension: number): number => 4 + Math.floor(3 * Math.log(dimension));

/** Equations 49 to 58. */
function strategyParameters(n: number, lambda: number) {
  const raw = Array.from({ length: lambda }, (_, i) => Math.log((lambda + 1) / 2) - Math.log(i + 1));
  const mu = Math.floor(lambda / 2);
  const [positive, negative] = [raw.slice(0, mu), raw.slice(mu)];
  const muEff = sum(positive) ** 2 / squaredNorm(positive);
  const muEffNegative = sum(negative) ** 2 / squaredNorm(negative);
  const c1 = 2 / ((n + 1.3) ** 2 + muEff);
  const cMu = Math.min(1 - c1, (2 * (0.25 + muEff - 2 + 1 / muEff)) / ((n + 2) ** 2 + muEff));
  const negativeTotal = Math.min(1 + c1 / cMu, 1 + (2 * muEffNegative) / (muEff + 2), (1 - c1 - cMu) / (n * cMu));
  const cSigma = (muEff + 2) / (n + muEff + 5);
  return {
    mu,
    muEff,
    c1,
    cMu,
    cSigma,
    weights: raw.map((w, i) => (i < mu ? w / sum(positive) : (negativeTotal * w) / -sum(negative))),
    damping: 1 + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1) + cSigma,
    cC: (4 + muEff / n) / (n + 4 + (2 * muEff) / n),
    expectedNorm: Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)),
  };
}

export class CmaEs implements AskTell {
  generation = 0;
  private readonly mean: number[];
  private sigma: number;
  private readonly parameters: ReturnType<typeof strategyParameters>;
  private readonly covariance: number[][];
  private readonly sigmaPath: number[];
  private readonly covariancePath: number[];
  /** Each sample as y ~ N(0, C) and as C^(−1/2)·y. */
  private samples: { step: number[]; whitened: number[] }[] = [];

  constructor(private readonly options: CmaEsOptions) {
    const { mean, sigma, populationSize } = options;
    this.mean = [...mean];
    this.sigma = sigma;
    this.parameters = strategyParameters(mean.length, populationSize ?? defaultPopulationSize(mean.length));
    this.covariance = mean.map((_, i) => mean.map((_, j) => (i === j ? 1 : 0)));
    this.sigmaPath = mean.map(() => 0);
    this.covariancePath = mean.map(() => 0);
  }

  /** The standard deviation of variable i. */
  spread(i: number): number {
    return this.sigma * Math.sqrt(this.covariance[i][i]);
  }

  /** Equations 38 to 40. */
  ask(): number[][] {
    const decomposition = new EigenvalueDecomposition(this.covariance, { assumeSymmetric: true });
    const axes = decomposition.eigenvectorMatrix.to2DArray();
    const floor = 1e-14 * Math.max(...decomposition.realEigenvalues);
    const lengths = decomposition.realEigenvalues.map((value) => Math.sqrt(Math.max(value, floor)));
    this.samples = this.parameters.weights.map(() => {
      const z = this.mean.map(() => normal(this.options.random));
      return {
        step: axes.map((row) => row.reduce((total, b, j) => total + b * lengths[j] * z[j], 0)),
        whitened: axes.map((row) => row.reduce((total, b, j) => total + b * z[j], 0)),
      };
    });
    return this.samples.map(({ step }) => step.map((y, i) => this.mean[i] + this.sigma * y));
  }

  tell(trials: readonly Trial[]): void {
    const { mu, muEff, c1, cMu, cSigma, cC, weights, damping, expectedNorm } = this.parameters;
    const { mean, covariance, sigmaPath, covariancePath } = this;
    const n = mean.length;
    const ranked = trials
      .map((_, index) => index)
      .sort((a, b) => byMerit(trials[a], trials[b]))
      .map((index) => this.samples[index]);
    const recombined = (part: 'step' | 'whitened'): number[] =>
      mean.map((_, i) => sum(ranked.slice(0, mu).map((sample, k) => weights[k] * sample[part][i])));
    const [step, whitened] = [recombined('step'), recombined('whitened')];
    this.generation++;

    for (let i = 0; i < n; i++) {
      mean[i] += this.sigma * step[i]; // 42
      sigmaPath[i] = (1 - cSigma) * sigmaPath[i] + Math.sqrt(cSigma * (2 - cSigma) * muEff) * whitened[i]; // 43
    }
    const pathLength = Math.sqrt(squaredNorm(sigmaPath));
    this.sigma *= Math.exp(Math.min(1, (cSigma / damping) * (pathLength / expectedNorm - 1))); // 44
    const stalled =
      pathLength / Math.sqrt(1 - (1 - cSigma) ** (2 * this.generation)) >= (1.4 + 2 / (n + 1)) * expectedNorm;
    for (let i = 0; i < n; i++) {
      covariancePath[i] = (1 - cC) * covariancePath[i] + (stalled ? 0 : Math.sqrt(cC * (2 - cC) * muEff) * step[i]); // 45
    }
    const active = weights.map((w, k) => (w >= 0 ? w : (w * n) / squaredNorm(ranked[k].whitened))); // 46
    const kept = 1 + (stalled ? c1 * cC * (2 - cC) : 0) - c1 - cMu * sum(weights);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const rankMu = ranked.reduce((total, { step: y }, k) => total + active[k] * y[i] * y[j], 0);
        covariance[i][j] = kept * covariance[i][j] + c1 * covariancePath[i] * covariancePath[j] + cMu * rankMu; // 47
        covariance[j][i] = covariance[i][j];
      }
      covariance[i][i] = Math.max(covariance[i][i], ((this.options.leastSpread?.[i] ?? 0) / this.sigma) ** 2);
    }
  }
}
