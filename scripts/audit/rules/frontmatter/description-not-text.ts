import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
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
  check(value, { report }) {
    const { file, entry, written } = value;
    const { type } = entry.value;
    if (entry.key !== 'description' || (type !== 'list' && type !== 'map')) return;
    report({
      file,
      at: written,
      message: `This description is read as a ${type} and counts as missing. Put it in quotes.`,
      fix: replace(file, { start: entry.keySpan.end, end: written.end }, `: ${inQuotes(value)}`),
    });
  },
});
