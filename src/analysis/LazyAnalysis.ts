import type { Mode } from '../antenna/modes/Mode.js';
import type { SolvedPoint } from '../antenna/points.js';
import { Radiation } from '../antenna/radiation/Radiation.js';
import type { Antenna } from './Antenna.js';
import type { Conditions } from './Conditions.js';
import { type EndValues, endAngleSpread } from './endAngles.js';
import type { Analysis } from './Metric.js';
import type { ScanTarget } from './scanTarget.js';

/** Whatever is costly is computed when a metric first asks for it. Methods are bound, so metrics can destructure. */
export class LazyAnalysis implements Analysis {
  readonly samples: readonly SolvedPoint[];
  readonly scan: ScanTarget | undefined;
  readonly #conditions: Conditions;
  readonly #modes: readonly Mode[];
  readonly #level: number;
  #points: SolvedPoint[] | undefined;
  #radiations: Map<SolvedPoint, Radiation> | undefined;
  #spread: EndValues | undefined;

  constructor(
    conditions: Conditions,
    readonly antenna: Antenna,
    modes: readonly Mode[],
    level: number,
  ) {
    this.samples = modes.map((mode) => mode.point);
    this.scan = conditions.scan;
    this.#conditions = conditions;
    this.#modes = modes;
    this.#level = level;
  }

  get points(): readonly SolvedPoint[] {
    if (!this.#points) {
      const own = new Set(this.#conditions.band.points);
      this.#points = this.samples.filter((sample) => own.has(sample.frequencyGHz));
    }
    return this.#points;
  }

  get limits(): Analysis['limits'] {
    return Object.fromEntries(this.#conditions.limits.map(({ metric, min, max }) => [metric.name, { min, max }]));
  }

  readonly radiation = (point: SolvedPoint): Radiation => {
    const { lengthMm } = this.antenna;
    if (lengthMm === undefined) throw new Error('radiation needs antenna.length');
    this.#radiations ??= new Map(this.#modes.map((mode) => [mode.point, new Radiation(mode, lengthMm)]));
    const radiation = this.#radiations.get(point);
    if (!radiation) throw new Error('radiation takes one of analysis.points or analysis.samples');
    return radiation;
  };

  readonly endAngleSpreadDeg = (): EndValues => {
    this.#spread ??= endAngleSpread(this.#conditions, this.antenna, this.#level);
    return this.#spread;
  };
}
