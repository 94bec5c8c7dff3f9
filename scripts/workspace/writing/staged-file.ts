// A file's new content, written beside it. Whatever can run out or be denied does so at this stage,
// while the file itself is untouched.
import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { realPath } from '../disk.ts';
import { upFrom } from '../paths.ts';

export interface Staged {
  commit(): void;
  /** Removes what staging made. After a commit it does nothing. */
  discard(): void;
}

/** A link stays a link. The owner is kept, and so is the mode unless one is given. */
export function stageFile(path: string, content: string | Buffer, mode?: number): Staged {
  const target = realPath(path) ?? path;
  const copy = `${target}.${process.hrtime.bigint()}`;
  const newFolders = upFrom(dirname(target)).filter((folder) => !existsSync(folder));
  const discard = (): void => {
    ifPossible(() => rmSync(copy));
    for (const folder of newFolders) ifPossible(() => rmdirSync(folder));
  };
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeCopy(copy, target, content, mode);
  } catch (error) {
    discard();
    throw error;
  }
  return { commit: () => renameSync(copy, target), discard };
}

function writeCopy(copy: string, target: string, content: string | Buffer, mode?: number): void {
  const original = statSync(target, { throwIfNoEntry: false });
  const wantedMode = mode ?? original?.mode;
  const file = openSync(copy, 'wx', wantedMode);
  try {
    // On a nearly full disk a single write stores a part and reports no error. This writes on.
    writeFileSync(file, content);
    fsyncSync(file);
    // Only root may give a file away, and some disks know neither owners nor modes.
    if (original) ifPossible(() => fchownSync(file, original.uid, original.gid));
    if (wantedMode !== undefined) ifPossible(() => fchmodSync(file, wantedMode));
  } finally {
    closeSync(file);
  }
}

function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // No content depends on it.
  }
}
