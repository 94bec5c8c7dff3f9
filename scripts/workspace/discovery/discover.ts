// From a path that the user names to the set-ups that it concerns.
import { homedir } from 'node:os';
import { basename, dirname } from 'node:path';
import { Disk, realPath } from '../disk.ts';
import type { Draft } from '../draft.ts';
import { repositoryRoot } from '../git/repository.ts';
import { isWithin, pathFromCwd, portablePath, upFrom } from '../paths.ts';
import { UserError } from '../user-error.ts';
import { purposeOf } from './folder-purpose.ts';
import * as signs from './folder-signs.ts';
import { isOfferedSkill, loadLoose } from './loose.ts';
import { managedSetups } from './managed.ts';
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
  draft?: Draft | undefined;
  /** Without it, a target that nothing loads is judged by its name, since the user asked for it. */
  onlyLive?: boolean | undefined;
  /** From `realUserPaths`. Where the search meets these, they are read as the user's setup. */
  userPaths?: readonly string[];
  /** The real paths of files and folders to leave unread. */
  excluded?: readonly string[] | undefined;
}

export function discover(target: string, options: DiscoveryOptions): Discovery {
  const { userFolder, draft, onlyLive, userPaths = [], excluded = [] } = options;
  const anywhere = new Disk();
  const kind = anywhere.kind(target);
  if (kind === 'missing') throw new UserError(`${pathFromCwd(target)} does not exist.`);
  const folder = kind === 'folder' ? target : dirname(target);

  const repository = repositoryRoot(folder);
  const owner = upFrom(folder, repository).find((at) => owns(anywhere, at, target, userFolder));
  const isUser = owner === userFolder || (userPaths.length > 0 && isSame(owner, userFolder));
  if (owner !== undefined && isUser)
    return { ...discoverUser(userFolder, draft), target, root: owner };

  const root = owner !== undefined && reaches(anywhere, owner, folder) ? owner : folder;
  const boundary = repository ?? root;
  const realRoot = realPath(root) ?? root;
  const usersOwn = userPaths.filter(
    (path) => path !== realRoot && (isWithin(realRoot, path) || isWithin(root, userFolder)),
  );
  const disk = new Disk(boundary, {
    draft,
    namedLink: linkOutOf(boundary, target),
    excluded: [...excluded, ...usersOwn.filter((path) => !isWithin(path, realRoot))],
  });

  // In the check after a write, the user has named nothing.
  const named = onlyLive ? root : folder;
  const setups = searchSetups(root, disk, target)
    .filter((setup) => !isUnofferedSkill(setup, named))
    .map(withLikelyScope);
  if (usersOwn.length > 0) setups.push(...discoverUser(userFolder, draft).setups);
  if (onlyLive) return { target, root, disk, setups };

  setups.push(...managedSetups(target, disk));
  const isCovered = setups.flatMap(filesOf).some(({ path }) => isWithin(target, path));
  if (!isCovered && !isInOwnFolder(root, target)) setups.push(loadLoose(target, disk));
  return { target, root, disk, setups };
}

/** The user's own files are often links into a dotfiles repository, so these are followed. */
export function discoverUser(userFolder: string, draft?: Draft): Discovery {
  const disk = new Disk(undefined, { draft });
  return { target: userFolder, root: userFolder, disk, setups: [loadUser(userFolder, disk)] };
}

/** The nearest project, plugin or marketplace around a working folder, else the top of its repository. */
export function enclosingProject(cwd: string, userFolder: string): string {
  const disk = new Disk();
  const repository = repositoryRoot(cwd);
  const way = upFrom(cwd, repository);
  // The home folder is not a project of all that is below it.
  const home = way.findIndex((folder) => isSame(folder, homedir()));
  const folders = home === -1 ? way : way.slice(0, home);
  const isRoot = (folder: string): boolean =>
    isSame(folder, userFolder) ||
    disk.entry(folder, '.claude') !== undefined ||
    signs.isDeclaredPlugin(disk, folder) ||
    signs.isMarketplace(disk, folder);
  const project =
    folders.find(isRoot) ??
    folders.find((folder) => folder === repository) ??
    folders.findLast((folder) => MEMORY_FILES.some((name) => disk.entry(folder, name))) ??
    cwd;
  // An audit of the project would leave out such a plugin or skill.
  const standsAlone =
    signs.looksLikePlugin(disk, cwd) ||
    (signs.isSkill(disk, cwd) &&
      !(reaches(disk, project, cwd) && isOfferedSkill(disk, project, cwd)));
  return standsAlone && !isInOwnFolder(project, cwd) ? cwd : project;
}

function isSame(path: string | undefined, other: string): boolean {
  return path !== undefined && (realPath(path) ?? path) === (realPath(other) ?? other);
}

/** The link, at or above `target`, that leads out of the boundary. */
function linkOutOf(boundary: string, target: string): string | undefined {
  const disk = new Disk(boundary);
  return upFrom(target, boundary).findLast((path) => disk.kind(path) === 'outside');
}

function isUnofferedSkill({ kind, disk, root }: Setup, named: string): boolean {
  return kind === 'loose' && isWithin(named, root) && !isOfferedSkill(disk, named, root);
}

/**
 * Dotfiles that are not linked on this machine are still no project. A repository with a plugin's
 * layout and no other sign of one is usually copied into the user's folder.
 */
function withLikelyScope(setup: Setup): Setup {
  const { kind, disk, root, componentFolder } = setup;
  const isDeclared = signs.isDeclaredPlugin(disk, root) || signs.isMarketplace(disk, root);
  const isCollection =
    kind === 'plugin' &&
    !isDeclared &&
    disk.entry(root, '.git') !== undefined &&
    setup.hookFiles.length === 0 &&
    !filesOf(setup).some(({ text }) => text.includes('CLAUDE_PLUGIN_'));
  if (isCollection) return { ...setup, kind: 'loose', plugin: undefined };
  const isDotfiles =
    kind === 'project' && disk.kind(componentFolder) === 'folder' && signs.mirrorsHome(disk, root);
  return isDotfiles ? { ...setup, kind: 'loose' } : setup;
}

/** Whether `folder` is the root of the set-up to which `target` belongs. */
function owns(disk: Disk, folder: string, target: string, userFolder: string): boolean {
  if (isSame(folder, userFolder)) return true;
  if (basename(folder) === '.claude') return false;
  if (signs.isDeclaredPlugin(disk, folder) || signs.isMarketplace(disk, folder)) return true;
  if (folder === target && signs.looksLikePlugin(disk, folder)) return true;
  if (disk.entry(dirname(target), 'hooks.json') && signs.looksLikePlugin(disk, folder)) return true;
  if (folder === target && disk.entry(folder, '.mcp.json')) return true;
  if (disk.entry(folder, '.git') && MEMORY_FILES.some((name) => disk.entry(folder, name)))
    return true;
  const isHome = basename(userFolder) === '.claude' && isSame(folder, dirname(userFolder));
  return disk.entry(folder, '.claude') !== undefined && !isHome;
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
