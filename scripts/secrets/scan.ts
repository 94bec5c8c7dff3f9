// The secret scanner: text in, places out.
import { namedValues } from './named-values.ts';
import { placedValues } from './placed-values.ts';
import { isPublished } from './published.ts';
import { CERTAINTIES, type Secret } from './secret.ts';
import { urlPasswords } from './url-passwords.ts';
import { vendorTokens } from './vendor-tokens.ts';

/** In reading order. Finds that overlap become one, with the kind of the surest. */
export function findSecrets(text: string): Secret[] {
  const found = [vendorTokens, urlPasswords, namedValues, placedValues].flatMap((find) =>
    find(text),
  );
  const secrets: Secret[] = [];
  for (const secret of found.sort((a, b) => a.span.start - b.span.start)) {
    const last = secrets.at(-1);
    if (last && secret.span.start < last.span.end) secrets.splice(-1, 1, merged(last, secret));
    else secrets.push(secret);
  }
  return secrets.map((secret) =>
    isPublished(text, secret) ? { ...secret, certainty: 'possible' } : secret,
  );
}

function merged(first: Secret, second: Secret): Secret {
  const isSurer = CERTAINTIES.indexOf(second.certainty) < CERTAINTIES.indexOf(first.certainty);
  const span = { start: first.span.start, end: Math.max(first.span.end, second.span.end) };
  return { ...(isSurer ? second : first), span };
}
