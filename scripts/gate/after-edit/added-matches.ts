// The matches of a pattern that a revision adds. One that was kept or moved is not added.
import { lineStarts, positionAt } from '../../syntax/span.ts';
import { unpaired, type Match } from './pairing.ts';
import type { Revision } from './revision.ts';

/** Any other pattern is tried line by line, as in grep, or `\s+$` would find every blank line. */
const SPANS_LINES = /(?<!\[\^[^\]]*)(?:\\n|\n)|\[\\s\\S\]|\[\^\]/;

export function addedMatches({ source }: RegExp, { before, after }: Revision): Match[] {
  const pattern = new RegExp(source, 'gm');
  const [old, found] = SPANS_LINES.test(source)
    ? [matchesAcrossLines(pattern, before), matchesAcrossLines(pattern, after)]
    : matchesInChangedLines(pattern, linesOf(before), linesOf(after));
  return unpaired(old, found);
}

function matchesInChangedLines(
  pattern: RegExp,
  before: string[],
  after: string[],
): [Match[], Match[]] {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;

  const matchesIn = (lines: string[]): Match[] =>
    lines.slice(start, lines.length - end).flatMap((lineText, index) =>
      Array.from(lineText.matchAll(pattern), ({ 0: text, index: offset }) => ({
        text,
        line: start + index + 1,
        lineText,
        offset,
      })),
    );
  return [matchesIn(before), matchesIn(after)];
}

function matchesAcrossLines(pattern: RegExp, whole: string): Match[] {
  const [starts, lines] = [lineStarts(whole), linesOf(whole)];
  return Array.from(whole.matchAll(pattern), ({ 0: text, index }) => {
    const { line, column } = positionAt(starts, index);
    return { text, line, lineText: lines[line - 1] ?? '', offset: column - 1 };
  });
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
