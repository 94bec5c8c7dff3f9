// Values that have no name, and stand where a program or a protocol takes a credential.
import type { Secret } from './secret.ts';
import { isPlaceholder, looksRandom } from './values.ts';

/** Each ends where the value starts. */
const PLACES: readonly [lead: RegExp, kind: string][] = [
  [/\bcurl [^\n]{0,300}?(?<= )(?:-u|--user)[ =]\\?["']?[\w.@+-]{1,80}:/, 'a password'],
  [/\b(?:mysql(?:dump|admin)?|mariadb) [^\n|;&]{0,200}?(?<= )-p/, 'a password'],
  [/\b(?:sshpass|mongosh?|[a-z]{2,8} login) [^\n|;&]{0,200}?(?<= )-p /, 'a password'],
  [/\bredis-cli [^\n|;&]{0,200}?(?<= )-a /, 'a password'],
  [/\bBearer /, 'a bearer token'],
  [/\bCookie: [^\n]{0,200}?(?:sess|sid|SESS)\w{0,20}=/, 'a session cookie'],
  [/[?&](?:sig|X-Amz-Signature)=/, 'the signature of a URL'],
  [/:\/\/(?=[\w-]{20,200}@(?![\w.-]{0,80}(?:sentry|ingest)))/, 'a token in a URL'],
];

const MIN_RANDOM_LENGTH = 12;
const VALUE = /'([^'\s]{4,2000})'|(?:\\?")?([^\s"'`\\&,;()|]{4,2000})/dy;

export function placedValues(text: string): Secret[] {
  return PLACES.flatMap(([lead, kind]) => {
    const secrets: Secret[] = [];
    const search = new RegExp(lead, 'g');
    while (search.test(text)) {
      VALUE.lastIndex = search.lastIndex;
      const [start, end] = VALUE.exec(text)?.indices?.slice(1).find(Boolean) ?? [];
      if (start === undefined) continue;
      search.lastIndex = VALUE.lastIndex;
      const isPassword = kind === 'a password';
      const value = text.slice(start, end).replace(isPassword ? /:\*$/ : /[@:].*/, '');
      if (isPlaceholder(value)) continue;
      const span = { start, end: start + value.length };
      if (looksRandom(value, MIN_RANDOM_LENGTH)) secrets.push({ span, kind, certainty: 'likely' });
      else if (isPassword) secrets.push({ span, kind, certainty: 'possible' });
    }
    return secrets;
  });
}
