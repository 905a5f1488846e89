// WebAssembly SIMD against the plain code, on the main job's design.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { inScratchFolder, pathOf, SYNTH, spread, synth, timed } from './measure.mjs';

const ROUNDS = 3;

function timesUnder(flags, folder) {
  const result = join(folder, 'result.json');
  const loops = timed(process.execPath, [...flags, pathOf('simdProbe.mjs')], { input: readFileSync(result) });
  const command = timed(process.execPath, [...flags, SYNTH, 'solve', result, '--out', join(folder, 'solved')]);
  return { ...JSON.parse(loops.stdout), 'synth solve, whole process': command.seconds };
}

export default function simd() {
  console.log('WebAssembly SIMD against the plain code');
  const rounds = inScratchFolder((folder) => {
    synth([pathOf('../studies/scan30deg.ts'), '--out', folder]);
    return range(ROUNDS).map(() => [timesUnder([], folder), timesUnder(['--no-expose-wasm'], folder)]);
  });
  for (const work of Object.keys(rounds[0][0])) {
    const ratios = rounds.map(([withSimd, plain]) => plain[work] / withSimd[work]);
    console.log(`  ${work}: ${spread(ratios, '×')}`);
  }
}
