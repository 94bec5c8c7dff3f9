// How much the parsers take on. Past a limit nothing is known about a text: it is neither sound nor broken.
// An excess is worded as a clause that can follow "was not checked:".

export const MAX_NESTING = 100;
export const TOO_DEEP = `it is nested more than ${MAX_NESTING} levels deep`;

const MAX_MARKDOWN_LENGTH = 1_000_000;
const MAX_MARKDOWN_LINES = 50_000;

/** Thrown where an answer would otherwise pass for a result. */
export class LimitExceeded extends Error {}

export function moreThan(limit: number, things: string): string {
  return `it has more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} ${things}`;
}

/** Why this text is too much to read as Markdown, if it is. */
export function markdownExcess(text: string): string | undefined {
  if (text.length > MAX_MARKDOWN_LENGTH) return moreThan(MAX_MARKDOWN_LENGTH, 'characters');
  const isTooLong =
    text.length > MAX_MARKDOWN_LINES && text.trimEnd().split('\n').length > MAX_MARKDOWN_LINES;
  return isTooLong ? moreThan(MAX_MARKDOWN_LINES, 'lines') : undefined;
}
