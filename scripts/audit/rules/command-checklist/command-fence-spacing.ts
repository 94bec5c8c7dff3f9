import type { TextEdit } from '../../../syntax/edit.ts';
import type { Fence, FenceLine } from '../../../syntax/fences.ts';
import { count, series } from '../../../syntax/phrases.ts';
import { lineAround, lineEndOf, spanAt } from '../../../syntax/span.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { edit } from '../../fix.ts';
import { checkedCommands, fencesOf } from '../../subjects/checked-components.ts';

interface Gap extends TextEdit {
  side: 'before' | 'after';
}

const BLANK = /^[\s>]*$/;

export default defineCheck({
  id: 'command-fence-spacing',
  severity: 'suggestion',
  summary: 'A code block in a command has no blank line before or after it.',
  reason:
    'Claude reads it either way, but some Markdown viewers run a block into the text that touches it.',
  expected: 'a blank line before and after each code block',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const { file } = command;
    const fences = fencesOf(command);
    if (fences.length === 0) return notApplicable('no code block');
    const lineEnd = lineEndOf(file.text);
    const problems = fences.flatMap((fence, index) => {
      const gaps = missingGaps(command, fence, fences[index + 1], lineEnd);
      if (gaps.length === 0) return [];
      const message = `This block touches the text beside it. Leave a blank line ${series(gaps.map(({ side }) => side))} it.`;
      return { file, at: fence.opening.span, message, fix: edit(file, gaps) };
    });
    return { actual: `${problems.length} of ${count(fences.length, 'block')} without`, problems };
  },
});

function missingGaps(
  { file: { text }, frontmatter }: Component,
  { opening, closing }: Fence,
  next: Fence | undefined,
  lineEnd: string,
): Gap[] {
  if (!closing) return [];
  const holdsText = (offset: number): boolean => {
    const { start, end } = lineAround(text, offset);
    return !BLANK.test(text.slice(start, end));
  };
  // Within a quotation, a blank line keeps the quotation's markers.
  const blankLine = closing.lead.trimEnd() + lineEnd;
  const gaps: Gap[] = [];
  const start = lineStart(opening);
  const startsListItem = !BLANK.test(opening.lead);
  if (start > frontmatter.bodyStart && !startsListItem && holdsText(start - 1))
    gaps.push({ side: 'before', span: spanAt(start), text: blankLine });
  const end = text.indexOf('\n', closing.span.end) + 1;
  // Two blocks that touch need one line between them, which the second asks for.
  const touchesNext = next?.closing !== undefined && lineStart(next.opening) === end;
  if (end > 0 && !touchesNext && holdsText(end))
    gaps.push({ side: 'after', span: spanAt(end), text: blankLine });
  return gaps;
}

function lineStart({ span, lead }: FenceLine): number {
  return span.start - lead.length;
}
