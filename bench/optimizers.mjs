// Each optimiser on 30 studies with a hidden feasible design, and the default one on studies/cross-section.ts.
import { extent, median } from 'd3-array';
import { synthesize } from '../dist/src/index.js';
import { OPTIMIZERS } from '../dist/src/optimize/optimizers.js';
import { loadOnce } from '../dist/src/run/studyJob.js';
import { hiddenDesignStudies } from './hiddenDesigns.mjs';
import { pathOf } from './measure.mjs';

async function runAll(runs) {
  const results = [];
  for (const [study, options] of runs) results.push(await synthesize(study, options));
  return results.filter((result) => result.status === 'met');
}

export default async function optimizers() {
  const studies = await hiddenDesignStudies(30, 1);
  console.log(
    'Optimisers on 30 hidden designs: studies met, those of the 10 catalogue ones, median evaluations when met',
  );
  for (const { name } of OPTIMIZERS) {
    const met = await runAll(studies.map((study) => [study, { optimizer: name }]));
    const fromCatalogue = met.filter((result) => result.antenna.fill.material).length;
    console.log(
      `  | ${name} | ${met.length} | ${fromCatalogue} | ${Math.round(median(met, (result) => result.evaluations))} |`,
    );
  }
  const [main] = (await loadOnce(pathOf('../studies/cross-section.ts'))).studies;
  const met = await runAll(Array.from({ length: 100 }, (_, i) => [main, { seed: i + 1 }]));
  const values = met.map((result) => result.metrics.scanNonlinearity);
  const span = extent(values)
    .map((value) => value.toFixed(4))
    .join('° to ');
  console.log(
    `cross-section, seeds 1 to 100: ${values.filter((value) => value <= 1.81).length} within 1.81°; ${span}°`,
  );
}
