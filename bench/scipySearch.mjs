// The whole process of studies/cross-section.ts, against SciPy on the NumPy solver. Each side stops by its own rule.
import { median } from 'd3-array';
import { inScratchFolder, PYTHON, pathOf, python, spread, synth } from './measure.mjs';

const SEEDS = ['1', '2', '3'];
const TARGET_DEG = 1.81;

function summarise(name, runs) {
  const times = runs.map((run) => run.processSeconds);
  const reached = runs.filter((run) => run.nonlinearity <= TARGET_DEG).length;
  console.log(
    `  ${name}: ${spread(times, ' s')}, ${median(runs, (run) => run.evaluations)} evaluations, ${reached} of ${runs.length} reach ${TARGET_DEG}°`,
  );
  return median(times);
}

function ours(seed) {
  const args = [pathOf('../studies/cross-section.ts'), '--seed', seed, '--json'];
  const { seconds, stdout } = inScratchFolder((out) => synth([...args, '--out', out]));
  const { status, metrics, evaluations } = JSON.parse(stdout);
  return {
    processSeconds: seconds,
    evaluations,
    nonlinearity: status === 'met' ? metrics.scanNonlinearity : Number.NaN,
  };
}

export default function scipySearch() {
  console.log(`cross-section, whole process, on seeds ${SEEDS.join(', ')}`);
  const seconds = summarise('leaky-synth, with its final check and report', SEEDS.map(ours));
  if (!PYTHON) return console.log('  SciPy: skipped, as no Python with NumPy and SciPy was found');
  for (const [name, stop] of [
    ['SciPy', []],
    ['SciPy, told the answer so that it can stop early', [String(TARGET_DEG)]],
  ]) {
    const runs = SEEDS.map((seed) => python('scipy_search.py', [seed, ...stop]));
    console.log(`    ${(summarise(name, runs) / seconds).toFixed(1)}× our time`);
  }
}
