import { gitIfInstalled, nulSeparated } from '../../../workspace/git/git.ts';
import { repositoryRoot } from '../../../workspace/git/repository.ts';

/** The fields that git printed; undefined if it failed, is not installed, or has no repository. */
export function askGit(folder: string, args: string[], input?: string): string[] | undefined {
  if (repositoryRoot(folder) === undefined) return undefined;
  const output = gitIfInstalled(folder, args, input);
  return output === undefined ? undefined : nulSeparated(output);
}

/** Git cannot speak for a project that it ignores as a whole, as a home folder's repository may. */
export function isIgnoredWhole(folder: string): boolean {
  return repositoryRoot(folder) !== folder && ignoredByGit(folder, ['.']).length > 0;
}

/** Those of `names`, which count from `folder`, that are ignored and not tracked. */
export function ignoredByGit(folder: string, names: string[]): string[] {
  // Without `./`, a name that starts with a colon would be read as a pattern.
  const input = names.map((name) => `./${name}\0`).join('');
  const ignored = askGit(folder, ['check-ignore', '-z', '--stdin'], input) ?? [];
  return ignored.map((name) => name.slice('./'.length));
}
