// Text from a stranger's files, made fit to print.

/** Control characters, and the marks that reorder or break the text around them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
/** Characters that look like a space or like nothing. */
const INVISIBLE = /[^\P{Zs} ]|\p{Default_Ignorable_Code_Point}/gu;
/** A joiner or a variation selector is a normal part of an emoji, and of many scripts. */
const JOINED = /(?:[^\p{ASCII}\p{Z}\p{Cf}](?:\u200c|\u200d|\ufe0e|\ufe0f)|[\d#*]\ufe0f)$/u;
const ZERO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\p{Emoji_Presentation}]/gu;

/** One line in which nothing can act on a terminal. */
export function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(UNPRINTABLE, escapeCharacter);
}

/** Printable text that also shows its invisible characters, which may be the problem. */
export function visible(text: string): string {
  return printable(text).replace(INVISIBLE, (character, index: number, line: string) =>
    JOINED.test(line.slice(Math.max(index - 2, 0), index + 1))
      ? character
      : character.split('').map(escapeCharacter).join(''),
  );
}

/** Indented JSON, which also escapes the control characters that `JSON.stringify` lets through. */
export function jsonText(value: unknown): string {
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(UNPRINTABLE, (found) => (found === '\n' ? found : escapeCharacter(found)))}\n`;
}

/** Indented lines whose cells start in the same columns. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) =>
    Math.max(...rows.map((row) => displayWidth(row[column] ?? ''))),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat((widths?.[column] ?? 0) - displayWidth(cell));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** The columns that printable text takes. */
export function displayWidth(text: string): number {
  return Array.from(text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')).length;
}

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
