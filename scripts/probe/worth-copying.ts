// More than claire expects to load, so that Claude Code can prove it wrong.
import { basename, dirname, join, resolve } from 'node:path';
import { realPath, type Disk } from '../workspace/disk.ts';
import { MANIFEST_FOLDER } from '../workspace/discovery/plugin.ts';
import type { Loadable } from '../workspace/loading/loadable.ts';
import type { Start } from '../workspace/loading/sources.ts';
import { upFrom } from '../workspace/paths.ts';
import { isMarkdown, isSettingsFile } from './inert-content.ts';

const MENTION = /@((?:[^\s\\#`"'<>*]|\\ )+)/g;
const INSTRUCTIONS = ['memory', 'rule', 'import'];
/** Holds whole checkouts, none of which is part of this one. */
const WORKTREES = 'worktrees';

export function worthCopying({ disk, folder, plugins }: Start, predicted: Loadable[]): string[] {
  const projects = folder === undefined ? [] : upFrom(folder, disk.boundary);
  const instructions = predicted.filter(({ kind }) => INSTRUCTIONS.includes(kind));
  return [
    ...projects.flatMap((root) => [root, ...inProject(disk, root)]),
    ...plugins.flatMap((root) => [root, ...inPlugin(disk, root)]),
    ...predicted.map(({ path }) => path),
    ...instructions.flatMap(({ path }) => mentionedIn(disk, path)),
  ];
}

function inProject(disk: Disk, root: string): string[] {
  const own = join(root, '.claude');
  const parts = disk.list(own).filter(({ name }) => name !== WORKTREES);
  return [
    ...disk.list(root).flatMap(({ path }) => (isMarkdown(path) ? [path] : [])),
    own,
    ...parts.flatMap(({ path }) => (isSettingsFile(path) ? [path] : markdownAt(disk, path))),
  ];
}

function inPlugin(disk: Disk, root: string): string[] {
  const parts = disk.list(root).filter(({ name }) => !/^(\.|node_modules$)/.test(name));
  return [
    join(root, MANIFEST_FOLDER),
    // Whether `skills/` exists at all decides whether a skill at the root loads.
    ...parts.flatMap(({ kind, path }) => (kind === 'folder' ? [path] : [])),
    ...parts.flatMap(({ path }) => markdownAt(disk, path)),
  ];
}

/** Links that lead out are included, to be reported. */
function markdownAt(disk: Disk, path: string): string[] {
  return [path, ...disk.filesUnder(path).map((entry) => entry.path)].filter(
    (found) => isMarkdown(basename(found)) || disk.kind(found) === 'outside',
  );
}

/** Every file that follows an at sign, whether or not claire takes it for an import. */
function mentionedIn(disk: Disk, path: string): string[] {
  const folders = [dirname(path), dirname(realPath(path) ?? path)];
  return [...(disk.text(path)?.text.matchAll(MENTION) ?? [])]
    .map(([, word = '']) => word.replaceAll('\\ ', ' '))
    .flatMap((word) => [word, word.replace(/\W+$/, '')])
    .flatMap((word) => folders.map((folder) => resolve(folder, word)))
    .filter((target) => disk.kind(target) === 'file');
}
