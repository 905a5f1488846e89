// The whole process of the thin-wall study, against release 0.1, which solved no finite slot for its report.
import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { range } from 'd3-array';
import { inScratchFolder, pathOf, SYNTH, spread, timed, verdict } from './measure.mjs';

const RELEASE = '69eb33f';
const SEEDS = range(1, 16);

/** False without the repository's history or a package registry. */
function buildRelease(cwd) {
  try {
    execSync(`git archive ${RELEASE} --output "${join(cwd, 'release.tar')}"`, { cwd: pathOf('..'), stdio: 'ignore' });
    execSync('tar -xf release.tar && npm ci --prefer-offline', { cwd, stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

export default function crossSection() {
  console.log(`cross-section, whole process, on seeds 1 to ${SEEDS.length}`);
  inScratchFolder((cwd) => {
    if (!buildRelease(cwd)) return console.log(`  skipped, as commit ${RELEASE} could not be built`);
    const run = (program, study, seed) =>
      inScratchFolder((out) => timed(process.execPath, [program, study, '--seed', String(seed), '--out', out], { cwd }))
        .seconds;
    const pairs = SEEDS.map((seed) => ({
      ours: run(SYNTH, pathOf('../studies/cross-section.ts'), seed),
      // That release has the same study under the main job's name.
      theirs: run('dist/src/cli/main.js', 'studies/scan30deg.ts', seed),
    }));
    const [now, then] = ['ours', 'theirs'].map((side) =>
      spread(
        pairs.map((pair) => pair[side]),
        ' s',
      ),
    );
    const ratios = pairs.map(({ ours, theirs }) => ours / theirs);
    console.log(`  ${now} against ${then}: ${verdict(ratios, { most: 1.2 })}`);
  });
}
