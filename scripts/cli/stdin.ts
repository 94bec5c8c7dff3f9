import { buffer } from 'node:stream/consumers';
import { decode } from '../syntax/encoding.ts';

/** All of stdin, decoded as a file would be. Undefined when it is not text. */
export async function readStdin(): Promise<string | undefined> {
  return decode(await buffer(process.stdin))?.text;
}
