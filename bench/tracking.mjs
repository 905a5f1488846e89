// Whether the answer at a frequency depends on the number of points in the band.
import { ModeSolver } from '../dist/src/antenna/modes/ModeSolver.js';
import { linspace } from '../dist/src/numerics/linspace.js';
import { seededRandom } from '../dist/src/numerics/random.js';
import { compareBands, randomSection } from '../test/support/randomSections.mjs';

const DESIGNS = 2000;

export default function tracking() {
  const random = seededRandom(1, 'tracking');
  const points = Array.from({ length: DESIGNS }, () => {
    const section = randomSection(random);
    return compareBands((count) => new ModeSolver(section, 'full-wave', linspace(7, 12, count)).checked(), 101);
  }).flat();
  const count = (test) => points.filter(test).length;
  console.log(`Bands of 3 and of 101 points, ${DESIGNS} random designs, ${points.length} shared points`);
  console.log(
    `  agree to 1e-5: ${count((point) => point.agree)}, of which ${count((point) => point.agree && point.warned)} carry a warning about the mode`,
  );
  console.log(`  differ, with such a warning or no answer: ${count((point) => !point.agree && point.warned)}`);
  console.log(`  differ silently: ${count((point) => !point.agree && !point.warned)}`);
}
