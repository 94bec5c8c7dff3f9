// What the name before a value says about it.

/** The last word of a name, which is far quicker to search for than the name. */
export const LAST_WORD =
  /key(?:_base)?|token|secret|pass(?:word|wd|phrase)?|pwd|pat|credentials?|auth(?:orization)?/;

/** Names are compared in snake case. */
const TELLING =
  /(?:^|_)(?:(?:api|access|account|admin|app|secret|private|auth|license|signing|encryption|master|role|subscription)_?key(?:_base)?|(?:api|access|auth)?token|secret|pass(?:wd|phrase)|[a-z]*password|credentials?|authorization)$|_(?:pass|pwd|pat)$/;
/** As written. `PROJECT_KEY` names no credential and `MAPS_KEY` does, so the value decides. */
const DOUBTFUL = /_KEY$|^[Xx]-.*[Kk]ey$|(?:^|_)(?:auth|AUTH)$|^P(?:wd|AT)$/;
const HARMLESS =
  /(?:^|_)(?:public|publishable|anon|site|cache|idempotency|page|next|cursor|continuation|csrf|hashed)_|^signingkey$/;

/** In prose, a name may be two words: "API key". */
const NAME = /(?<![\w-])(?:([A-Za-z]+) )?([\w-]+)$/;
const REACH = 60;

export interface TellingName {
  /** In snake case. */
  name: string;
  /** Whether even a value that does not look random is taken for a credential under it. */
  isSure: boolean;
}

export function tellingNameAt(text: string, end: number): TellingName | undefined {
  // The letter of an escaped line end is no part of the name.
  const before = text.slice(Math.max(0, end - REACH), end).replace(/\\[nr]/g, '\n');
  const [, wordBefore, written = ''] = NAME.exec(before) ?? [];
  const name = snakeCase(written);
  const phrase = wordBefore && !name.includes('_') ? `${wordBefore.toLowerCase()}_${name}` : name;
  if (HARMLESS.test(phrase)) return undefined;
  if (TELLING.test(name)) return { name, isSure: true };
  const isTelling = DOUBTFUL.test(written) || (name === 'key' && TELLING.test(phrase));
  return isTelling ? { name, isSure: false } : undefined;
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toLowerCase();
}
