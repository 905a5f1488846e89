// Batches of studies/cross-section.ts under different seeds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadOnce } from '../dist/src/run/studyJob.js';
import { inScratchFolder, pathOf, synthWithMemory } from './measure.mjs';

export default async function batch() {
  const [study] = (await loadOnce(pathOf('../studies/cross-section.ts'))).studies;
  console.log('Batches');
  const run = (count, workers) => {
    const measured = inScratchFolder((folder) => {
      const file = join(folder, 'list.json');
      writeFileSync(
        file,
        JSON.stringify(Array.from({ length: count }, (_, i) => ({ ...study, name: `seed-${i}`, seed: i }))),
      );
      return synthWithMemory([file, '--quiet', '--workers', String(workers), '--out', join(folder, 'out')]);
    });
    console.log(
      `  ${count} studies, ${workers} worker(s): ${measured.seconds.toFixed(1)} s, peak ${measured.peakMb.toFixed(0)} MB`,
    );
    return measured;
  };
  const [few, many, alone] = [run(20, 2), run(200, 2), run(200, 1)];
  console.log(
    `  ten times the studies: ${(many.seconds / few.seconds).toFixed(1)}× the time, ${(many.peakMb / few.peakMb).toFixed(2)}× the memory`,
  );
  console.log(`  two workers against one: ${(alone.seconds / many.seconds).toFixed(2)}×`);
}
