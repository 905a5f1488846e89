import { randomUUID } from 'node:crypto';
import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../study/InputError.js';

const STAGED = /^\.synth-[\da-f-]{36}\.tmp$/;

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'part of the path is a file, not a folder',
  EISDIR: 'a folder has the name of one of the files',
};

function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

const stagedPath = (folder: string): string => join(folder, `.synth-${randomUUID()}.tmp`);

/** Windows gives these for a file that another program has open, as a virus scanner does for a moment. */
const BUSY: readonly unknown[] = ['EBUSY', 'EPERM', 'EACCES'];
const RETRY_MS = [10, 30, 100, 300, 1000];

function renameWithPatience(from: string, to: string): void {
  for (const waitMs of RETRY_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!BUSY.includes((error as NodeJS.ErrnoException).code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
  renameSync(from, to);
}

/** A second name for a file, under which it can be put back. Not every file system has links. */
function keep(path: string, copy: string): void {
  try {
    linkSync(path, copy);
  } catch {
    copyFileSync(path, copy);
  }
}

/** Moves each staged file to its name. If one cannot be moved, those before it are put back as they were. */
function replaceAll(folder: string, names: readonly string[], staged: string[]): void {
  const replaced: { name: string; earlier?: string }[] = [];
  try {
    names.forEach((name, i) => {
      const path = join(folder, name);
      const earlier = statSync(path, { throwIfNoEntry: false })?.isFile() ? stagedPath(folder) : undefined;
      if (earlier) {
        staged.push(earlier);
        keep(path, earlier);
      }
      renameWithPatience(staged[i], path);
      replaced.push({ name, earlier });
    });
  } catch (error) {
    const mixed = replaced.filter(({ name, earlier }) => {
      try {
        if (earlier) renameWithPatience(earlier, join(folder, name));
        else rmSync(join(folder, name));
        return false;
      } catch {
        return true;
      }
    });
    const cause = BUSY.includes((error as NodeJS.ErrnoException).code)
      ? 'another program has it open, or permission is denied'
      : causeOf(error);
    const harm =
      mixed.length > 0
        ? `Of the new files, ${mixed.map(({ name }) => name).join(', ')} now lie beside the earlier ones`
        : 'Earlier results are unharmed';
    throw new InputError(
      `cannot write to ${join(folder, names[replaced.length])}: ${cause}. ${harm}. Fix that, or choose another --out.`,
    );
  }
}

/** One level at a time: Node's recursive mkdir never returns under some virtual file systems. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}

/** Writes every file beside its place, then runs `commit` on the staged paths. No staged file outlives the call. */
function stage(folder: string, contents: readonly (string | Uint8Array)[], commit: (staged: string[]) => void): void {
  const staged: string[] = [];
  try {
    makeFolder(resolve(folder));
    contents.forEach((content, i) => {
      const path = stagedPath(folder);
      const descriptor = openSync(path, 'wx');
      staged.push(path);
      try {
        writeFileSync(descriptor, content);
        if (i === contents.length - 1) fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    });
    commit(staged);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `cannot write to ${folder}: ${causeOf(error)}. Earlier results are unharmed. Fix that, or choose another --out.`,
    );
  } finally {
    for (const path of staged) rmSync(path, { force: true });
  }
}

/**
 * Nothing is replaced until everything has been written. Files then take their places in order, so the last one,
 * which is also flushed to the disk, marks the set as complete. Other files that `isOfSet` knows are an earlier run's,
 * and are removed.
 */
export function writeAtomically(
  folder: string,
  files: ReadonlyMap<string, string | Uint8Array>,
  isOfSet?: (name: string) => boolean,
): void {
  stage(folder, [...files.values()], (staged) => replaceAll(folder, [...files.keys()], staged));
  for (const name of isOfSet ? readdirSync(folder).filter((other) => isOfSet(other) && !files.has(other)) : []) {
    try {
      rmSync(join(folder, name), { maxRetries: RETRY_MS.length });
    } catch (error) {
      throw new InputError(
        `${join(folder, name)} is from an earlier run, and cannot be removed: ${causeOf(error)}. The new files are written. Delete it.`,
      );
    }
  }
}

export function requireWritable(folder: string): void {
  stage(folder, [' '.repeat(4096)], () => {});
}

/** Removes what a killed run left staged. Only for a folder that no other process is writing to. */
export function removeStagedFiles(folder: string): void {
  for (const name of readdirSync(folder)) if (STAGED.test(name)) rmSync(join(folder, name), { force: true });
}
