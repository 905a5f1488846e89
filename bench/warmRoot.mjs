// Warm full-wave roots along a 13-point band, against NumPy. Neither side's set-up or first root is timed.
import { least, min } from 'd3-array';
import { wavenumber } from '../dist/src/antenna/crossSection.js';
import { BandFollower, identifyMode } from '../dist/src/antenna/modes/followRoot.js';
import { zetaOf } from '../dist/src/antenna/modes/Mode.js';
import { ModeSolver } from '../dist/src/antenna/modes/ModeSolver.js';
import { surfaceWaves } from '../dist/src/antenna/modes/surfaceWaves.js';
import { DispersionEquation } from '../dist/src/antenna/spectral/DispersionEquation.js';
import { RESOLUTIONS } from '../dist/src/antenna/spectral/resolution.js';
import { linspace } from '../dist/src/numerics/linspace.js';
import { PYTHON, python, SECTIONS, shortest, verdict } from './measure.mjs';

const frequenciesGHz = linspace(8, 11, 13);
const [first, ...rest] = frequenciesGHz.map(wavenumber);
/** Repeats make a round last about as long as one of NumPy's. */
const REPEATS = 20;
const ROUNDS = 100;
const TURNS = 5;

export default function warmRoot() {
  const converged = SECTIONS.flatMap((section) =>
    new ModeSolver(section, 'full-wave', frequenciesGHz).checked().slice(1),
  );
  const errorOf = (zetas) =>
    Math.max(
      ...zetas.map(([re, im], i) =>
        Math.hypot(re - converged[i].point.betaOverK0, im + converged[i].point.alphaOverK0),
      ),
    );
  const starts = SECTIONS.map((section) => {
    const equation = new DispersionEquation(
      section,
      'full-wave',
      RESOLUTIONS[1],
      surfaceWaves(section.cover, rest.at(-1)),
    );
    return [equation, identifyMode(equation, first)];
  });
  const follow = (keep) => {
    for (const [equation, root] of starts) {
      const follower = new BandFollower(equation, root);
      for (const k0 of rest) keep(follower.rootAt(k0));
    }
  };
  const zetas = [];
  follow((root) => zetas.push(Object.values(zetaOf(root.s))));
  const repeated = () => {
    for (let i = 0; i < REPEATS; i++) follow(Boolean);
  };
  // The two sides take turns, so that a busy spell of the machine cannot fall on one alone.
  const turns = Array.from({ length: TURNS }, () => ({
    seconds: shortest(ROUNDS, repeated) / REPEATS / zetas.length,
    baseline: PYTHON && python('warm_roots.py', [], { sections: SECTIONS, frequenciesGHz, rounds: ROUNDS }),
  }));
  const seconds = min(turns, (turn) => turn.seconds);
  const line = (name, time, zetas) =>
    `  ${name}: ${Math.round(1 / time)} roots a second (${(time * 1e6).toFixed(1)} µs), error ${errorOf(zetas).toExponential(1)}`;
  console.log('Warm full-wave root');
  console.log(line('leaky-synth', seconds, zetas));
  if (!PYTHON) return console.log('  NumPy: skipped, as no Python with NumPy and SciPy was found');
  const { baseline } = least(turns, (turn) => turn.baseline.seconds);
  console.log(line('NumPy', baseline.seconds, baseline.zetas));
  console.log(`  ratio ${verdict(baseline.seconds / seconds, 50)}`);
}
