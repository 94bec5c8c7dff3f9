// Files that look as if they were meant for Claude Code, and lie where it does not read them.
import { basename, dirname } from 'node:path';
import type { Setup } from '../discovery/setup.ts';
import type { DiskEntry } from '../disk.ts';
import { isWithin } from '../paths.ts';
import { never, type Loadable, type LoadableKind } from './loadable.ts';

const KINDS: readonly LoadableKind[] = ['skill', 'command', 'agent', 'output-style', 'rule'];
const MEMORY_LIKE = /^(claude|agents?)(\.local|\.override)?\.md$/i;
const PROMPT_LIKE = /\.(md|mdc|mdx|markdown|txt|toml|ya?ml)$/i;
const UNREAD = never('Claude Code reads no file of this name in this place');

/** May include files that do load, which the caller knows. */
export function straysOf(setup: Setup): Loadable[] {
  const { disk, root, componentFolder } = setup;
  const memory = [...disk.list(root), ...disk.list(componentFolder)]
    .filter(({ name, kind }) => kind === 'file' && MEMORY_LIKE.test(name))
    .map(({ path }): Loadable => ({ kind: 'memory', path, ...UNREAD }));
  return [...memory, ...disk.list(componentFolder).flatMap((folder) => straysIn(setup, folder))];
}

function straysIn(setup: Setup, folder: DiskEntry): Loadable[] {
  const kind = KINDS.find((known) => known === folder.name.toLowerCase().replace(/s$/, ''));
  if (!kind) return [];
  const skills = setup.components.filter((component) => component.kind === 'skill');
  const isStraySkill = (path: string): boolean =>
    (dirname(path) === folder.path || /^skill\.md$/i.test(basename(path))) &&
    !skills.some(({ file }) => isWithin(dirname(file.path), path));
  return setup.disk
    .filesUnder(folder.path)
    .filter((entry) => entry.kind !== 'outside' && PROMPT_LIKE.test(entry.name))
    .filter(({ path }) => kind !== 'skill' || isStraySkill(path))
    .map(({ path }) => ({ kind, path, ...UNREAD }));
}
