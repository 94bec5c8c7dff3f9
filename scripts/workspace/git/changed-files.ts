import { join } from 'node:path';
import { UserError } from '../user-error.ts';
import { git, nulSeparated } from './git.ts';
import { repositoryRoot } from './repository.ts';
import { gitStatus, UNREADABLE_REPOSITORY } from './status.ts';

const COMMITTED = ['diff-tree', '-r', '-z', '--name-only', '--no-renames'];

/** What differs from the commit where HEAD left `ref`: committed, staged, unstaged, new or deleted. */
export function changedFiles(folder: string, ref: string): string[] {
  const root = workTreeOf(folder);
  const base = forkPoint(root, ref);
  const committed = base === undefined ? '' : git(root, [...COMMITTED, base, 'HEAD', '--']);
  if (committed === undefined) {
    throw new UserError(UNREADABLE_REPOSITORY);
  }
  const pending = gitStatus(root)
    .entries.filter(({ isSubmodule }) => !isSubmodule)
    .flatMap(({ path, from }) => (from === undefined ? path : [path, from]));
  return [...nulSeparated(committed), ...pending].map((path) => join(root, path));
}

export function workTreeOf(folder: string): string {
  const root = repositoryRoot(folder);
  if (root === undefined) throw new UserError('Changes are known only inside a git repository.');
  return root;
}

/** The commit where HEAD left `ref`. Before the first commit there is none. */
export function forkPoint(root: string, ref: string): string | undefined {
  const base = git(root, ['merge-base', '--end-of-options', ref, 'HEAD'])?.trim();
  if (base !== undefined || ref === 'HEAD') return base;
  throw new UserError(
    `git finds no common commit of HEAD and "${ref}". Name a branch or a commit, and in CI fetch its history.`,
  );
}
