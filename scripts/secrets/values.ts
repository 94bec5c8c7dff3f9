// Tells a value that was generated from one that somebody typed to stand for it.

const FILLER =
  /example|placeholder|your|dummy|fake|sample|redacted|change[-_]?(?:me|this)|replace|xxxx|\*\*\*|\.\.\.|…/i;
const COUNTING = /abc-?def|1234567|abc123|a1b2c3|1a2b3c|(.)\1{6}/i;

/** Pieces of the examples in the manuals of GitHub, Stripe, Telegram and jwt.io, and the stock UUIDs. */
const DOCUMENTED =
  /16C7e42F292c6912|4eC39HqLyjWDarjt|BQokikJOvBiI2HlW|AAHdqTcvCH1vGWJx|eyJzdWIiOiIxMjM0NTY3ODkw|550e8400-e29b|123e4567-e89b/;

/** Pieces of the fixed keys of local stacks: Supabase, Azurite, the Cosmos DB emulator, Hardhat. */
const LOCAL_DEFAULT =
  /N7UND0UgjKTVK|850181e4652dd023|625729a08b95bf1b|Eby8vdM02xNOcqFl|C2y6yDjf5|ac0974bec39a17e3|59c6995e998f97a5/;

/** The header of a JSON Web Token, alone or with words for its other parts. */
const TOKEN_HEADER = /^eyJ(?:hbGci|0eXAi)[\w-]{0,40}(?:\.[a-z_]*)*$/;

/** Code that tests a value, such as `!!options.password`. */
const NEGATED_MEMBER = /^!+[a-z_]\w*(\??\.[a-z_]\w*)+$/i;

/** A variable, a template's slot, a path or an address: it says where the value is. */
const REFERENCE =
  /^[<[{(]|^\$[\w:]+$|^%\w+%|^(?:~|\.{1,2})\/|^\/(?![A-Za-z\d+/]{39,}=*$)|^[a-z]:\\|\$[{(]|\$[A-Z_]{3}|\{\w*[{}]|<[\w -]+>|:\/\/|^(?:process|os)\.env|^env:/;
const VARIABLE_NAME = /^[A-Z]+(?:_[A-Z]+\d*)+$/;

/** Digests, account addresses, and keys that are made to be published. */
const PUBLIC =
  /^(?:sha\d+[-:]|md5:|\$(?:argon2\w+|2[aby]|scrypt|pbkdf2[\w-]*)\$|pk[-_]|phc_|0x[\da-f]{40}$)/i;

const STOCK_WORDS = new Set(
  `a access admin anthropic api app auth basic bearer client db default demo dev empty false here id
  jwt key local my mysql new no none not null oauth old optional pass passwd password postgres pwd
  required root secret secure set some str string strong super test the todo token true undefined
  unused user valid value`.split(/\s+/),
);

/** People spell words with digits and signs, which then change as often as random text. */
export const TYPED = /p[a@4][s$5]{2}w[o0]rd|s[e3]cr[e3]t\W?\d*$/i;

const MIN_DISTINCT = 8;
const MIN_RANDOM_LEAD = 10;

/** Random text changes between digits, small letters and capitals at about every other step. */
const MIN_CHANGES = 0.2;
const CHANGE = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])|[!#%^*@]/g;

/** A random UUID, known by its version and variant. Its runs of digits may change too seldom. */
const RANDOM_UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

/** For a value that has a vendor's shape already. */
export function isExample(value: string): boolean {
  return (
    FILLER.test(value) ||
    COUNTING.test(value) ||
    DOCUMENTED.test(value) ||
    LOCAL_DEFAULT.test(value) ||
    new Set(value).size < Math.min(MIN_DISTINCT, value.length / 2)
  );
}

/** For a value that may be anything. */
export function isPlaceholder(whole: string): boolean {
  const value = withoutChanceCommand(whole);
  const words = value.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
  const isStock = words.length > 0 && words.every((word) => STOCK_WORDS.has(word.toLowerCase()));
  return (
    isStock ||
    isExample(value) ||
    [REFERENCE, NEGATED_MEMBER, VARIABLE_NAME, PUBLIC, TOKEN_HEADER].some((pattern) =>
      pattern.test(value),
    )
  );
}

/** After random text, `$(` is two more signs of a password and starts no command. */
function withoutChanceCommand(value: string): string {
  const [lead = ''] = value.split('$(', 1);
  return looksRandom(lead, MIN_RANDOM_LEAD) ? lead : value;
}

export function looksRandom(written: string, minLength: number): boolean {
  // Markdown's emphasis is no part of a value.
  const value = written.replace(/^(\*\*?)(.+?)\1\W?$/, '$2');
  if (value.length < minLength || /\s/.test(value)) return false;
  if (TYPED.test(value)) return false;
  if (RANDOM_UUID.test(value)) return true;
  return (value.match(CHANGE)?.length ?? 0) / value.length >= MIN_CHANGES && !isWordy(value);
}

/** Names in camel case change often too, but consist of syllables. */
function isWordy(value: string): boolean {
  const syllables = value.match(/[A-Z]?[g-z][a-z]{2,}|[A-Z][a-z]{3,}/g) ?? [];
  const vowels = value.match(/[aeiouy]/gi) ?? [];
  return syllables.join('').length > value.length * 0.7 && vowels.length > value.length * 0.22;
}
