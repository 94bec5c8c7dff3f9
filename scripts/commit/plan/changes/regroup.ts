// After `git add -A` the index expresses no choice, and the user may ask to have it split.
import { SUBMODULE_MODE } from '../../../workspace/git/modes.ts';
import { foldersAbove, type Change } from './change.ts';
import type { Changes } from './read-changes.ts';
import { workVersion } from './versions.ts';

/** The changes as they will be once `freed` is unstaged. */
export function released(root: string, changes: Changes): { changes: Changes; freed: Change[] } {
  const freed = new Set(releasable(root, changes));
  const staged = changes.staged.filter((change) => !freed.has(change));
  return {
    changes: { ...changes, staged, unstaged: [...freed, ...changes.unstaged] },
    freed: [...freed],
  };
}

/** The staged changes that staging their paths again would bring back exactly. */
function releasable(root: string, { staged, unstaged }: Changes): Change[] {
  const edited = new Set(unstaged.map(({ path }) => path));
  const all = [...staged, ...unstaged];
  const paths = new Set(all.map(({ path }) => path));
  const folders = new Set(all.flatMap(({ path }) => foldersAbove(path)));
  return staged.filter(({ path, after }) => {
    const swapsWithFolder =
      folders.has(path) || foldersAbove(path).some((above) => paths.has(above));
    if (edited.has(path) || swapsWithFolder || after?.mode === SUBMODULE_MODE) return false;
    // `git update-index --chmod` sets a mode that the file itself need not have.
    return !after || after.mode === workVersion(root, path).mode;
  });
}
