// Claude's tokenizer is not public, so this is a rule of thumb: docs/reference/context.md gives its limits.

/** Tokens per character, in twelfths so that sums are exact. */
const TWELFTHS = {
  /** Four characters of English make a token. */
  prose: 3,
  /** Digits and punctuation merge less, which makes code dearer than prose. */
  symbol: 6,
  /** Accented letters, Cyrillic, Greek, Arabic, Hebrew. */
  otherAlphabet: 6,
  /** Chinese, Japanese, Korean, Indic scripts, box drawing. */
  wide: 12,
  emoji: 24,
};

/** Roughly how many tokens the model reads for `text`. */
export function estimateTokens(text: string): number {
  let twelfths = 0;
  let previous = '';
  let run = 0;
  for (const character of text) {
    run = character === previous ? run + 1 : 0;
    previous = character;
    // Indentation and rulers merge: of a run, the first two characters and every eighth count.
    if (run < 2 || run % 8 === 0) twelfths += costOf(character);
  }
  return Math.ceil(twelfths / 12);
}

function costOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code > 0xffff) return TWELFTHS.emoji;
  if (code > 0x7ff) return TWELFTHS.wide;
  if (code > 0x7f) return TWELFTHS.otherAlphabet;
  if (character === '\r') return 0;
  return /[a-z\s]/i.test(character) ? TWELFTHS.prose : TWELFTHS.symbol;
}
