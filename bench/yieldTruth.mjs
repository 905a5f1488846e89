// The printed yield of ten small designs, against fresh samples that are each solved and judged on a band of their own.
import { readFileSync } from 'node:fs';
import { moved } from '../dist/src/analysis/Dimension.js';
import { fineBand } from '../dist/src/analysis/fineBand.js';
import { solve } from '../dist/src/index.js';
import { wilsonInterval } from '../dist/src/numerics/wilsonInterval.js';
import { assess } from '../dist/src/synthesis/assess/assess.js';
import { wholeAntennaOf } from '../dist/src/synthesis/assess/wholeAntennaOf.js';
import { planStudy } from '../dist/src/synthesis/plan/planStudy.js';
import { asBuilt, drawErrors, SIGMAS, tolerancedOf } from '../dist/src/synthesis/yield/samples.js';
import { pathOf } from './measure.mjs';

const SAMPLES = 500;
/** In dB: each limit is set this far from the design's own figure, so that some samples miss it. */
const roomOf = (name, roomDb) => (name === 'gain' ? -roomDb : roomDb);
const percent = (share) => (100 * share).toFixed(1);

function solvedShare(study) {
  const plan = asBuilt(planStudy(study));
  const design = plan.space.at([]);
  const dimensions = tolerancedOf(plan, design.antenna);
  const passed = drawErrors(2, 'truth', SAMPLES, dimensions.length).filter((errors) => {
    const antenna = dimensions.reduce(
      (next, one, i) => one.set(next, moved(one, (errors[i] * one.tolerance) / SIGMAS)),
      design.antenna,
    );
    const whole = wholeAntennaOf(plan, antenna, 'standard');
    const { evaluation } = assess(plan, { ...design, antenna }, fineBand(whole, plan.band.search), 2, whole);
    return evaluation.outcome === 'valid' && evaluation.constraints.every((value) => value <= 0);
  }).length;
  return { share: passed / SAMPLES, interval: wilsonInterval(passed, SAMPLES) };
}

export default async function yieldTruth() {
  console.log(`The printed yield, and that of ${SAMPLES} solved samples, in %`);
  for (const { rooms, ...fixed } of JSON.parse(readFileSync(pathOf('yieldTruth.json'), 'utf8'))) {
    const { metrics } = await solve({ antenna: fixed.antenna, band: fixed.band });
    const limits = Object.entries(rooms).map(([name, roomDb]) => [
      name,
      { [name === 'gain' ? 'min' : 'max']: metrics[name] + roomOf(name, roomDb) },
    ]);
    const study = { ...fixed, limits: { ...Object.fromEntries(limits), yield: { min: 0.8 } } };
    const [{ status, yield: printed }, truth] = [await solve(study), solvedShare(study)];
    const agrees = printed.interval[0] <= truth.interval[1] && truth.interval[0] <= printed.interval[1];
    const [ours, theirs] = [printed, truth].map(
      ({ share, interval }) => `${percent(share)} (${interval.map(percent).join(' to ')})`,
    );
    console.log(
      `  ${fixed.name}: ${ours}, ${printed.model ? 'modelled' : 'solved'}, ${status} at 80; ${theirs}. ${agrees ? 'Agrees' : 'DIFFERS'}`,
    );
  }
}
