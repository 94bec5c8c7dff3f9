const INSIGNIFICANT = /[^\p{L}\p{M}\p{N}+#<>=]|(?<!\p{L})#/gu;
const DECIMAL_POINT = /(?<=\d)\.(?=\d)/g;
const MAX_NAME_LENGTH = 48;

/** A text without its case, spacing and punctuation. `C++` and `C#`, or 1.5 and 15, still differ. */
export function gistOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .split(DECIMAL_POINT)
    .map((part) => part.replace(INSIGNIFICANT, ''))
    .join('.');
}

/** A name for a file or a skill. Empty for a text without Latin letters or digits. */
export function nameFrom(text: string): string {
  const plain = text.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  const words = plain.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const name = words.join('-');
  if (name.length <= MAX_NAME_LENGTH) return name;
  return name.slice(0, MAX_NAME_LENGTH + 1).replace(/-[^-]*$/, '');
}
