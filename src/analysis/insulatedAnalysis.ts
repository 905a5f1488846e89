import type { SolvedPoint } from '../antenna/points.js';
import type { Radiation } from '../antenna/radiation/Radiation.js';
import type { Analysis } from './Metric.js';

/** A shallow copy whose getters stay lazy. */
const lazyCopy = <Value extends object>(value: Value | null): Value | null =>
  value && (Object.defineProperties({}, Object.getOwnPropertyDescriptors(value)) as Value);

const insulatedRadiation = (radiation: Radiation): Radiation => ({
  get beam() {
    return lazyCopy(radiation.beam);
  },
  get budget() {
    return lazyCopy(radiation.budget);
  },
  get patterns() {
    return lazyCopy(radiation.patterns);
  },
  get lobes() {
    return structuredClone(radiation.lobes);
  },
  s11Db: radiation.s11Db,
  s21Db: radiation.s21Db,
});

/** The analysis for a user's metric. It is made of copies, so the metric may sort or change what it likes. */
export function insulatedAnalysis(analysis: Analysis): Analysis {
  const { antenna, points, samples, scan, limits } = analysis;
  const copy = structuredClone({ antenna, points, samples, scan, limits });
  const originals = new Map(copy.samples.map((sample, i) => [sample, samples[i]]));
  const originalOf = (point: SolvedPoint): SolvedPoint => originals.get(point) ?? point;
  return {
    ...copy,
    radiation: (point) => insulatedRadiation(analysis.radiation(originalOf(point))),
    beamAngleDeg: (point) => analysis.beamAngleDeg(originalOf(point)),
    endAngleSpreadDeg: () => [...analysis.endAngleSpreadDeg()],
  };
}
