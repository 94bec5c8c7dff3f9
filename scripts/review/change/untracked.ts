// New files that were never added to the index, which no diff of git's shows.
import { join } from 'node:path';
import type { Disk } from '../../workspace/disk.ts';
import { gitStatus } from '../../workspace/git/status.ts';
import { linesOf } from '../lines.ts';
import type { Change } from './change.ts';

export function untrackedChanges(root: string, disk: Disk): Change[] {
  return gitStatus(root)
    .entries.filter(({ kind }) => kind === 'untracked')
    .map(({ path }) => ({
      path: path.replace(/\/$/, ''),
      status: 'added',
      ...contentOf(join(root, path), disk),
    }));
}

function contentOf(path: string, disk: Disk): Pick<Change, 'mark' | 'diff'> {
  if (disk.linkTarget(path) !== undefined) return { mark: 'link', diff: [] };
  const file = disk.read(path);
  if ('fault' in file) {
    const mark =
      file.fault === 'folder' ? 'submodule' : file.fault === 'binary' ? 'binary' : 'unreadable';
    return { mark, diff: [] };
  }
  return {
    diff: linesOf(file.text).map((text, index) => ({ sign: '+', number: index + 1, text })),
  };
}
