import { join } from 'node:path';
import { git, nulSeparated } from './git.ts';
import { repositoryRoot } from './repository.ts';
import { UserError } from './user-error.ts';

const COMMITTED = ['diff-tree', '-r', '-z', '--name-only', '--no-renames'];
// Unlike `git diff`, this leaves the index as it is.
const UNCOMMITTED = [
  'status',
  '--porcelain',
  '-z',
  '--no-renames',
  '--untracked-files=all',
  '--ignore-submodules',
];
const STATUS_PREFIX = 'XY '.length;

/** What differs from the commit where HEAD left `ref`: committed, staged, unstaged, new or deleted. */
export function changedFiles(folder: string, ref: string): string[] {
  const root = repositoryRoot(folder);
  if (root === undefined) throw new UserError('Changes are known only inside a git repository.');
  const base = git(root, ['merge-base', '--end-of-options', ref, 'HEAD'])?.trim();
  if (base === undefined && ref !== 'HEAD') {
    throw new UserError(
      `git finds no common commit of HEAD and "${ref}". Name a branch or a commit, and in CI fetch its history.`,
    );
  }
  // Before the first commit there is no base, and everything is uncommitted.
  const committed = base === undefined ? '' : git(root, [...COMMITTED, base, 'HEAD', '--']);
  const uncommitted = git(root, UNCOMMITTED);
  if (committed === undefined || uncommitted === undefined) {
    throw new UserError('git cannot read this repository. `git status` will say why.');
  }
  const pending = nulSeparated(uncommitted).map((entry) => entry.slice(STATUS_PREFIX));
  return [...nulSeparated(committed), ...pending].map((path) => join(root, path));
}
