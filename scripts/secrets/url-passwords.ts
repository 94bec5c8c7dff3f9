// Passwords in the URLs of databases, brokers and web servers.
import { spanAt } from '../syntax/span.ts';
import type { Certainty, Secret } from './secret.ts';
import { isPlaceholder, looksRandom } from './values.ts';

const USER_INFO =
  /(:\\{0,4}\/\\{0,4}\/([^\s:/@"'`]{0,100}):)([^\s/"`]{4,200})@([\w.${}<>[\]-]{1,255})/g;

/** This machine, a container beside it, or a name that is reserved for examples. */
const HARMLESS_HOST =
  /^[^.]*$|^(?:127|0)\.|\.(?:localhost|test|invalid)$|^host\.|example|your|xxx|[$<{[]/i;

const MIN_RANDOM_LENGTH = 12;

export function urlPasswords(text: string): Secret[] {
  return [...text.matchAll(USER_INFO)].flatMap((match): Secret[] => {
    const [, lead = '', user, password = '', host = ''] = match;
    if (isPlaceholder(password)) return [];
    const span = spanAt(match.index + lead.length, password.length);
    // A product's default login is its name twice.
    const certainty = password === user ? 'possible' : certaintyOf(password, host);
    return [{ span, kind: 'a password in a URL', certainty }];
  });
}

function certaintyOf(password: string, host: string): Certainty {
  const isRandom = looksRandom(password, MIN_RANDOM_LENGTH);
  if (HARMLESS_HOST.test(host)) return isRandom ? 'likely' : 'possible';
  return isRandom ? 'certain' : 'likely';
}
