// What has changed since a task began. What was uncommitted before that, and is untouched, is not its work.
import { join } from 'node:path';
import { contentOf, contentOfText } from '../git/content.ts';
import { git, nulSeparated } from '../git/git.ts';
import { repositoryRoot } from '../git/repository.ts';
import { gitStatus } from '../git/status.ts';
import type { Baseline } from './records.ts';
import type { Task } from './task.ts';

export interface Work {
  /** From the root. Undefined outside a repository, where changes are not known. */
  paths: string[] | undefined;
  /** Stands for what those files hold. Staging or committing them leaves it the same. */
  stamp: string;
}

/** The files that were uncommitted when a task began, and what has become of each. */
export type EarlierWork = ReadonlyMap<string, 'touched' | 'untouched'>;

export function baselineAt(root: string): Baseline | undefined {
  if (repositoryRoot(root) !== root) return undefined;
  const { head, paths } = uncommitted(root);
  return { commit: head, pending: Object.fromEntries(withContent(root, paths)) };
}

export function workOn({ root, baseline }: Task): Work {
  // The folder may be a worktree that has been removed since.
  if (!baseline || repositoryRoot(root) !== root) return { paths: undefined, stamp: '' };
  const { head, paths } = uncommitted(root);
  const committed = head === baseline.commit ? [] : committedSince(root, baseline);
  const pending = new Map(Object.entries(baseline.pending));
  const candidates = new Set([...paths, ...committed, ...pending.keys()]);
  const changed = withContent(root, [...candidates].sort()).filter(
    ([path, content]) => pending.get(path) !== content,
  );
  return { paths: changed.map(([path]) => path), stamp: contentOfText(JSON.stringify(changed)) };
}

export function workBefore(task: Task): EarlierWork {
  const touched = new Set(workOn(task).paths);
  const pending = Object.keys(task.baseline?.pending ?? {});
  return new Map(pending.map((path) => [path, touched.has(path) ? 'touched' : 'untouched']));
}

/** What git can compare with: the commit, or the empty tree if there was none. */
export function treeOf(root: string, { commit }: Baseline): string {
  return commit ?? git(root, ['hash-object', '-t', 'tree', '--stdin'], '')?.trim() ?? '';
}

function committedSince(root: string, baseline: Baseline): string[] {
  const names = ['diff-tree', '-r', '-z', '--name-only', '--no-renames'];
  return nulSeparated(git(root, [...names, treeOf(root, baseline), 'HEAD', '--']));
}

function uncommitted(root: string): { head: string | undefined; paths: string[] } {
  const { head, entries } = gitStatus(root);
  return { head, paths: entries.flatMap(({ path, from }) => (from ? [path, from] : path)) };
}

function withContent(root: string, paths: string[]): [path: string, content: string][] {
  return paths.map((path) => [path, contentOf(join(root, path))]);
}
