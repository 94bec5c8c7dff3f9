import { dirname } from 'node:path';
import { Disk, realPath } from '../../../workspace/disk.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { repositoryRoot } from '../../../workspace/git/repository.ts';
import { isWithin, portablePath, upFrom } from '../../../workspace/paths.ts';
import { askGit, ignoredByGit, isIgnoredWhole } from './ask-git.ts';

/** Leaves out what git ignores, or would ignore if there were a repository. */
export function withoutIgnored(root: string, paths: string[]): string[] {
  if (paths.length === 0) return [];
  // The repository here decides on a nested one as a whole, and that one on its own files.
  const members = new Map<string, string[]>();
  for (const path of paths) {
    const entry = nestedRepository(root, path) ?? path;
    const group = members.get(entry) ?? [];
    group.push(path);
    members.set(entry, group);
  }
  const ignored = new Set(ignoredAmong(root, [...members.keys()]));
  return [...members].flatMap(([entry, group]) => {
    if (ignored.has(entry)) return [];
    return group.includes(entry) ? group : withoutIgnored(entry, group);
  });
}

/** The outermost one below `root` that holds `path`. */
function nestedRepository(root: string, path: string): string | undefined {
  const top = repositoryRoot(dirname(path));
  if (top === undefined || top === root || !isWithin(root, top)) return undefined;
  return nestedRepository(root, top) ?? top;
}

function ignoredAmong(root: string, paths: string[]): string[] {
  const hasGit = askGit(root, ['rev-parse', '--git-dir']) !== undefined;
  if (hasGit && !isIgnoredWhole(root)) {
    // Git gives up on the whole list at a path that leads through a link.
    const names = paths.filter(hasNoLinkAbove).map((path) => portablePath(root, path));
    const ignored = new Set(ignoredByGit(root, names));
    return paths.filter((path) => ignored.has(portablePath(root, path)));
  }
  const disk = new Disk(root);
  return paths.filter((path) =>
    upFrom(path, root).some((ancestor) => isGitIgnored(disk, ancestor)),
  );
}

function hasNoLinkAbove(path: string): boolean {
  const folder = dirname(path);
  return (realPath(folder) ?? folder) === folder;
}
