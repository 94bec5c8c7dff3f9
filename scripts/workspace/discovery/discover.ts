// From a path that the user names to the set-ups that it concerns.
import { basename, dirname } from 'node:path';
import { Disk } from '../disk.ts';
import type { Draft } from '../draft.ts';
import { repositoryRoot } from '../git/repository.ts';
import { isWithin, pathFromCwd, portablePath, upFrom } from '../paths.ts';
import { UserError } from '../user-error.ts';
import { purposeOf } from './folder-purpose.ts';
import * as signs from './folder-signs.ts';
import { loadLoose } from './loose.ts';
import { loadUser, MEMORY_FILES } from './project.ts';
import { searchSetups } from './search.ts';
import { filesOf, type Setup } from './setup.ts';

export interface Discovery {
  /** The file or folder that was asked about. Its set-ups may reach beyond it. */
  target: string;
  /** The folder from which the target's `claire.yaml` is looked for. */
  root: string;
  disk: Disk;
  setups: Setup[];
}

export interface DiscoveryOptions {
  userFolder: string;
  draft?: Draft;
  /** Without it, a target that nothing loads is judged by its name, since the user asked for it. */
  onlyLive?: boolean;
}

export function discover(
  target: string,
  { userFolder, draft, onlyLive }: DiscoveryOptions,
): Discovery {
  const anywhere = new Disk();
  const kind = anywhere.kind(target);
  if (kind === 'missing') throw new UserError(`${pathFromCwd(target)} does not exist.`);
  const folder = kind === 'folder' ? target : dirname(target);

  const repository = repositoryRoot(folder);
  const owner = upFrom(folder, repository).find((at) => owns(anywhere, at, target, userFolder));
  if (owner === userFolder) return { ...discoverUser(userFolder, draft), target };

  const root = owner !== undefined && reaches(anywhere, owner, folder) ? owner : folder;
  const disk = new Disk(repository ?? root, draft);
  const setups = searchSetups(root, disk, target);
  const isCovered = setups.flatMap(filesOf).some(({ path }) => isWithin(target, path));
  if (!onlyLive && !isCovered && !isInOwnFolder(root, target)) setups.push(loadLoose(target, disk));
  return { target, root, disk, setups };
}

/** The user's own files are often links into a dotfiles repository, so these are followed. */
export function discoverUser(userFolder: string, draft?: Draft): Discovery {
  const disk = new Disk(undefined, draft);
  return { target: userFolder, root: userFolder, disk, setups: [loadUser(userFolder, disk)] };
}

/** Whether `folder` is the root of the set-up to which `target` belongs. */
function owns(disk: Disk, folder: string, target: string, userFolder: string): boolean {
  if (folder === userFolder) return true;
  if (basename(folder) === '.claude') return false;
  if (signs.isDeclaredPlugin(disk, folder) || signs.isMarketplace(disk, folder)) return true;
  if (folder === target && signs.looksLikePlugin(disk, folder)) return true;
  if (disk.entry(dirname(target), 'hooks.json') && signs.looksLikePlugin(disk, folder)) return true;
  if (folder === target && disk.entry(folder, '.mcp.json')) return true;
  if (disk.entry(folder, '.git') && MEMORY_FILES.some((name) => disk.entry(folder, name)))
    return true;
  const claudeFolder = disk.entry(folder, '.claude');
  return claudeFolder !== undefined && claudeFolder.path !== userFolder;
}

/** Whether a search from `root` would get to `folder`. If not, the folder stands on its own. */
function reaches(disk: Disk, root: string, folder: string): boolean {
  if (isInOwnFolder(root, folder)) return true;
  return upFrom(folder, root)
    .slice(0, -1)
    .every(
      (step) =>
        !signs.isForeign(basename(step)) && purposeOf(step, signs.isSkill(disk, step)) === 'live',
    );
}

/** What lies in `.claude/` and is not loaded is a near miss of its project, not a set-up. */
function isInOwnFolder(root: string, path: string): boolean {
  return /^\.claude(-plugin)?(\/|$)/.test(portablePath(root, path));
}
