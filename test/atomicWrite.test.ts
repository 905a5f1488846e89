import { expect, it, vi } from 'vitest';
import { writeAtomically } from '../src/run/store/atomicWrite.js';
import { workspace } from './support/command.js';

/** How many more times a rename onto b.txt fails, as on Windows while another program has it open. */
const lock = vi.hoisted(() => ({ refusals: 0 }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    if (to.endsWith('b.txt') && lock.refusals-- > 0) throw Object.assign(new Error('busy'), { code: 'EPERM' });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

const OLD = { 'a.txt': 'old', 'b.txt': 'old' };
const NEW = { 'a.txt': 'new', 'added.txt': 'new', 'b.txt': 'new' };

it('a file that is open for a moment is replaced after a wait', () => {
  const space = workspace(OLD);
  lock.refusals = 2;
  writeAtomically(space.cwd, new Map(Object.entries(NEW)));
  expect(space.tree()).toEqual(NEW);
});

it('a file that stays open is named, and the files before it are put back', () => {
  const space = workspace(OLD);
  lock.refusals = 100;
  expect(() => writeAtomically(space.cwd, new Map(Object.entries(NEW)))).toThrow(
    /b.txt: another program has it open.*unharmed/,
  );
  expect(space.tree()).toEqual(OLD);
});
