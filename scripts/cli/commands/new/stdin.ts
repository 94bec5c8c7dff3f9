import { fstatSync } from 'node:fs';
import { withPlainLineEnds } from '../../../syntax/span.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { readStdin } from '../../stdin.ts';

/** Unasked, only what a shell redirected is read: an inherited terminal or socket may never end. */
export async function readBody(isAsked: boolean): Promise<string | undefined> {
  const stdin = fstatSync(0);
  if (!isAsked && !stdin.isFIFO() && !stdin.isFile()) return undefined;
  const text = await readStdin();
  if (text === undefined) throw new UserError('The body on stdin is not text.');
  const body = withPlainLineEnds(text)
    .replace(/^\s*\n/, '')
    .trimEnd();
  if (isAsked && body === '') throw new UserError('--stdin was given, but stdin is empty.');
  return body || undefined;
}
