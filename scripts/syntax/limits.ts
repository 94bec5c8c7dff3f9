// How much the parsers take on. Past a limit nothing is known about a text: it is neither sound nor broken.
// An excess is worded as a clause that can follow "was not checked:".

export const MAX_NESTING = 100;
export const TOO_DEEP = `it is nested more than ${MAX_NESTING} levels deep`;

const MAX_MARKDOWN_LENGTH = 1_000_000;
const MAX_MARKDOWN_LINES = 50_000;
const MAX_MARKDOWN_MARKS = 150_000;
/** Each of these can cost the parser several tokens. */
const MARK = /[|>*_[]|[-+] /g;

const CONTAINER = String.raw` ?(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])`;
/** A quotation or list item that opens after too many others, or their indentation. */
const DEEP_CONTAINER = new RegExp(
  String.raw`^(?:${CONTAINER}| {2}|\t){${MAX_NESTING},}${CONTAINER}`,
  'm',
);

/** Thrown where an answer would otherwise pass for a result. */
export class LimitExceeded extends Error {}

export function moreThan(limit: number, things: string): string {
  return `it has more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} ${things}`;
}

/** Why this text is too much to read as Markdown, if it is. */
export function markdownExcess(text: string): string | undefined {
  if (text.length > MAX_MARKDOWN_LENGTH) return moreThan(MAX_MARKDOWN_LENGTH, 'characters');
  if (hasMore(text, /\n/g, MAX_MARKDOWN_LINES)) return moreThan(MAX_MARKDOWN_LINES, 'lines');
  if (hasMore(text, MARK, MAX_MARKDOWN_MARKS))
    return moreThan(MAX_MARKDOWN_MARKS, 'marks of Markdown');
  return DEEP_CONTAINER.test(text) ? TOO_DEEP : undefined;
}

function hasMore(text: string, pattern: RegExp, limit: number): boolean {
  return text.length > limit && (text.match(pattern)?.length ?? 0) > limit;
}
