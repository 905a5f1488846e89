import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MAIN = join(ROOT, 'dist', 'src', 'cli', 'main.js');

/** The one that Debian's python3-* packages belong to. */
export const DEBIAN_PYTHON = '/usr/bin/python3';

const made = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder, with the built command to run in it. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'leaky-synth-'));
  made.push(cwd);
  const path = (name) => join(cwd, name);
  const space = {
    cwd,
    path,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), 'utf8'),
    json: (name) => JSON.parse(space.read(name)),
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(
        path(name),
        typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
      );
    },
    /** Every file under a folder, with its text. */
    tree(folder = '.') {
      const names = readdirSync(path(folder), { recursive: true }).filter((name) =>
        statSync(join(cwd, folder, name)).isFile(),
      );
      return Object.fromEntries(
        names.sort().map((name) => [name.replaceAll('\\', '/'), space.read(join(folder, name))]),
      );
    },
    /** The same with a hash for each text, so that a difference prints briefly. */
    hashes: (folder = '.') =>
      Object.entries(space.tree(folder)).map(
        ([name, text]) => `${name} ${createHash('sha1').update(text).digest('hex')}`,
      ),
    run: (command, args, options = {}) =>
      spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1e9, ...options }),
    synth: (...args) => space.run(process.execPath, [MAIN, ...args]),
    start(...args) {
      const child = spawn(process.execPath, [MAIN, ...args], { cwd, stdio: 'ignore' });
      return {
        child,
        ended: new Promise((resolve) => child.on('exit', (status, signal) => resolve(status ?? signal))),
      };
    },
  };
  for (const [name, content] of Object.entries(files)) space.write(name, content);
  return space;
}

export async function until(condition) {
  while (!condition()) await sleep(10);
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A study as a module; `code` adds fields that JSON cannot hold. */
export const moduleOf = (study, code = '', preamble = '') =>
  `${preamble}\nexport default { ...${JSON.stringify(study)}, ${code} };\n`;
