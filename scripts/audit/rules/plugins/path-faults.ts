// Why a well-formed path in a manifest or marketplace entry loads nothing, and what was meant.
import { basename, dirname, join } from 'node:path';
import {
  isBundleUrl,
  PATH_FIELDS,
  pathFormFault,
  type PathKey,
} from '../../../host/plugins/manifest.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { COMPONENT_FOLDERS } from '../../../workspace/discovery/components.ts';
import { MANIFEST_FOLDER } from '../../../workspace/discovery/plugin.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { findAbsentSubmodule } from '../../../workspace/git/submodules.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import { setString, unsafe } from '../../fix.ts';
import type { Problem } from '../../rule.ts';
import { declaredPaths, type DeclaredPath } from '../../subjects/plugins.ts';

export interface DeadPath extends DeclaredPath {
  /** Completes a sentence that starts with the path. */
  cause: string;
  /** A path that would work. */
  meant: string | undefined;
  /** What it was meant to name lies in the default place, and loads from there. */
  isHarmless: boolean;
}

const GLOB = /[*?{]/;

export const deadPaths = memoize((setup: Setup): DeadPath[] =>
  (setup.kind === 'plugin' ? declaredPaths(setup) : []).flatMap((declared) => {
    const { key, node } = declared;
    const cause =
      pathFormFault(key, node.value) || isBundleUrl(node.value)
        ? undefined
        : causeOf(declared, setup);
    if (!cause) return [];
    const meant = pathMeantBy(declared, setup);
    return [{ ...declared, cause, meant, isHarmless: loadsAnyway(declared, meant, setup) }];
  }),
);

export function deadPathProblem(dead: DeadPath, loss: string): Problem {
  const { declaration, node, cause, meant } = dead;
  return {
    file: declaration.file,
    at: node.span,
    message: `${quote(node.value)} ${cause}, ${loss}. ${meant ? `Write ${quote(meant)}.` : 'Correct it or remove it.'}`,
    cause: `${dead.key} ${cause}`,
    fix: meant ? unsafe(setString(declaration.file, node, meant)) : undefined,
  };
}

/** `path` as a manifest writes it. */
export function asDeclared({ root }: Setup, path: string): string {
  return path === root ? './' : `./${portablePath(root, path)}`;
}

/** Whether a missing file or folder is build output, or in a submodule that is not checked out. */
export function arrivesLater(path: string, { disk }: Setup): boolean {
  return (
    [path, join(path, 'file')].some((form) => isGitIgnored(disk, form)) ||
    findAbsentSubmodule(disk, path) !== undefined
  );
}

/** The nearest path that exists and that the key accepts. */
export function pathMeantBy({ key, node }: DeclaredPath, setup: Setup): string | undefined {
  const { root, disk } = setup;
  const bare = node.value
    .replaceAll('\\', '/')
    .replace(/^(\$\{?CLAUDE_PLUGIN_ROOT\}?|\.\/\.\.|\.\.)?\//, '')
    .replace(key === 'skills' ? /\/(SKILL\.md|\*.*)$/ : /\/\*[^/]*(\/\*[^/]*)?$/, '');
  const path = join(root, bare);
  const usual = join(root, PATH_FIELDS[key].usual);
  const siblings = disk.list(dirname(path)).map(({ name }) => name);
  const nearest = nearestName(basename(path), siblings) ?? basename(path);
  const inUsual = usual.endsWith('.json') ? sameJsonName(usual, path) : join(usual, basename(path));
  const besideManifest = join(root, MANIFEST_FOLDER, bare);
  return [
    path,
    `${path}.md`,
    besideManifest,
    join(dirname(path), nearest),
    inUsual,
    `${inUsual}.md`,
  ]
    .filter((candidate) => isWithin(root, candidate) && isRightKind(key, candidate, setup))
    .map((candidate) => asDeclared(setup, candidate))
    .find((written) => !pathFormFault(key, written) && written !== node.value);
}

/** `usual`, when `path` is that file or its folder under a slightly different name. */
function sameJsonName(usual: string, path: string): string {
  const stem = (file: string): string => basename(file, '.json').replace(/^\./, '');
  return stem(usual) === stem(path) ? usual : path;
}

function causeOf({ key, node, path }: DeclaredPath, setup: Setup): string | undefined {
  const { root, disk } = setup;
  if (node.value.includes('\\')) return 'has a backslash';
  const kind = disk.kind(path);
  if (!isWithin(root, path)) return 'leads out of the plugin';
  // Files inside the manifest's folder are reported where they lie.
  if (kind === 'missing' && isBuried(path, setup)) return undefined;
  if (kind === 'missing' && GLOB.test(node.value)) return 'is not expanded as a pattern';
  if (kind === 'missing' && !arrivesLater(path, setup)) return 'does not exist';
  if (kind !== 'file' || isRightKind(key, path, setup)) return undefined;
  return key === 'skills' ? 'is a file and not a folder' : 'is not a Markdown file';
}

function isBuried(path: string, { root, disk }: Setup): boolean {
  const way = portablePath(root, path);
  const isComponent = Object.values(COMPONENT_FOLDERS).includes(way.split('/')[0] ?? '');
  return isComponent && disk.kind(join(root, MANIFEST_FOLDER, way)) !== 'missing';
}

function isRightKind(key: PathKey, path: string, { disk }: Setup): boolean {
  const kind = disk.kind(path);
  if (kind !== 'file') return kind === 'folder';
  return key !== 'skills' && (key !== 'commands' || /\.md$/i.test(path));
}

function loadsAnyway(
  { key, declaration, path }: DeclaredPath,
  meant: string | undefined,
  setup: Setup,
): boolean {
  const { usual, replacesUsual } = PATH_FIELDS[key];
  if (replacesUsual && declaration.source === 'manifest') return false;
  const usualPath = join(setup.root, usual);
  const target =
    meant === undefined ? (GLOB.test(path) ? dirname(path) : undefined) : join(setup.root, meant);
  return target === usualPath || (target !== undefined && dirname(target) === usualPath);
}
