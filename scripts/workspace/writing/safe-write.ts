// The only code that changes the user's files.
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';
import { encode, type DecodedText } from '../../syntax/encoding.ts';
import type { SourceFile } from '../disk.ts';
import { upFrom } from '../paths.ts';
import { uninterrupted } from '../process/signals.ts';
import { stageFile, type Staged } from './staged-file.ts';

/** Writes a whole file or none of it. A link stays a link, and the mode is kept. */
export function writeAtomically(path: string, content: string | Buffer): void {
  writeTogether([() => stageFile(path, content)]);
}

/** No file changes until all are staged, and Ctrl-C waits until all have changed. */
export function writeTogether(stages: readonly (() => Staged)[]): void {
  const staged: Staged[] = [];
  uninterrupted(() => {
    try {
      for (const stage of stages) staged.push(stage());
      for (const file of staged) file.commit();
    } catch (error) {
      for (const file of staged.reverse()) file.discard();
      throw error;
    }
  });
}

/** Replaces a file that was read earlier, unless someone has changed it since. */
export function rewrite(original: SourceFile, replacement: DecodedText): void {
  writeTogether([() => stageRewrite(original, replacement)]);
}

export function stageRewrite(original: SourceFile, replacement: DecodedText): Staged {
  requireUnchanged(original);
  // A rename would get past the file's own mode.
  if ((statSync(original.path).mode & 0o200) === 0) throw new Error('it is read-only');
  return stageFile(original.path, encode(replacement));
}

/** Writes a file that only its owner can read, from its first byte on. Without `original`, it is new. */
export function writeSecretFile(path: string, content: Buffer, original?: SourceFile): void {
  if (original) requireUnchanged(original);
  else if (lstatSync(path, { throwIfNoEntry: false }))
    throw new Error('it was created in the meantime');
  writeTogether([() => stageFile(path, content, 0o600)]);
}

/** Deletes a file that was read earlier, unless someone has changed it since. */
export function deleteFile(original: SourceFile, tidiesUpTo: string): void {
  requireUnchanged(original);
  rmSync(original.path);
  for (const folder of upFrom(dirname(original.path), tidiesUpTo).slice(0, -1)) {
    if (lstatSync(folder).isSymbolicLink() || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

export function stageDeletion(original: SourceFile, tidiesUpTo: string): Staged {
  requireUnchanged(original);
  accessSync(dirname(original.path), constants.W_OK);
  return { commit: () => deleteFile(original, tidiesUpTo), discard: () => undefined };
}

function requireUnchanged(original: SourceFile): void {
  if (!readFileSync(original.path).equals(encode(original))) {
    throw new Error('it was changed in the meantime');
  }
}

/** Lets those who may read a file execute it. */
export function setExecutable(path: string): void {
  const { mode } = statSync(path);
  chmodSync(path, mode | ((mode & 0o444) >> 2));
}

/** Moves a file or a folder, and never over another. */
export function moveWithoutOverwriting(path: string, to: string): void {
  if (isTaken(path, to)) throw new Error(`${basename(to)} is already there`);
  if (lstatSync(path).isSymbolicLink() && dirname(path) !== dirname(to)) {
    throw new Error('it is a link, which would then lead nowhere');
  }
  mkdirSync(dirname(to), { recursive: true });
  renameSync(path, to);
}

/** On a disk that ignores case, `SKILL.md` seems to exist when it is only `skill.md` itself. */
function isTaken(path: string, to: string): boolean {
  if (!lstatSync(to, { throwIfNoEntry: false })) return false;
  return path.toLowerCase() !== to.toLowerCase() || readdirSync(dirname(to)).includes(basename(to));
}
