// Turns git's status into changes with their content. Renames are taken apart, to be paired anew.
import type { StatusEntry } from '../../../workspace/git/status.ts';
import type { Change } from './change.ts';
import { stalePlaceholders } from './placeholders.ts';
import { isStoredInLfs, storedVersions, workVersion } from './versions.ts';

export interface Changes {
  staged: Change[];
  unstaged: Change[];
  unmerged: Change[];
  /** Entries of the index that stand for a file which never came. */
  placeholders: Change[];
}

export function readChanges(root: string, entries: StatusEntry[]): Changes {
  const storedVersion = storedVersions(
    root,
    entries.flatMap(({ stored }) => (stored ? [stored.head, stored.index] : [])),
  );
  const changes: Omit<Changes, 'placeholders'> = { staged: [], unstaged: [], unmerged: [] };
  for (const { path: written, from, kind, staged, unstaged, stored } of entries) {
    const path = written.replace(/\/$/, '');
    if (kind === 'unmerged') {
      changes.unmerged.push({ path, before: undefined, after: workVersion(root, path) });
      continue;
    }
    const [head, index] = [stored?.head, stored?.index].map(storedVersion);
    const after = staged === 'D' ? undefined : index;
    if (staged !== '.')
      changes.staged.push(...takenApart(staged, { path, before: head, after }, from));
    if (unstaged === '.') continue;
    const work = unstaged === 'D' ? undefined : workVersion(root, path, stored?.workMode);
    if (unstaged === 'M' && index && work && isStoredInLfs(root, path, index, work)) continue;
    changes.unstaged.push(...takenApart(unstaged, { path, before: index, after: work }, from));
  }
  const placeholders = stalePlaceholders(root, changes.staged, changes.unstaged);
  const unstaged = changes.unstaged.filter((change) => !placeholders.includes(change));
  return { ...changes, unstaged, placeholders };
}

function takenApart(letter: string, change: Change, from: string | undefined): Change[] {
  if (from === undefined || !'RC'.includes(letter)) return [change];
  const added = { ...change, before: undefined };
  return letter === 'C'
    ? [added]
    : [{ path: from, before: change.before, after: undefined }, added];
}
