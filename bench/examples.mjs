// An example study on ten seeds, and one openEMS run of the first seed's design.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { median, range } from 'd3-array';
import { findPython } from '../dist/src/run/runOpenEms.js';
import { inScratchFolder, pathOf, spread, synth } from './measure.mjs';

const SEEDS = range(1, 11);
/** Long enough for openEMS to set up the largest example, and then to take some hundred steps. */
const SAMPLE_SECONDS = 120;

/** Kept, because the first seed's report has the comparison with openEMS. */
export const folderOf = (name, seed = 1) => pathOf(`../results/bench/${name}-${seed}`);

/** Each seed's result, with its `seconds`. */
export function designs(name) {
  console.log(`${name}, whole process, on seeds 1 to ${SEEDS.length}`);
  const runs = SEEDS.map((seed) => {
    const args = [pathOf(`../studies/${name}.ts`), '--seed', String(seed), '--json', '--out', folderOf(name, seed)];
    const { seconds, stdout } = synth(args);
    return { ...JSON.parse(stdout), seconds, seed };
  });
  const gains = runs.filter(({ status }) => status === 'met').map(({ metrics }) => metrics.gain);
  console.log(
    `  ${spread(
      runs.map(({ seconds }) => seconds),
      ' s',
    )}; ${gains.length} are met, with ${spread(gains, ' dBi')}`,
  );
  return runs;
}

/** openEMS takes a known number of equal steps, so its start tells its whole time. The far field's share is left out. */
function projectedSeconds(name) {
  const { stdout } = inScratchFolder((cwd) => {
    synth(['export', folderOf(name), '--format', 'openems', '--out', cwd]);
    const env = { ...process.env, TMPDIR: cwd };
    const options = { cwd, env, encoding: 'utf8', timeout: 1000 * SAMPLE_SECONDS, killSignal: 'SIGKILL' };
    return spawnSync(findPython(), ['-u', 'antenna_openems.py'], options);
  });
  const [, cells, steps] = /cells (\d+), steps (\d+)/.exec(stdout);
  const reports = [...stdout.matchAll(/Timestep: +(\d+) .*?\((\S+) s\/TS\)/g)];
  if (reports.length === 0) throw new Error(`openEMS took no step in ${SAMPLE_SECONDS} s. Run without --projected.`);
  const seconds = SAMPLE_SECONDS + (steps - reports.at(-1)[1]) * median(reports, (report) => Number(report[2]));
  console.log(
    `  openEMS, projected from ${reports.at(-1)[1]} steps: ${seconds.toFixed(0)} s, ${cells} cells, ${steps} steps`,
  );
  return seconds;
}

function simulatedSeconds(name) {
  const { seconds, stdout } = synth(['verify', folderOf(name), '--json']);
  const { agrees, cells, steps } = JSON.parse(stdout);
  console.log(`  openEMS: ${seconds.toFixed(0)} s, ${cells} cells, ${steps} steps`);
  console.log(`  it ${agrees ? 'agrees' : 'DOES NOT AGREE'}: ${join(folderOf(name), 'report.html')}`);
  return seconds;
}

/** What turns our times into ratios; undefined without openEMS. */
export function againstOpenEms(name) {
  try {
    findPython();
  } catch {
    return console.log('  openEMS: skipped, as it was not found');
  }
  const seconds = process.argv.includes('--projected') ? projectedSeconds(name) : simulatedSeconds(name);
  return (ours) => ours.map((own) => seconds / own);
}
