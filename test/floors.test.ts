import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/command.js';

/** Lowest first, as in docs/architecture.md. */
const FLOORS = [
  'src/numerics',
  'src/optimize',
  'src/antenna',
  'src/analysis',
  'objectives',
  'src/study',
  'src/synthesis',
  'src/report',
  'src/export',
  'src/run',
  'src/cli',
];

it.each(FLOORS)('%s imports only from its own floor and those below', (floor) => {
  const allowed = FLOORS.slice(0, FLOORS.indexOf(floor) + 1);
  const files = readdirSync(join(ROOT, floor), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => posix.join(floor, name.replaceAll('\\', '/')));
  const upward = files.flatMap((file) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)]
      .map(([, path]) => posix.join(posix.dirname(file), path))
      .filter((target) => !allowed.some((lower) => target.startsWith(`${lower}/`)))
      .map((target) => `${file} imports ${target}`),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(upward).toEqual([]);
});
