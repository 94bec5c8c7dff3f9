// Submodules, read from .gitmodules without running git.
import { dirname, join, resolve } from 'node:path';
import type { Disk } from '../disk.ts';
import { isWithin, upFrom } from '../paths.ts';

/** Returns the directories that the .gitmodules file in `folder` declares. */
export function submodulesIn(disk: Disk, folder: string): string[] {
  const text = disk.text(join(folder, '.gitmodules'))?.text ?? '';
  return [...text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"#;\r\n]+)/gim)].map(([, path = '']) =>
    resolve(folder, path.trim()),
  );
}

/**
 * Returns the submodule that contains `path`, if it is not checked out. That is the default in a
 * fresh clone and in CI, where its directory is empty or absent.
 */
export function findAbsentSubmodule(disk: Disk, path: string): string | undefined {
  return upFrom(dirname(path), disk.boundary)
    .flatMap((folder) => submodulesIn(disk, folder))
    .find((submodule) => isWithin(submodule, path) && disk.list(submodule).length === 0);
}
