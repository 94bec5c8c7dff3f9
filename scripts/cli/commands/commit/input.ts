import { resolve } from 'node:path';
import { Disk } from '../../../workspace/disk.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { unreadNotice } from '../../report.ts';
import { readStdin } from '../../stdin.ts';

export const STDIN = '-';

/** The text of a file that the user named, or of stdin. */
export async function readInput(name: string): Promise<string> {
  if (name === STDIN) {
    const text = await readStdin();
    if (text === undefined) throw new UserError('What came on stdin is not text.');
    return text;
  }
  // No boundary: in a linked worktree, git keeps the message outside the work tree.
  const file = new Disk().read(resolve(name));
  if ('fault' in file) throw new UserError(unreadNotice(file, 'read'));
  return file.text;
}
