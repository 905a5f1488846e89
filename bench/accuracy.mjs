// Distance of ζ/k0 from the stored independent values.
import { readFileSync } from 'node:fs';
import { max, median } from 'd3-array';
import { ModeSolver } from '../dist/src/antenna/modes/ModeSolver.js';
import { pathOf } from './measure.mjs';

const sectionOf = (row) =>
  row.slotThicknessMm === undefined
    ? row
    : {
        ...row,
        wall: row.name.startsWith('broad') ? 'broad' : 'narrow',
        channel: { thicknessMm: row.slotThicknessMm, mu: 1, ...row.plug },
      };

export default function accuracy() {
  console.log('Distance from independent values: rows, median, worst');
  for (const file of ['modes.json', 'moreModes.json', 'thick.json']) {
    const rows = JSON.parse(readFileSync(pathOf(`../test/fixtures/${file}`), 'utf8'));
    for (const [key, model] of [
      ['uniform', 'uniform'],
      ['fullWave', 'full-wave'],
      ['fem', 'full-wave'],
    ]) {
      const distances = rows
        .filter((row) => row[key])
        .map((row) => {
          const [{ point }] = new ModeSolver(sectionOf(row), model, [row.frequencyGHz]).checked();
          return Math.hypot(point.betaOverK0 - row[key].betaOverK0, point.alphaOverK0 - row[key].alphaOverK0);
        });
      if (distances.length > 0)
        console.log(
          `  ${file} ${key}: ${distances.length}, ${median(distances).toExponential(1)}, ${max(distances).toExponential(1)}`,
        );
    }
  }
}
