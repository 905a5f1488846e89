// One root with no guess, as a whole process on each side. The finite elements take the coarsest mesh that comes within 3e-5.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, range } from 'd3-array';
import { thicknessOf } from '../dist/src/antenna/crossSection.js';
import { FREEFEM, finiteElementRoot } from './finiteElements.mjs';
import { inScratchFolder, SECTIONS, spread, synth } from './measure.mjs';

const GHZ = 9;
const ACCURACY = 3e-5;
const ROUNDS = 5;
const MESHES = [
  [3e-4, 1.3, 6],
  [1e-4, 1.1, 8],
  [4e-5, 0.9, 10],
  [2e-5, 0.7, 12],
  [1e-5, 0.5, 16],
].map(([smallest, growth, cellsAWavelength]) => ({ smallest, growth, cellsAWavelength }));

const mm = (value) => `${value} mm`;
const written = ({ thicknessMm, eps }) => ({ thickness: mm(thicknessMm), eps });

function solve({ wallMm, slotWidthMm, slotCentreMm, fill, cover }) {
  const antenna = {
    guide: { width: mm(thicknessOf(fill)), height: mm(wallMm) },
    slot: { width: mm(slotWidthMm), offset: mm(slotCentreMm) },
    fill: fill.map((layer) => ({ ...written(layer), side: 'slot' })),
    cover: cover.map(written),
  };
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, 'root.json'), JSON.stringify({ antenna, band: `${GHZ} GHz` }));
    const runs = range(ROUNDS).map(() => synth(['solve', 'root.json', '--json'], { cwd }));
    return { times: runs.map(({ seconds }) => seconds), point: JSON.parse(runs[0].stdout).points[0] };
  });
}

export default function coldRoot() {
  console.log('One root with no guess, whole process');
  if (!FREEFEM) console.log('  FreeFem++: skipped, as it or its Element_Mixte plug-in was not found');
  for (const [i, section] of SECTIONS.entries()) {
    const { times, point } = solve(section);
    const { betaOverK0: beta, alphaOverK0: alpha } = point;
    console.log(`  section ${i + 1}: synth solve ${spread(times, ' s')}`);
    // The finite elements are given the root's square to two decimals.
    const shift = { re: Number((beta ** 2 - alpha ** 2).toFixed(2)), im: Number((-2 * beta * alpha).toFixed(2)) };
    for (const mesh of FREEFEM ? MESHES : []) {
      const { re, im, seconds, unknowns } = finiteElementRoot(section, GHZ, shift, mesh);
      const distance = Math.hypot(re - beta, im + alpha);
      if (distance > ACCURACY && mesh !== MESHES.at(-1)) continue;
      console.log(
        `    FreeFem++ ${seconds.toFixed(1)} s with ${unknowns} unknowns, ${distance.toExponential(1)} apart: ${(seconds / median(times)).toFixed(0)}× our time`,
      );
      break;
    }
  }
}
