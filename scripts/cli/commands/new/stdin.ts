import { fstatSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decode } from '../../../syntax/encoding.ts';
import { UserError } from '../../../workspace/user-error.ts';

/** Unasked, only what a shell redirected is read: an inherited terminal or socket may never end. */
export async function readBody(isAsked: boolean): Promise<string | undefined> {
  const stdin = fstatSync(0);
  if (!isAsked && !stdin.isFIFO() && !stdin.isFile()) return undefined;
  const decoded = decode(await buffer(process.stdin));
  if (!decoded) throw new UserError('The body on stdin is not text.');
  const body = decoded.text
    .replaceAll('\r\n', '\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
  if (isAsked && body === '') throw new UserError('--stdin was given, but stdin is empty.');
  return body || undefined;
}
