import { basename, dirname, join } from 'node:path';
import { isGitIgnored } from '../../workspace/git/gitignore.ts';
import { submodulesIn } from '../../workspace/git/submodules.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { memoize } from '../../workspace/memoize.ts';
import { isWithin, portablePath, upFrom } from '../../workspace/paths.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';

/** What lies at `path`, as the disk spells it. Other letter case is tried where no name matches. */
export function spellingOf({ disk, root }: ProjectFiles, path: string): string | undefined {
  let folder = root;
  for (const name of path === root ? [] : portablePath(root, path).split('/')) {
    const entry = disk.entry(folder, name) ?? byLooseName(disk.list(folder)).get(loosen(name))?.[0];
    if (!entry) return undefined;
    folder = entry.path;
  }
  return folder;
}

/** Whether a path that is absent here may be present after a build or in a full checkout. */
export function mayAppear(project: ProjectFiles, path: string): boolean {
  const { disk, root } = project;
  const nearest = upFrom(path, root).find((above) => disk.kind(above) !== 'missing') ?? root;
  const isOpaque = disk.kind(nearest) !== 'file' && disk.list(nearest).length === 0;
  return (
    isOpaque ||
    submodulesOf(project).some((submodule) => isWithin(submodule, path)) ||
    ['generated', 'vendored'].includes(project.roleByPath(join(path, basename(path)))) ||
    isGitIgnored(disk, path) ||
    isGitIgnored(disk, join(path, 'index'))
  );
}

/** The files with this path's name, wherever they lie. */
export function namesakesOf(project: ProjectFiles, path: string): string[] {
  return filesByName(project).get(loosen(basename(path))) ?? [];
}

/** The names beside a path. */
export function neighboursOf({ disk }: ProjectFiles, path: string): string[] {
  return disk.list(dirname(path)).map(({ name }) => name);
}

function loosen(name: string): string {
  return name.normalize().toLowerCase();
}

const byLooseName = memoize((entries: { name: string; path: string }[]) =>
  groupBy(entries, ({ name }) => [loosen(name)]),
);

const filesByName = memoize((project: ProjectFiles) =>
  groupBy(project.all(), (path) => [loosen(basename(path))]),
);

const submodulesOf = memoize(({ disk, root }: ProjectFiles) => submodulesIn(disk, root));
