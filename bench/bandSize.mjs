// What each further point of a band costs `synth solve`, as a whole process with its report.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { inScratchFolder, spread, synthWithMemory } from './measure.mjs';

const SIZES = [500, 5000];
const ROUNDS = 5;
const antenna = { guide: 'WR-90', slot: { width: '2 mm', offset: '3 mm' }, cover: { thickness: '0.5 mm', eps: 2.2 } };

const solve = (points) =>
  inScratchFolder((folder) => {
    writeFileSync(
      join(folder, 'band.json'),
      JSON.stringify({ antenna, band: { from: '8 GHz', to: '11 GHz', points } }),
    );
    return synthWithMemory(['solve', join(folder, 'band.json'), '--quiet', '--out', join(folder, 'out')]);
  });

export default function bandSize() {
  const rounds = range(ROUNDS).map(() => SIZES.map(solve));
  const ratio = (key) =>
    spread(
      rounds.map(([small, large]) => large[key] / small[key]),
      '×',
    );
  const micros = rounds.map(([small, large]) => (1e6 * (large.seconds - small.seconds)) / (SIZES[1] - SIZES[0]));
  console.log(`synth solve with its report, on a band of ${SIZES[1]} points against ${SIZES[0]}`);
  console.log(
    `  ${ratio('seconds')} the time, ${ratio('peakMb')} the peak memory; ${spread(micros, ' µs')} a further point`,
  );
}
