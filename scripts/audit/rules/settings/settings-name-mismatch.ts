import { quote } from '../../../syntax/phrases.ts';
import { setString } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { chosenNames, missOf } from './chosen-names.ts';

export default defineRule({
  id: 'settings-name-mismatch',
  severity: 'error',
  loses: 'component',
  summary: '"agent" or "outputStyle" has the file name, or another spelling, of the one meant.',
  reason:
    'Agents and output styles go by the exact "name" in their frontmatter. When a setting has ' +
    'anything else, Claude Code falls back to the default without a word.',
  on: chosenNames,
  check(chosen, context) {
    const miss = missOf(chosen, context);
    if (miss?.meant === undefined) return;
    const { file, node } = chosen;
    context.report({
      file,
      at: node.span,
      message: `${miss.outcome} Write ${quote(miss.meant)}.`,
      fix: setString(file, node, miss.meant),
    });
  },
});
