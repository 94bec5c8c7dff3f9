// The user's own configuration often lives in a dotfiles repository, and is linked into place.
import { basename, join, relative } from 'node:path';
import { CONFIG_FILE } from '../config/config-path.ts';
import { Disk, realPath } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';
import { isWithin, upFrom } from '../paths.ts';
import { COMPONENT_FOLDERS, SKILL_FILE } from './components.ts';
import { isDeclaredPlugin, isForeign, isMarketplace } from './folder-signs.ts';

const USER_ENTRIES = [
  ...Object.values(COMPONENT_FOLDERS),
  ...['rules', 'hooks', 'CLAUDE.md', 'settings.json', CONFIG_FILE],
];

/** The real paths of the user's folder and of what is linked into it. A plugin keeps its own files. */
export function realUserPaths(userFolder: string): string[] {
  const disk = new Disk();
  const linksAt = (folder: string, names?: string[]): string[] =>
    disk
      .list(folder)
      .filter(({ name }) => names?.includes(name) ?? !isForeign(name))
      .flatMap(({ path, kind, isLink }) => {
        if (isLink) return realPath(path) ?? [];
        // What a skill brings along can be large, and has no scope.
        return kind === 'folder' && !disk.entry(folder, SKILL_FILE) ? linksAt(path) : [];
      });
  const linked = linksAt(userFolder, USER_ENTRIES).filter((path) => !isInPlugin(disk, path));
  return [realPath(userFolder) ?? [], linked].flat();
}

function isInPlugin(disk: Disk, path: string): boolean {
  const folders = upFrom(path, repositoryRoot(path));
  return (
    !folders.some((folder) => basename(folder) === '.claude') &&
    folders.some((folder) => isDeclaredPlugin(disk, folder) || isMarketplace(disk, folder))
  );
}

/** The path of a file in the user's folder as seen from the target that really contains it, if any. */
export function pathInTargets(path: string, userFolder: string, targets: string[]): string {
  if (!isWithin(userFolder, path) || targets.some((target) => isWithin(target, path))) return path;
  const inRealFolder = join(realPath(userFolder) ?? userFolder, relative(userFolder, path));
  for (const target of targets) {
    const realTarget = realPath(target) ?? target;
    const real = [inRealFolder, realPath(path) ?? path].find((at) => isWithin(realTarget, at));
    if (real !== undefined) return join(target, relative(realTarget, real));
  }
  return path;
}
