// Whether a file already says something.
import { readFrontmatter } from '../../host/frontmatter.ts';
import { memoryOutline } from '../../host/imports.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
import { lineNumberAt } from '../../syntax/span.ts';
import { gistOf } from '../wording.ts';

const MARKERS = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+(?:\[[ x]\] )?)?/;
const SENTENCE_GAP = /(?<=[.!?])\s+/;
const BOLD_LABEL = /^\*\*[^*]{1,40}(?::\*\*|\*\*:)/;

/**
 * The line of the paragraph or list item that states the rule. Only whole sentences count, since
 * "Never use tabs" does not say "use tabs".
 */
export function lineStating(file: DecodedText, rule: string): number | undefined {
  const wanted = gistOf(rule);
  const { blocks } = memoryOutline(file.text, readFrontmatter(file).bodyStart);
  const found = blocks.find(
    ({ kind, span }) =>
      kind === 'prose' && gistsIn(file.text.slice(span.start, span.end)).includes(wanted),
  );
  return found && lineNumberAt(file.text, found.span.start);
}

export function withoutMarkers(text: string): string {
  return text.replace(MARKERS, '');
}

function gistsIn(block: string): string[] {
  const whole = block.split('\n').map(withoutMarkers).join(' ');
  const unlabelled = whole.replace(BOLD_LABEL, '');
  return [whole, unlabelled, ...unlabelled.split(SENTENCE_GAP)].map(gistOf);
}
