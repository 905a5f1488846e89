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
  'src/explore',
  'src/run',
  'src/cli',
];

const filesOf = (floor) =>
  readdirSync(join(ROOT, floor), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => posix.join(floor, name.replaceAll('\\', '/')));
const importsOf = (file) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)].map(
    ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
  );

it.each(FLOORS)('%s imports only from its own floor and those below', (floor) => {
  const allowed = FLOORS.slice(0, FLOORS.indexOf(floor) + 1);
  const files = filesOf(floor);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => !allowed.some((lower) => target.startsWith(`${lower}/`)))
      .map((target) => `${file} imports ${target}`),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(upward).toEqual([]);
});

it('no module imports itself by way of others, even for a type', () => {
  const walked = new Set();
  const circlesFrom = (file, path) => {
    if (path.includes(file)) return [[...path, file].join(' → ')];
    if (walked.has(file)) return [];
    walked.add(file);
    return importsOf(file).flatMap((next) => circlesFrom(next, [...path, file]));
  };
  expect(FLOORS.flatMap(filesOf).flatMap((file) => circlesFrom(file, []))).toEqual([]);
});

it('the core imports nothing from Node', () => {
  const core = ['src/numerics', 'src/antenna', 'src/analysis', 'objectives', 'src/study'].flatMap(filesOf);
  expect(core.filter((file) => /'node:/.test(readFileSync(join(ROOT, file), 'utf8')))).toEqual([]);
});
