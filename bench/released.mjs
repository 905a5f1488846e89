// Today's code beside a release's, on the same work and in the same run. RELEASE names its commit.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { longRowStudy } from './longRow.mjs';
import { inScratchFolder, pathOf, SYNTH, spread, timed } from './measure.mjs';

const RELEASE = process.env.RELEASE ?? '95ea7dd';
const ROUNDS = 9;
const SEEDS = { mainJob: 5, starter: 2 };
const STARTERS_ABOVE_100_GHZ = JSON.parse(readFileSync(pathOf('slotStarters.json'), 'utf8')).slice(-2);

function built(folder) {
  execFileSync('git', ['clone', '--quiet', pathOf('..'), folder]);
  execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: folder });
  execFileSync('npm', ['ci'], { cwd: folder, stdio: 'ignore' });
  return join(folder, 'dist', 'src', 'cli', 'main.js');
}

function figuresOf(stdout) {
  const { status, metrics, yield: samples } = JSON.parse(stdout);
  return `${status}, ${metrics.gain.toFixed(2)} dBi${samples ? `, ${(100 * samples.share).toFixed(1)} %` : ''}`;
}

export default function released() {
  inScratchFolder((cwd) => {
    const commands = [built(join(cwd, 'release')), SYNTH];
    const run = (command, ...args) => timed(process.execPath, [command, ...args], { cwd });
    // The two take turns, since a shared machine's speed drifts.
    const compare = (name, rounds) => {
      const runs = rounds.map((args) => commands.map((command) => run(command, ...args, '--json')));
      const [then, now] = [0, 1].map(
        (side) =>
          `${spread(
            runs.map((pair) => pair[side].seconds),
            ' s',
          )}, ${[...new Set(runs.map((pair) => figuresOf(pair[side].stdout)))].join(' / ')}`,
      );
      console.log(
        `  ${name}: ${then}; ${now}; ${spread(
          runs.map(([a, b]) => a.seconds / b.seconds),
          '×',
        )}`,
      );
    };
    // A search's path, and so its time, turns on the last digits. One seed would show its luck.
    const onSeeds = (count, ...args) => range(count, 0, -1).map((seed) => [...args, '--seed', `${seed}`]);
    console.log(`${RELEASE}; today; how many times as fast`);
    compare('the main job', onSeeds(SEEDS.mainJob, pathOf('../studies/scan30deg.ts'), '--out', 'main'));
    compare(
      'synth solve on its design',
      range(ROUNDS).map(() => ['solve', join('main', 'result.json')]),
    );
    writeFileSync(join(cwd, 'row.json'), JSON.stringify(longRowStudy(200)));
    compare('synth solve on 200 slots', [['solve', 'row.json']]);
    if (process.argv.includes('--short')) return;
    for (const [i, { band, scan }] of STARTERS_ABOVE_100_GHZ.entries()) {
      run(SYNTH, 'init', `${i}.json`, '--band', band, '--scan', scan);
      compare(`the starter for ${band}`, onSeeds(SEEDS.starter, `${i}.json`));
    }
  });
}
