// Where a new component goes, and whether it may go there.
import { basename, dirname, join } from 'node:path';
import { COMPONENT_FOLDERS, SKILL_FILE } from '../../workspace/discovery/components.ts';
import { isDeclaredPlugin, looksLikePlugin } from '../../workspace/discovery/folder-signs.ts';
import { Disk } from '../../workspace/disk.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { pathFromCwd, upFrom } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { Refusal } from './refusal.ts';
import type { NewKind, Request, Scope } from './request.ts';

export interface Place {
  scope: Scope;
  /** The folder that holds `skills/` and `agents/`. */
  base: string;
  /** Bounded, so that a link out shows as `outside`. The user's own links are trusted. */
  disk: Disk;
}

export function placeOf({ kind, name, options, folder, userFolder }: Request): Place {
  if (new Disk().kind(folder) !== 'folder')
    throw new UserError(`${pathFromCwd(folder)} is no folder.`);
  if (kind === 'plugin')
    return { scope: 'plugin', base: join(folder, name), disk: new Disk(folder) };
  if (options.scope === 'user') return { scope: 'user', base: userFolder, disk: new Disk() };
  return options.scope === 'plugin' ? pluginAround(folder) : projectAround(folder, userFolder);
}

function projectAround(folder: string, userFolder: string): Place {
  const repository = repositoryRoot(folder);
  const disk = new Disk();
  const nearest = upFrom(folder, repository).find(
    (at) => join(at, '.claude') !== userFolder && disk.entry(at, '.claude'),
  );
  const root = nearest ?? repository ?? folder;
  const base = join(root, '.claude');
  if (base === userFolder || root === userFolder) {
    throw new Refusal('This is your own configuration, not a project. Add --scope user.');
  }
  return { scope: 'project', base, disk: new Disk(repository ?? root) };
}

function pluginAround(folder: string): Place {
  const disk = new Disk();
  const base = upFrom(folder, repositoryRoot(folder)).find(
    (at) => isDeclaredPlugin(disk, at) || (at === folder && looksLikePlugin(disk, at)),
  );
  if (base) return { scope: 'plugin', base, disk: new Disk(base) };
  throw new UserError('There is no plugin here. Name one with --dir, or run `claire new plugin`.');
}

export function componentPath(
  kind: Exclude<NewKind, 'plugin'>,
  name: string,
  base: string,
): string {
  const folder = join(base, kind === 'rule' ? 'rules' : COMPONENT_FOLDERS[kind]);
  return kind === 'skill' ? join(folder, name, SKILL_FILE) : join(folder, `${name}.md`);
}

export function checkWritable(path: string, { disk }: Place, force: boolean): void {
  for (const step of upFrom(path, disk.boundary).toReversed()) {
    const kind = disk.kind(step);
    if (kind === 'missing') return;
    if (kind === 'outside') {
      throw new Refusal(
        `${pathFromCwd(step)} is a link that leads outside. claire does not write there.`,
      );
    }
    if (kind === 'dangling-link') throw new Refusal(`${pathFromCwd(step)} is a link to nothing.`);
    const wanted = step === path ? 'file' : 'folder';
    if (kind !== wanted)
      throw new Refusal(`${pathFromCwd(step)} is in the way: it is no ${wanted}.`);
  }
  if (disk.entry(dirname(path), basename(path))?.isLink) {
    throw new Refusal(`${pathFromCwd(path)} is a link, so another file would be replaced.`);
  }
  if (!force) throw new Refusal(`${pathFromCwd(path)} exists. Add --force to replace it.`);
}
