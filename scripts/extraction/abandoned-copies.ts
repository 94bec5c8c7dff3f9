// A file is written under a numbered name and then renamed. A kill in between leaves that copy
// behind, with any credential that is still in it, where no scan looks and git may pick it up.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Disk, realPath } from '../workspace/disk.ts';
import { deleteFile } from '../workspace/writing/safe-write.ts';

/** Only a copy of the very text that is about to be written goes, so a user's backup stays. */
export function deleteAbandonedCopies(path: string, text: string): void {
  const target = realPath(path) ?? path;
  const folder = dirname(target);
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) {
    if (/^(.+)\.\d+$/.exec(name)?.[1] !== basename(target)) continue;
    const copy = new Disk(undefined).text(join(folder, name));
    if (copy?.text === text) deleteFile(copy, folder);
  }
}
