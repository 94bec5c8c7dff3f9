import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { reviving } from './frontmatter-loss.ts';
import { inQuotes, textValues } from './text-values.ts';

export default defineRule({
  id: 'description-not-text',
  severity: 'error',
  loses: 'component',
  summary: 'The description is read as a list or a map.',
  reason:
    'A description in `[brackets]`, in `- ` items or in indented `key: value` lines is not text to ' +
    'YAML, and Claude Code treats it as missing. An agent outside a plugin is then not loaded.',
  on: textValues,
  check(value, { report, setup }) {
    const { component, entry, written } = value;
    const { file } = component;
    const { type } = entry.value;
    if (entry.key !== 'description' || (type !== 'list' && type !== 'map')) return;
    const fix = replace(
      file,
      { start: entry.keySpan.end, end: written.end },
      `: ${inQuotes(value)}`,
    );
    // Several items or keys do not join into one sentence.
    const isGuess = file.text.slice(written.start, written.end).includes('\n');
    report({
      file,
      at: written,
      message: `This description is read as a ${type} and counts as missing. Put it in quotes.`,
      fix: isGuess ? unsafe(fix) : reviving(fix, component.frontmatter.fields, component, setup),
    });
  },
});
