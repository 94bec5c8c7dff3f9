// Tokens that give themselves away by their shape: secretlint's, and those that it misses.
import { spanAt } from '../syntax/span.ts';
import { privateKeys } from './private-keys.ts';
import type { Secret } from './secret.ts';
import { secretlintSecrets } from './secretlint.ts';
import { SHAPES } from './token-shapes.ts';
import { isExample, looksRandom } from './values.ts';

/** Words can follow a prefix too, as in the name of a function. */
const WORDS = /^[A-Za-z\d]+(?:[-_.][a-z]+\d{0,4})+$/;

let anyShape: RegExp | undefined;

export function vendorTokens(text: string): Secret[] {
  return [...tokensAmidEscapes(text), ...privateKeys(text)].filter(({ span }) => {
    const value = text.slice(span.start, span.end);
    // A private key's header is the same in all keys, long runs of one letter included.
    const random = value.length > 200 ? value.slice(-100, -40) : value;
    return !isExample(random) && (!WORDS.test(value) || looksRandom(value, 0));
  });
}

/** The letter of an escape hides the start of the next word, unless it is that start: `C:\npm_…`. */
function tokensAmidEscapes(text: string): Secret[] {
  const blanked = text.replace(/\\[nrt]/g, '  ');
  const tokens = tokensIn(blanked);
  if (blanked === text) return tokens;
  const ends = new Set(tokens.map(({ span }) => span.end));
  return [...tokens, ...tokensIn(text).filter(({ span }) => !ends.has(span.end))];
}

function tokensIn(text: string): Secret[] {
  return [...secretlintSecrets(text), ...otherTokens(text)];
}

function otherTokens(text: string): Secret[] {
  anyShape ??= new RegExp(`\\b(?:${SHAPES.map(([{ source }]) => `(${source})`).join('|')})`, 'g');
  return [...text.matchAll(anyShape)].flatMap((match) =>
    SHAPES.filter((_, shape) => match[shape + 1] !== undefined).map(([, kind, certainty]) => ({
      span: spanAt(match.index, match[0].length),
      kind,
      certainty,
    })),
  );
}
