// A memory file cut into nested sections at its headings.
import { readFrontmatter } from '../host/frontmatter.ts';
import { memoryOutline } from '../host/imports.ts';
import type { DecodedText } from '../syntax/encoding.ts';
import { headingTitle } from '../syntax/heading.ts';
import { lineStarts, positionAt, type Span } from '../syntax/span.ts';

export interface Section {
  /** On one line, without its hashes or underline. */
  heading: string;
  level: number;
  /** The line of the heading. */
  line: number;
  /** Whole lines, from the heading to the next one that is as high. */
  span: Span;
  /** The section's own text, between its heading and its first subsection. */
  body: Span;
  subsections: Section[];
}

/** Such a heading belongs to a quotation or a list item, and does not divide the file. */
const IN_CONTAINER = /^(?: *(?:>|[-*+][ \t]|\d+[.)][ \t])| {2})/;

/** The outermost sections. What precedes the first heading belongs to none. */
export function sectionsOf(file: DecodedText): Section[] {
  const { text } = file;
  const starts = lineStarts(text);
  const outermost: Section[] = [];
  const open: Section[] = [];
  for (const { level, span } of memoryOutline(text, readFrontmatter(file).bodyStart).blocks) {
    const source = text.slice(span.start, span.end);
    if (level === undefined || IN_CONTAINER.test(source)) continue;
    const previous = open.at(-1);
    if (previous) previous.body.end = span.start;
    const firstEnded = open.findIndex((section) => section.level >= level);
    for (const ended of firstEnded === -1 ? [] : open.splice(firstEnded))
      ended.span.end = span.start;
    const section: Section = {
      heading: headingTitle(source).replace(/\s+/g, ' '),
      level,
      line: positionAt(starts, span.start).line,
      span: { start: span.start, end: text.length },
      body: { start: span.end, end: text.length },
      subsections: [],
    };
    (open.at(-1)?.subsections ?? outermost).push(section);
    open.push(section);
  }
  return outermost;
}

/** The sections at every depth, in reading order. */
export function flatten(sections: readonly Section[]): Section[] {
  return sections.flatMap((section) => [section, ...flatten(section.subsections)]);
}
