import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { chosenNames, missOf } from './chosen-names.ts';

export default defineRule({
  id: 'settings-name-unknown',
  severity: 'warning',
  loses: 'component',
  summary: '"agent" or "outputStyle" names one that is neither built in nor defined here.',
  reason:
    'Claude Code falls back to the default without a word. The setting works only for people who ' +
    'have an agent or a style of that name in their own configuration.',
  on: chosenNames,
  check(chosen, context) {
    const miss = missOf(chosen, context);
    if (!miss || miss.meant !== undefined) return;
    const { file, node, choice } = chosen;
    const { outcome, guess } = miss;
    const remedy = guess
      ? `Did you mean ${quote(guess)}?`
      : `Add that ${choice.noun}, or remove the setting.`;
    context.report({
      file,
      at: node.span,
      message: `${outcome} ${remedy}`,
      fix: guess === undefined ? undefined : unsafe(setString(file, node, guess)),
    });
  },
});
