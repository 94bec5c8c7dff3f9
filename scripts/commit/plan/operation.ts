// What git is in the middle of, told by the files that it keeps meanwhile.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../../workspace/git/git.ts';
import type { Operation } from './plan.ts';

export interface Progress {
  operation: Operation;
  /** Who makes the next commit: `git commit` of the whole index, `--continue`, or anyone. */
  next: 'whole-index' | 'continue' | 'free';
  /** The commit that is being brought in. */
  incoming?: string;
}

/** The first whose files are all there applies. */
const SIGNS: [files: string[], progress: Progress][] = [
  [['rebase-apply/applying'], { operation: 'am', next: 'continue' }],
  [['rebase-apply'], { operation: 'rebase', next: 'continue' }],
  // A commit made by hand would lose the author and the message of the one being replayed.
  [['rebase-merge', 'MERGE_MSG'], { operation: 'rebase', next: 'continue' }],
  [['MERGE_HEAD'], { operation: 'merge', next: 'whole-index', incoming: 'MERGE_HEAD' }],
  [
    ['CHERRY_PICK_HEAD'],
    { operation: 'cherry-pick', next: 'whole-index', incoming: 'CHERRY_PICK_HEAD' },
  ],
  [['REVERT_HEAD'], { operation: 'revert', next: 'whole-index', incoming: 'REVERT_HEAD^' }],
  [['rebase-merge'], { operation: 'rebase', next: 'free' }],
  [['BISECT_LOG'], { operation: 'bisect', next: 'free' }],
];

export function progressIn(root: string): Progress | undefined {
  // A linked worktree keeps these in a folder of its own.
  const folder = git(root, ['rev-parse', '--absolute-git-dir'])?.slice(0, -1) ?? join(root, '.git');
  return SIGNS.find(([files]) => files.every((file) => existsSync(join(folder, file))))?.[1];
}
