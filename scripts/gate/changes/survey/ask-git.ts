import { git, nulSeparated } from '../../../workspace/git.ts';
import { repositoryRoot } from '../../../workspace/repository.ts';
import { UserError } from '../../../workspace/user-error.ts';

/** The fields that git printed; undefined if it failed, is not installed, or has no repository. */
export function askGit(folder: string, args: string[], input?: string): string[] | undefined {
  if (repositoryRoot(folder) === undefined) return undefined;
  try {
    const output = git(folder, args, input);
    return output === undefined ? undefined : nulSeparated(output);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Whether git can speak for `folder`. It cannot for one that it ignores, as in a home repository. */
export function isKnownToGit(folder: string): boolean {
  if (askGit(folder, ['rev-parse', '--git-dir']) === undefined) return false;
  return repositoryRoot(folder) === folder || ignoredByGit(folder, ['.']).length === 0;
}

/** Those of `names`, which count from `folder`, that are ignored and not tracked. */
export function ignoredByGit(folder: string, names: string[]): string[] {
  // Without `./`, a name that starts with a colon would be read as a pattern.
  const input = names.map((name) => `./${name}\0`).join('');
  const ignored = askGit(folder, ['check-ignore', '-z', '--stdin'], input) ?? [];
  return ignored.map((name) => name.slice('./'.length));
}
