// A quick cut of Markdown into headings, paragraphs and fenced code, for work on every file.
// Where the result must be exactly what a renderer sees, use the slower `outline` of markdown.ts.
import type { Span } from './span.ts';

export interface Passage {
  /** A `paragraph` is any run of lines without a blank one, so lists and tables too. */
  kind: 'heading' | 'paragraph' | 'code';
  span: Span;
  /** Without a heading's hashes or a block's fences. */
  text: string;
  /** A heading's level. */
  level?: number;
  /** The first word of a fence's info string, in lower case. */
  language?: string;
}

const BLANK = /\s*/y;
const HEADING = /(#{1,6})[ \t]+([^\r\n]*)/y;
const OPENING_FENCE = /(?:[-*+] +|\d+\. +)?(`{3,}(?![^\n]*`)|~{3,})[ \t]*([\w+#!-]*)[^\n]*/y;
const CLOSING_FENCE = /\n[ \t]*(`{3,}|~{3,})[ \t\r]*(?=\n|$)/g;
const PARAGRAPH_END = /\n[ \t]*(?:\r?\n|#{1,6}[ \t]|(?:[-*+] +|\d+\. +)?(?:```|~~~))/g;

export function passagesOf(text: string, from = 0): Passage[] {
  const passages: Passage[] = [];
  let at = from;
  for (;;) {
    at += matchFrom(BLANK, text, at)?.[0].length ?? 0;
    if (at >= text.length) return passages;
    const passage = headingAt(text, at) ?? codeAt(text, at) ?? paragraphAt(text, at);
    passages.push(passage);
    at = passage.span.end;
  }
}

/** The number that an editor shows: a final line end starts no new line. */
export function lineCount(text: string): number {
  let lines = text === '' || text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

function headingAt(text: string, start: number): Passage | undefined {
  const match = matchFrom(HEADING, text, start);
  if (!match) return undefined;
  const [line, hashes = '', title = ''] = match;
  const span = { start, end: start + line.length };
  return { kind: 'heading', span, text: title, level: hashes.length };
}

function codeAt(text: string, start: number): Passage | undefined {
  const opening = matchFrom(OPENING_FENCE, text, start);
  if (!opening) return undefined;
  const [line, fence = '', language = ''] = opening;
  let closing = matchFrom(CLOSING_FENCE, text, start + line.length);
  while (closing && !closing[1]?.startsWith(fence)) closing = CLOSING_FENCE.exec(text);
  return {
    kind: 'code',
    span: { start, end: closing ? closing.index + closing[0].length : text.length },
    text: text.slice(start + line.length + 1, closing?.index),
    language: language.toLowerCase(),
  };
}

function paragraphAt(text: string, start: number): Passage {
  const end = matchFrom(PARAGRAPH_END, text, start)?.index ?? text.length;
  return { kind: 'paragraph', span: { start, end }, text: text.slice(start, end) };
}

function matchFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
