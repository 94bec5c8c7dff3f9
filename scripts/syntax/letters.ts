// Letters as plain ranges. Each `\p{L}` in a pattern costs about a millisecond at start-up, and
// telling words apart needs no more precision than this.

/** Scripts that put no spaces between words: Thai, Katakana and Han. */
export const UNSPACED = '\\u0e01-\\u0e4e\\u30a1-\\u30fa\\u30fc\\u3400-\\u9fff';
export const HIRAGANA = '\\u3041-\\u3096';
/** Accented Latin, Greek, Cyrillic, Hebrew, Arabic, the Indic scripts and Hangul. */
export const SPACED_BEYOND_ASCII =
  '\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u0dff\\u1e00-\\u1fff\\uac00-\\ud7a3';
export const BEYOND_ASCII = SPACED_BEYOND_ASCII + UNSPACED + HIRAGANA;
export const LETTERS = `A-Za-z${BEYOND_ASCII}`;

const WORD = new RegExp(`[${LETTERS}\\d]+`, 'g');

/** In lower case. */
export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}
