import { randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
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

function cannotWrite(folder: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(
    `cannot write to ${folder}: ${cause}. Earlier results are unharmed. Mend that, or choose another --out.`,
  );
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
function stage(folder: string, contents: readonly string[], commit: (staged: string[]) => void): void {
  const staged: string[] = [];
  try {
    makeFolder(resolve(folder));
    contents.forEach((content, i) => {
      const path = join(folder, `.synth-${randomUUID()}.tmp`);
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
    throw cannotWrite(folder, error);
  } finally {
    for (const path of staged) rmSync(path, { force: true });
  }
}

/**
 * Nothing is replaced until everything has been written. Files then take their places in order, so the last one,
 * which is also flushed to the disk, marks the set as complete.
 */
export function writeAtomically(folder: string, files: ReadonlyMap<string, string>): void {
  stage(folder, [...files.values()], (staged) => {
    for (const [i, name] of [...files.keys()].entries()) renameSync(staged[i], join(folder, name));
  });
}

export function requireWritable(folder: string): void {
  stage(folder, [' '.repeat(4096)], () => {});
}

/** Removes what a killed run left staged. Only for a folder that no other process is writing to. */
export function removeStagedFiles(folder: string): void {
  for (const name of readdirSync(folder)) if (STAGED.test(name)) rmSync(join(folder, name), { force: true });
}
