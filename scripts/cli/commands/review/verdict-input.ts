import { resolve } from 'node:path';
import { Disk } from '../../../workspace/disk.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { readStdin } from '../../stdin.ts';

const HOW = 'Name the file that holds the verdict, or give it on stdin.';

/** From stdin when no file, or `-`, is named. */
export async function readVerdict(file = '-'): Promise<string> {
  if (file !== '-') {
    const found = new Disk().text(resolve(file));
    if (!found) throw new UserError(`${file} cannot be read as text. ${HOW}`);
    return found.text;
  }
  const text = process.stdin.isTTY ? undefined : await readStdin();
  if (!text?.trim()) throw new UserError(HOW);
  return text;
}
