import { defineRule } from '../../rule.ts';
import { proseInstructions } from '../../subjects/instructions.ts';
import { outlineOf } from './imports/faults.ts';
import { isPlainlyClosed, openingLine, runsToEnd, unclosedKind } from './unclosed-blocks.ts';

export default defineRule({
  id: 'memory-block-unclosed',
  severity: 'warning',
  loses: 'detail',
  summary: 'A code fence or comment in a memory or rule file is not closed.',
  reason:
    'Claude Code removes comments before Claude sees the file. One that is left open ends where ' +
    'the next comment does, and the instructions between are lost. After an open fence they ' +
    'arrive as part of a code sample.',
  on: proseInstructions,
  check(instructions, { report }) {
    const { file, frontmatter } = instructions;
    if (!/```|~~~|<!--/.test(file.text)) return;
    if (isPlainlyClosed(file.text.slice(frontmatter.bodyStart))) return;
    for (const block of outlineOf(instructions).blocks) {
      const kind = unclosedKind(file.text, block);
      const source = file.text.slice(block.span.start, block.span.end).trimEnd();
      // With no paragraph after it, it has nothing to swallow.
      if (!kind || !/\n[ \t\r]*\n/.test(source)) continue;
      const isRemoved = kind === 'comment' && !runsToEnd(file.text, block);
      const effect = isRemoved
        ? 'all up to the end of the next comment is removed'
        : 'Claude takes the text after it for part of it';
      report({
        file,
        at: openingLine(file.text, block),
        // The text after an open fence still reaches Claude, word for word.
        severity: kind === 'comment' ? undefined : 'suggestion',
        message: `This ${kind} is not closed, so ${effect}. Close it.`,
      });
    }
  },
});
