import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { ROOT, workspace } from '../support/command.js';
import { quick } from '../support/studies.js';

// Packing rebuilds dist/, so it works on a copy while other tests use the original.
const source = workspace();
const NPM_FLAGS = ['--no-audit', '--no-fund', '--prefer-offline'];

function succeed(space, command, ...args) {
  const { status, stdout, stderr } = space.run(command, args);
  expect(status, stderr + stdout).toBe(0);
  return stdout;
}

beforeAll(() => {
  const files = succeed(
    source,
    'git',
    '-C',
    ROOT,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), source.path(file));
  succeed(source, 'git', 'init', '-q');
  succeed(source, 'git', 'add', '.');
  succeed(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'copy');
  succeed(source, 'npm', 'ci', ...NPM_FLAGS);
  succeed(source, 'npm', 'pack');
});

const tarball = () => source.path(`leaky-synth-${source.json('package.json').version}.tgz`);

/** A quick batch needs every dependency that a search does: the study's loader, threads, NLopt and the plots. */
function runsABatch(space, synth) {
  cpSync(join(ROOT, 'studies', 'cross-section.ts'), space.path('first.ts'));
  space.write('second.json', quick());
  expect(succeed(space, synth, 'first.ts', 'second.json', '--workers', '2', '--out', 'batch')).toContain(
    '2 studies: 2 met',
  );
  expect(['batch/cross-section/report.html', 'batch/index.html', 'batch/quick/scan.svg'].every(space.has)).toBe(true);
}

it('the tarball installs in an empty folder, with its command, types and schema', () => {
  const space = workspace({
    'package.json': { type: 'module' },
    'host.ts': `import { type Result, solve } from 'leaky-synth';
      const result: Result = await solve({ antenna: { guide: 'WR-90', slot: { width: '1 mm' } }, band: '9 GHz' });
      console.log(result.points[0].regime);
      // @ts-expect-error A length needs its unit.
      export const wrong = () => solve({ antenna: { guide: 'WR-90', slot: { width: 1 } }, band: '9 GHz' });`,
  });
  succeed(space, 'npm', 'install', tarball(), ...NPM_FLAGS);
  const synth = space.path('node_modules/.bin/synth');
  runsABatch(space, synth);
  succeed(space, synth, 'init');
  expect(succeed(space, synth, 'study.ts')).toContain('all targets met');
  expect(space.has('results/study/report.html')).toBe(true);
  succeed(
    space,
    join(ROOT, 'node_modules', '.bin', 'tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'host.ts',
    'study.ts',
  );
  expect(succeed(space, process.execPath, 'host.js')).toBe('leaky\n');
  succeed(space, synth, 'init', 'starter.json');
  expect(space.has(/"\$schema": "(.*)"/.exec(space.read('starter.json'))[1])).toBe(true);
});

it('a git URL installs in an empty folder', () => {
  const space = workspace({ 'package.json': {} });
  succeed(space, 'npm', 'install', `git+${pathToFileURL(source.cwd)}`, ...NPM_FLAGS);
  runsABatch(space, space.path('node_modules/.bin/synth'));
});

it('a study that imports leaky-synth loads under a global install', () => {
  const prefix = workspace();
  succeed(prefix, 'npm', 'install', '--global', '--prefix', prefix.cwd, tarball(), ...NPM_FLAGS);
  runsABatch(workspace(), prefix.path('bin/synth'));
});
