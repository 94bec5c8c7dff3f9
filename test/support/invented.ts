// Credentials for tests are made up here at run time, so that the repository holds none.
import { createHash } from 'node:crypto';

/** Letters and digits that look random, and are the same on every run. */
export function invented(length: number, alphabet = /[A-Za-z\d]/g) {
  const noise = createHash('shake256', { outputLength: length * 8 }).update(String(length));
  return (noise.digest('base64').match(alphabet) ?? []).slice(0, length).join('');
}

export function withInventedValues(text: string) {
  return text.replace(/\{\{random:(\d+)\}\}/g, (_, length: string) => invented(Number(length)));
}
