// Values that only the name before them gives away: in data, code, headers, flags, queries and prose.
import { spanAt, type Span } from '../syntax/span.ts';
import type { Certainty, Secret } from './secret.ts';
import { LAST_WORD, tellingNameAt, type TellingName } from './telling-names.ts';
import { isPlaceholder, looksRandom, TYPED } from './values.ts';

/** What binds a value to a name for certain. */
const ASSIGNMENTS = [
  /:-/, // ${NAME:-value}
  /: ?(?:string|str) = /,
  /: [>|][+-]?\r?\n[ \t]{1,40}/, // a block in YAML
  /\\{0,7}["']?\]?[ \t]{0,24}(?::=|=>|[:=](?!\*\*|=))[ \t]{0,24}/,
  /(?<=--[\w-]{1,40})(?: |",\s{0,80})/,
];

/** What may stand between a name and its value, and as often between a name and anything else. */
const NEIGHBOURS = [
  /["']?,?\s{1,40}"?value"?: ?/, // a list of names and values
  /\\{0,7}["']?[\])]? (?:\|\||\?\?|or) /, // a fallback in code
  /\\{0,7}["'], ?(?=\\{0,7}["'])/, // the next argument
  /[*`]{0,2}(?: \([^()\n]{1,30}\))?(?::\*{0,2}| {0,40}\|| is:?) {1,40}/, // Markdown and prose
  />/,
  / {1,8}/,
];

const anyOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');
const NAME_END = new RegExp(
  `(${LAST_WORD.source})(?:(${anyOf(ASSIGNMENTS)})|${anyOf(NEIGHBOURS)})`,
  'gi',
);

const SCHEME = /^(?:Bearer|Basic|Token|Api-?Key|Key|Bot) /i;
const VALUE = new RegExp(
  anyOf([
    /"((?:[^"\\\n]|\\.){4,8000})"/,
    /'([^'\n]{4,8000})'/,
    /\\{1,7}"([^"\\\n]{4,8000})\\{1,7}"/,
    /`([^`\s]{4,8000})`/,
    /(?:\\{0,7}["'`])?((?:(?:Bearer|Basic|Token|Api-?Key|Key|Bot) )?(?:(?!<\/)[^\s"'`\\&,;()|]){4,8000})/,
  ]),
  'diy',
);

const MIN_RANDOM_LENGTH = 16;
const MIN_PASSWORD_LENGTH = 12;
/** Names inside a longer word are passed over, or a line of them would be read again for each. */
const LONG_WORD = /^\S{200}/;

export function namedValues(text: string): Secret[] {
  const secrets: Secret[] = [];
  let readUpTo = 0;
  for (const { 0: whole, 1: word = '', 2: assignment, index } of text.matchAll(NAME_END)) {
    // In prose, "pass" is a word like any other.
    if (word === 'pass' && assignment === undefined) continue;
    const name = index >= readUpTo && tellingNameAt(text, index + word.length);
    const after = index + whole.length;
    const span = name && valueAt(text, after);
    if (!name || !span) continue;
    const value = text.slice(span.start, span.end);
    if (LONG_WORD.test(value)) readUpTo = span.end;
    const isLiteral =
      assignment !== undefined && (span.start > after || isBareLiteral(text, span, assignment));
    const certainty = certaintyOf(name, value, isLiteral);
    if (certainty === 'certain') secrets.push({ span, kind: 'an AWS secret key', certainty });
    else if (certainty) secrets.push({ span, kind: 'a credential', certainty });
  }
  return secrets;
}

/** After `token = ` or `token: `, a bare word is code or prose, unless it ends in a digit. */
function isBareLiteral(text: string, { start, end }: Span, assignment: string): boolean {
  return (
    !/. $/.test(assignment) || (/^[^.]+\d\W?$/.test(text.slice(start, end)) && text[end] !== '(')
  );
}

function certaintyOf(
  { name, isSure }: TellingName,
  value: string,
  isLiteral: boolean,
): Certainty | undefined {
  if (isPlaceholder(value) || isPgpKeyId(name, value)) return undefined;
  const minLength = /pass|pwd/.test(name) ? MIN_PASSWORD_LENGTH : MIN_RANDOM_LENGTH;
  if (!looksRandom(value, minLength)) return isSure && isLiteral ? 'possible' : undefined;
  if (isEncodedSample(value)) return 'possible';
  return /secret_?access_?key$/.test(name) && value.length === 40 ? 'certain' : 'likely';
}

/** GnuPG and git name a key by its long id or its fingerprint, and both are public. */
function isPgpKeyId(name: string, value: string): boolean {
  return (
    /(?:^|_)(?:gpg|pgp|git)_(?:sign(?:ing)?_?)?key$/.test(name) &&
    /^(?:0x)?(?:[\da-f]{16}|[\da-f]{40})$/i.test(value)
  );
}

/** Any text looks random in base64, and so does the `user:password` of a manual. */
function isEncodedSample(value: string): boolean {
  const decoded = Buffer.from(value, 'base64').toString('latin1');
  const password = /^(?:[\w.@-]+:)?([ -~]{4,})$/.exec(decoded)?.[1];
  return (
    password !== undefined &&
    (isPlaceholder(password) || TYPED.test(password) || password.includes(' '))
  );
}

function valueAt(text: string, offset: number): Span | undefined {
  VALUE.lastIndex = offset;
  const [start, end] = VALUE.exec(text)?.indices?.slice(1).find(Boolean) ?? [];
  if (start === undefined) return undefined;
  const written = text.slice(start, end);
  const scheme = SCHEME.exec(written)?.[0] ?? '';
  // What closes a `${NAME:-default}`, or a permission rule's prefix, is no part of the value.
  const value = written.slice(scheme.length).replace(/\}$|:\*$/, '');
  return spanAt(start + scheme.length, value.length);
}
