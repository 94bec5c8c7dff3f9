import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { gravityOf, lossOf } from './frontmatter-loss.ts';
import { refence } from './refence.ts';

export default defineRule({
  id: 'frontmatter-unclosed',
  severity: 'error',
  loses: 'component',
  summary: 'The frontmatter has no closing fence.',
  reason:
    'Without a closing `---`, Claude Code sees no frontmatter. If three dashes stand further down, ' +
    'in a rule or a table, it takes all the text up to them for frontmatter, which then does not parse.',
  on: brokenFences('unclosed'),
  check(definition, { report, setup }) {
    report({
      file: definition.file,
      at: definition.fault.at,
      message: `${lossOf(definition, setup)} The frontmatter is never closed: add a "---" line after the last field.`,
      loses: gravityOf(definition, setup),
      fix: refence(definition, setup),
    });
  },
});
