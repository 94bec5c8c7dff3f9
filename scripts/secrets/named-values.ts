// Values that only the name before them gives away: in JSON, YAML, shell, headers, flags and queries.
import { spanAt, type Span } from '../syntax/span.ts';
import type { Certainty, Secret } from './secret.ts';
import { isPlaceholder, looksRandom } from './values.ts';

/** The last word of a name, which is far quicker to search for than the name, and what binds it. */
const NAME_END =
  /(key|token|secret|pass(?:word|wd|phrase)?|pwd|pat|credentials?|auth(?:orization)?)(:-|\\?["']?[ \t]{0,8}[:=][ \t]{0,8}|(?<=--[\w-]{1,40})(?: |",\s{0,80}))/gi;
const NAME_START = /[\w-]{0,60}$/;

/** Names are compared in snake case. */
const TELLING =
  /(?:^|_)(?:(?:api|access|secret|private|auth|license|signing|encryption|master|role|subscription)_?key|(?:api|access|auth)?token|secret|pass(?:wd|phrase)|[a-z]*password|credentials?|authorization)$|_(?:pass|pwd|pat)$/;
/** As written. `PROJECT_KEY` names no credential and `MAPS_KEY` does, so the value decides. */
const DOUBTFUL = /_KEY$|^[Xx]-.*[Kk]ey$|(?:^|_)(?:auth|AUTH)$/;
const HARMLESS =
  /(?:^|_)(?:public|publishable|anon|site|cache|idempotency|page|next|cursor|continuation|csrf|hashed)_/;
const AWS_SECRET = /secret_?access_?key$/;

/** In quotes, in the escaped quotes of a JSON string, or bare. */
const VALUE =
  /"((?:[^"\\\n]|\\.){4,2000})"|'([^'\n]{4,2000})'|(?:\\"|`)?((?:(?:Bearer|Basic|Token) )?[^\s"'`\\&,;()|]{4,2000})/diy;
const SCHEME = /^(?:Bearer|Basic|Token) /i;

const MIN_RANDOM_LENGTH = 16;

export function namedValues(text: string): Secret[] {
  const secrets: Secret[] = [];
  for (const { 0: whole, 1: word = '', 2: binder = '', index } of text.matchAll(NAME_END)) {
    const after = index + whole.length;
    const span = valueAt(text, after);
    if (!span) continue;
    const name = nameEndingAt(text, index + word.length);
    // After `token = ` or `token: `, a bare word is code or prose.
    const isLiteral = span.start > after || !binder.endsWith(' ') || binder === ' ';
    const certainty = certaintyOf(name, text.slice(span.start, span.end), isLiteral);
    if (certainty === 'certain') secrets.push({ span, kind: 'an AWS secret key', certainty });
    else if (certainty) secrets.push({ span, kind: 'a credential', certainty });
  }
  return secrets;
}

function certaintyOf(written: string, value: string, isLiteral: boolean): Certainty | undefined {
  const name = snakeCase(written);
  const isTelling = TELLING.test(name);
  if (!(isTelling || DOUBTFUL.test(written)) || HARMLESS.test(name)) return undefined;
  if (isPlaceholder(value)) return undefined;
  if (!looksRandom(value, MIN_RANDOM_LENGTH))
    return isTelling && isLiteral ? 'possible' : undefined;
  return AWS_SECRET.test(name) && value.length === 40 ? 'certain' : 'likely';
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

function nameEndingAt(text: string, end: number): string {
  return NAME_START.exec(text.slice(Math.max(0, end - 60), end))?.[0] ?? '';
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toLowerCase();
}
