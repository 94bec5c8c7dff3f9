// Keeps the local scope's files from git through .git/info/exclude, which is itself never committed.
import { join, resolve } from 'node:path';
import { lineEndOf } from '../syntax/span.ts';
import { Disk } from '../workspace/disk.ts';
import { git } from '../workspace/git/git.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { trackingOf } from '../workspace/git/tracking.ts';
import { pathFromCwd, portablePath } from '../workspace/paths.ts';
import { changeTo, readToChange, type FileChange } from '../workspace/writing/file-change.ts';
import type { Place } from './place.ts';

/** Stands above each line of claire's, so that the user's own lines are never taken out. */
const MARK = '# claire hooks add --scope local';

export function planExclusions(
  { scope, root }: Place,
  { hide, show }: Record<'hide' | 'show', string[]>,
): FileChange | undefined {
  const top = scope === 'user' ? undefined : repositoryRoot(root);
  const path = top && excludeFileOf(top);
  if (!top || !path) return undefined;
  const before = readToChange(new Disk(), path);
  let text = before?.text ?? '';
  const lineEnd = lineEndOf(text);
  const linesFor = (file: string): string => [MARK, excludeLineFor(top, file), ''].join(lineEnd);

  for (const file of show) text = text.replace(linesFor(file), '');
  for (const file of hide) {
    if (text.split(/\r?\n/).includes(excludeLineFor(top, file))) continue;
    text += `${text === '' || text.endsWith('\n') ? '' : lineEnd}${linesFor(file)}`;
  }
  return before || text ? changeTo(path, before, text) : undefined;
}

/** Why git would pick up a file in spite of its exclusion. */
export function exposureOf({ root }: Place, path: string): string | undefined {
  const tracking = trackingOf(path);
  const name = pathFromCwd(path);
  if (tracking === 'tracked') return `Git tracks ${name}, so it is not yours alone. Untrack it.`;
  if (tracking !== 'untracked') return undefined;
  const rule = git(root, ['check-ignore', '--verbose', '--', path]) ?? '';
  if (!/:\d+:!/.test(rule)) return undefined;
  return `A "!" line in a .gitignore lets git pick up ${name}. Ignore it there, below that line.`;
}

/** In a linked worktree or a submodule, `.git` is a file and only git knows the way. */
function excludeFileOf(top: string): string | undefined {
  if (new Disk().kind(join(top, '.git')) === 'folder') return join(top, '.git', 'info', 'exclude');
  const way = git(top, ['rev-parse', '--git-path', 'info/exclude'])?.trimEnd();
  return way && resolve(top, way);
}

function excludeLineFor(top: string, file: string): string {
  return `/${portablePath(top, file).replace(/[\\*?[\]]/g, '\\$&')}`;
}
