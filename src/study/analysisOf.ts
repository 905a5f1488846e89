import type { Mode } from '../antenna/modes/Mode.js';
import type { SolvedPoint } from '../antenna/points.js';
import { Radiation } from '../antenna/radiation/Radiation.js';
import type { Antenna } from './Antenna.js';
import { type EndValues, endAngleSpread } from './endAngles.js';
import type { Analysis } from './Metric.js';
import type { Plan } from './Plan.js';

/** Whatever is costly is computed when a metric first asks for it, at resolution `level`. */
export function analysisOf(plan: Plan, antenna: Antenna, modes: readonly Mode[], level: number): Analysis {
  const samples = modes.map((mode) => mode.point);
  let radiations: Map<SolvedPoint, Radiation> | undefined;
  let points: SolvedPoint[] | undefined;
  let spread: EndValues | undefined;
  return {
    antenna,
    samples,
    scan: plan.scan,
    get points() {
      const own = new Set(plan.band.points);
      points ??= samples.filter((sample) => own.has(sample.frequencyGHz));
      return points;
    },
    get limits() {
      return Object.fromEntries(plan.limits.map(({ metric, min, max }) => [metric.name, { min, max }]));
    },
    radiation(point) {
      const { lengthMm } = antenna;
      if (lengthMm === undefined) throw new Error('radiation needs antenna.length');
      radiations ??= new Map(modes.map((mode) => [mode.point, new Radiation(mode, lengthMm)]));
      const radiation = radiations.get(point);
      if (!radiation) throw new Error('radiation takes one of analysis.points or analysis.samples');
      return radiation;
    },
    endAngleSpreadDeg() {
      spread ??= endAngleSpread(plan, antenna, level);
      return spread;
    },
  };
}
