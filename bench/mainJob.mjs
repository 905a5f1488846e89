// The main job on ten seeds, and the first seed's antenna alone, against one openEMS run of that antenna.
import { join } from 'node:path';
import { range } from 'd3-array';
import { linspace } from '../dist/src/numerics/linspace.js';
import { findPython } from '../dist/src/run/runOpenEms.js';
import { pathOf, slotProbe, spread, synth, verdict } from './measure.mjs';

const SEEDS = range(1, 11);
const FREQUENCIES = 25;
const ROUNDS = 7;
/** Kept, because the first seed's report has the comparison with openEMS. */
const folderOf = (seed) => pathOf(`../results/bench/seed-${seed}`);

function design(seed) {
  const args = [pathOf('../studies/scan30deg.ts'), '--seed', String(seed), '--json', '--out', folderOf(seed)];
  const { seconds, stdout } = synth(args);
  return { seconds, ...JSON.parse(stdout) };
}

export default function mainJob() {
  console.log(`The main job, whole process, on seeds 1 to ${SEEDS.length}`);
  const runs = SEEDS.map(design);
  const met = runs.filter(({ status }) => status === 'met');
  const times = runs.map(({ seconds }) => seconds);
  const gains = met.map(({ metrics }) => metrics.gain);
  console.log(`  ${spread(times, ' s')}; ${met.length} are met, with ${spread(gains, ' dBi')}`);
  const [{ geometry, points }] = runs;
  const frequenciesGHz = linspace(points[0].frequencyGHz, points.at(-1).frequencyGHz, FREQUENCIES);
  const probes = range(ROUNDS).map(() => slotProbe({ geometry, frequenciesGHz }));
  const [first, again] = ['seconds', 'againSeconds'].map((key) => probes.map((probe) => probe[key]));
  console.log(`  the first seed's antenna at ${FREQUENCIES} frequencies: ${spread(first, ' s')}`);
  console.log(`  the same again in that process: ${spread(again, ' s')}`);
  try {
    findPython();
  } catch {
    return console.log('  openEMS: skipped, as it was not found');
  }
  const simulation = synth(['verify', folderOf(1), '--json']);
  const { agrees, cells, steps } = JSON.parse(simulation.stdout);
  const against = (ours) => ours.map((seconds) => simulation.seconds / seconds);
  console.log(`  openEMS: ${simulation.seconds.toFixed(0)} s, ${cells} cells, ${steps} steps`);
  console.log(`  it ${agrees ? 'agrees' : 'DOES NOT AGREE'}: ${join(folderOf(1), 'report.html')}`);
  console.log(`  the main job against it: ${verdict(against(times), { least: 30 })}`);
  console.log(`  ${FREQUENCIES} frequencies against it: ${verdict(against(first), { least: 1000 })}`);
  console.log(`  the same again against it: ${spread(against(again), '×')}`);
}
