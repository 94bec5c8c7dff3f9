import { join } from 'node:path';
import { lineCount } from '../syntax/passages.ts';
import { Disk } from '../workspace/disk.ts';
import { git, nulSeparated } from '../workspace/git/git.ts';
import type { Task } from '../workspace/task/task.ts';
import { treeOf, type Work } from '../workspace/task/work.ts';

export interface ChangedFile {
  /** From the root. */
  path: string;
  /** Lines, counted from the commit at which the task began. A binary file has none. */
  added: number;
  removed: number;
  isDeleted: boolean;
  /** It had uncommitted changes before the task, which are counted too. */
  wasPending: boolean;
}

/** Unlike `git diff`, this never writes the index. */
const NUMSTAT = ['diff-index', '--numstat', '-z', '--no-renames', '--ignore-submodules=dirty'];

/** Undefined outside a repository. */
export function diffSummary({ root, baseline }: Task, { paths }: Work): ChangedFile[] | undefined {
  if (!baseline || !paths) return undefined;
  const tracked = new Map(
    nulSeparated(git(root, [...NUMSTAT, treeOf(root, baseline), '--'])).map((record) => {
      const [added, removed, ...path] = record.split('\t');
      return [path.join('\t'), { added: Number(added) || 0, removed: Number(removed) || 0 }];
    }),
  );
  const untracked = new Set(
    nulSeparated(git(root, ['ls-files', '-z', '--others', '--exclude-standard'])),
  );
  const disk = new Disk(root);
  const linesOfNew = (path: string): number =>
    untracked.has(path) ? lineCount(disk.peek(join(root, path))?.text ?? '') : 0;
  return paths.map((path) => ({
    path,
    ...(tracked.get(path) ?? { added: linesOfNew(path), removed: 0 }),
    isDeleted: disk.kind(join(root, path)) === 'missing',
    wasPending: Object.hasOwn(baseline.pending, path),
  }));
}
