// Time and peak memory of a band with ten times the points.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ModeSolver } from '../dist/src/antenna/modes/ModeSolver.js';
import { linspace } from '../dist/src/numerics/linspace.js';
import { inScratchFolder, SECTIONS, shortest, synthWithMemory } from './measure.mjs';

const SIZES = [500, 5000];
const antenna = { guide: 'WR-90', slot: { width: '2 mm', offset: '3 mm' }, cover: { thickness: '0.5 mm', eps: 2.2 } };

export default function bandSize() {
  const solver = SIZES.map((points) =>
    shortest(10, () => new ModeSolver(SECTIONS[0], 'full-wave', linspace(8, 11, points)).checked()),
  );
  const [small, large] = SIZES.map((points) =>
    inScratchFolder((folder) => {
      writeFileSync(
        join(folder, 'band.json'),
        JSON.stringify({ antenna, band: { from: '8 GHz', to: '11 GHz', points } }),
      );
      return synthWithMemory(['solve', join(folder, 'band.json'), '--quiet', '--out', join(folder, 'out')]);
    }),
  );
  console.log(`A band of ${SIZES[1]} points against ${SIZES[0]} (target: at most 10×)`);
  console.log(`  solver alone: ${(solver[1] / solver[0]).toFixed(1)}× the time`);
  console.log(
    `  synth solve, with its report: ${(large.seconds / small.seconds).toFixed(1)}× the time, ${(large.peakMb / small.peakMb).toFixed(1)}× the peak memory`,
  );
}
