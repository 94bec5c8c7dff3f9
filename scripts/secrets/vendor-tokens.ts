// Tokens that give themselves away by their shape: secretlint's, and those that it misses.
import { spanAt } from '../syntax/span.ts';
import type { Certainty, Secret } from './secret.ts';
import { secretlintSecrets } from './secretlint.ts';
import { isExample, looksRandom } from './values.ts';

const SHAPES: readonly [pattern: RegExp, kind: string, certainty: Certainty][] = [
  [/sk-ant-[a-z]{3,5}\d\d-[\w-]{40,}/, 'an Anthropic key', 'certain'],
  [/sk-(?:proj|svcacct|admin)-[\w-]{40,}/, 'an OpenAI key', 'certain'],
  [/sk-or-v1-[\da-f]{64}/, 'an OpenRouter key', 'certain'],
  [/[sr]k_live_[A-Za-z\d]{24,}/, 'a Stripe key', 'certain'],
  [/[sr]k_test_[A-Za-z\d]{24,}/, 'a Stripe test key', 'likely'],
  [/AIza[\w-]{35}(?![\w-])/, 'a Google API key', 'certain'],
  [/GOCSPX-[\w-]{28}/, 'a Google client secret', 'certain'],
  [/A[KS]IA[A-Z\d]{16}\b/, 'an AWS access key', 'certain'],
  [/sbp_[\da-f]{40}/, 'a Supabase token', 'certain'],
  [/eyJ[\w-]{10,500}\.eyJ[\w-]{10,4000}\.[\w-]{20,}/, 'a JSON Web Token', 'likely'],
];

/** Words can follow a prefix too, as in the name of a function. */
const WORDS = /^[A-Za-z\d]+(?:[-_.][a-z]+\d{0,4})+$/;

let anyShape: RegExp | undefined;

export function vendorTokens(text: string): Secret[] {
  return [...secretlintSecrets(text), ...otherTokens(text)].filter(({ span }) => {
    const value = text.slice(span.start, span.end);
    // A private key's header is the same in all keys, long runs of one letter included.
    const random = value.length > 200 ? value.slice(-100, -40) : value;
    return !isExample(random) && (!WORDS.test(value) || looksRandom(value, 0));
  });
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
