// `git add --intent-to-add` puts a placeholder in the index. Once its file is gone, git's status
// reports the deletion of an empty file, but there is nothing to commit.
import { nameFromBytes } from '../../../syntax/file-name.ts';
import { gitBytes, nulSeparated } from '../../../workspace/git/git.ts';
import type { Change } from './change.ts';

export function stalePlaceholders(root: string, staged: Change[], unstaged: Change[]): Change[] {
  const suspects = unstaged.filter(({ before, after }) => before?.size === 0 && !after);
  if (suspects.length === 0) return [];
  const listing = gitBytes(root, ['ls-tree', '-r', '-z', '--name-only', 'HEAD']);
  const indexed = new Set(nulSeparated(listing && nameFromBytes(listing)));
  for (const { path, after } of staged) {
    if (after) indexed.add(path);
    else indexed.delete(path);
  }
  return suspects.filter(({ path }) => !indexed.has(path));
}
