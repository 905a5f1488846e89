// The whole process of the main job, against SciPy on the NumPy solver. Each side stops by its own rule.
import { median } from 'd3-array';
import { inScratchFolder, PYTHON, pathOf, python, SYNTH, timed, verdict } from './measure.mjs';

const SEEDS = ['1', '2', '3'];
const TARGET_DEG = 1.81;

function summarise(name, runs) {
  const seconds = median(runs, (run) => run.processSeconds);
  const reached = runs.filter((run) => run.nonlinearity <= TARGET_DEG).length;
  console.log(
    `  ${name}: ${seconds.toFixed(2)} s, ${median(runs, (run) => run.evaluations)} evaluations, ${reached} of ${runs.length} reach ${TARGET_DEG}°`,
  );
  return seconds;
}

function ours(seed) {
  const args = [SYNTH, pathOf('../studies/cross-section.ts'), '--seed', seed, '--json'];
  const { seconds, stdout } = inScratchFolder((out) => timed(process.execPath, [...args, '--out', out]));
  const { status, metrics, evaluations } = JSON.parse(stdout);
  return {
    processSeconds: seconds,
    evaluations,
    nonlinearity: status === 'met' ? metrics.scanNonlinearity : Number.NaN,
  };
}

export default function mainJob() {
  console.log(`cross-section, whole process (median of seeds ${SEEDS.join(', ')})`);
  const seconds = summarise('leaky-synth, with its final check and report', SEEDS.map(ours));
  if (!PYTHON) return console.log('  SciPy: skipped, as no Python with NumPy and SciPy was found');
  const baseline = summarise(
    'SciPy',
    SEEDS.map((seed) => python('scipy_search.py', [seed])),
  );
  summarise(
    'SciPy, told the answer so that it can stop early',
    SEEDS.map((seed) => python('scipy_search.py', [seed, String(TARGET_DEG)])),
  );
  console.log(`  ratio to SciPy ${verdict(baseline / seconds, 50)}`);
}
