// Batches of studies/cross-section.ts under different seeds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadOnce } from '../dist/src/run/studyJob.js';
import { afresh, compareCores } from './cores.mjs';
import { inScratchFolder, pathOf, synthWithMemory } from './measure.mjs';

export default async function batch() {
  const [study] = (await loadOnce(pathOf('../studies/cross-section.ts'))).studies;
  console.log('Batches');
  inScratchFolder((folder) => {
    const listOf = (count) => {
      const file = join(folder, `${count}.json`);
      const studies = Array.from({ length: count }, (_, i) => ({ ...study, name: `seed-${i}`, seed: i }));
      writeFileSync(file, JSON.stringify(studies));
      return file;
    };
    const few = afresh(synthWithMemory, [listOf(20)]);
    const [{ 'every core': many, 'one worker': alone }] = compareCores([[listOf(200)]]);
    const runs = { '20 studies': few, '200 studies': many, '200 studies on one worker': alone };
    for (const [name, { seconds, peakMb }] of Object.entries(runs))
      console.log(`  ${name}: ${seconds.toFixed(1)} s, peak ${peakMb.toFixed(0)} MB`);
    console.log(
      `  ten times the studies: ${(many.seconds / few.seconds).toFixed(1)}× the time, ${(many.peakMb / few.peakMb).toFixed(2)}× the memory`,
    );
  });
}
