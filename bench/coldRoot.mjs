// One root with no guess, to 3e-5, against finite elements on the coarsest mesh of a ladder that reaches it.
import { ModeSolver } from '../dist/src/antenna/modes/ModeSolver.js';
import { FREEFEM, finiteElementRoot } from './finiteElements.mjs';
import { SECTIONS, shortest, verdict } from './measure.mjs';

const GHZ = 9;
const ACCURACY = 3e-5;
const MESHES = [
  [3e-4, 1.3, 6],
  [1e-4, 1.1, 8],
  [4e-5, 0.9, 10],
  [2e-5, 0.7, 12],
  [1e-5, 0.5, 16],
].map(([smallest, growth, cellsAWavelength]) => ({ smallest, growth, cellsAWavelength }));

export default function coldRoot() {
  console.log('Cold root to 3e-5');
  if (!FREEFEM) console.log('  FreeFem++: skipped, as it or its Element_Mixte plug-in was not found');
  const ratios = [];
  for (const [i, section] of SECTIONS.entries()) {
    // The path that `synth solve` takes: set-up, identification, and refinement until two levels agree.
    const solve = () => new ModeSolver(section, 'full-wave', [GHZ]).checked()[0];
    const seconds = shortest(1000, solve);
    const { point, root } = solve();
    let line = `  section ${i + 1}: leaky-synth ${(seconds * 1e6).toFixed(0)} µs`;
    // The finite elements are given the root to two decimals.
    const shift = { re: Number(root.s.re.toFixed(2)), im: Number(root.s.im.toFixed(2)) };
    for (const mesh of FREEFEM ? MESHES : []) {
      const found = finiteElementRoot(section, GHZ, shift, mesh);
      const distance = Math.hypot(found.re - point.betaOverK0, found.im + point.alphaOverK0);
      if (distance > ACCURACY && mesh !== MESHES.at(-1)) continue;
      if (distance <= ACCURACY) ratios.push(found.seconds / seconds);
      line += `, FreeFem++ ${found.seconds.toFixed(2)} s with ${found.unknowns} unknowns, ${distance.toExponential(1)} apart`;
      break;
    }
    console.log(line);
  }
  if (ratios.length > 0)
    console.log(`  least ratio where the mesh reaches 3e-5: ${verdict(Math.min(...ratios), 10_000)}`);
}
