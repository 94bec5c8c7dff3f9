import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { inQuotes, textValues } from './text-values.ts';

export default defineRule({
  id: 'frontmatter-word-lost',
  severity: 'error',
  loses: 'detail',
  summary: 'An unquoted value starts with ! or &, and loses its first word.',
  reason:
    'YAML reads `!word` at the start of a value as a tag and `&word` as an anchor. Neither is part ' +
    'of the text that Claude sees.',
  supersedes: ['agent-description-missing', 'description-missing'],
  on: textValues,
  check(value, { report }) {
    const { component, entry, written } = value;
    const { file } = component;
    const word = /^[!&]\S+/.exec(file.text.slice(written.start, written.end))?.[0];
    if (word === undefined || isMeantAsYaml(word, file.text)) return;
    if (entry.value.type === 'string' && entry.value.value.startsWith(word)) return;
    report({
      file,
      at: spanAt(written.start, word.length),
      message: `${quote(word)} is read as YAML syntax and left out of the ${entry.key}. Put the value in quotes.`,
      fix: replace(file, written, inQuotes(value)),
    });
  },
});

function isMeantAsYaml(word: string, text: string): boolean {
  if (word === '!!str') return true;
  const isAliased = word.startsWith('&') && text.includes(` *${word.slice(1)}`);
  return isAliased || ['"', "'", '|', '>'].some((opener) => text.includes(`: ${word} ${opener}`));
}
