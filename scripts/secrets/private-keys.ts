// Private keys in PEM and PGP armour: on lines of their own, indented, or inside a JSON string.
import type { Secret } from './secret.ts';

const BREAK = String.raw`(?:\s|\\{1,2}[nr]){1,80}`;
const HEADER = String.raw`[A-Z][\w-]{1,20}: [^\n\\]{1,100}`;
const LINE = String.raw`(?:[A-Za-z\d+/=]|\\/)`;
const END = `(?:${BREAK})?-----END`;

/** Only the last lines before the end, a remainder and a checksum, may be short. */
const KEY = new RegExp(
  `-----BEGIN [A-Z\\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:${BREAK}${HEADER}){0,4}(?:${BREAK})?` +
    `(${LINE}{40,8000}(?:${BREAK}${LINE}{40,80}){0,400}(?:(?:${BREAK}${LINE}{1,39}){1,2}(?=${END}))?)` +
    `(${END})?`,
  'dg',
);

/** A key's first line is mostly structure, so one that stops there gives nothing away. */
const MIN_UNFINISHED_LENGTH = 120;

export function privateKeys(text: string): Secret[] {
  return [...text.matchAll(KEY)].flatMap(({ 1: body = '', 2: ending, indices }): Secret[] => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    if (!ending && body.length < MIN_UNFINISHED_LENGTH) return [];
    const certainty = ending ? 'certain' : 'likely';
    return [{ span: { start, end }, kind: 'a private key', certainty }];
  });
}
