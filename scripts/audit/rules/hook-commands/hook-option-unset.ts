import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, plainValue } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { optionUses } from './option-uses.ts';

export default defineRule({
  id: 'hook-option-unset',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook in exec form uses an option that the user need not set.',
  reason:
    'The default of an option does not reach hooks. Until the user sets a value, a hook that ' +
    'holds ${user_config.…} for it fails.',
  on: optionUses,
  check({ hook, key, at, declaration, variable }, { report }) {
    const required = nodeAt(declaration, 'required');
    if (!hook.args || !declaration || (required && plainValue(required) === true)) return;
    report({
      file: hook.file,
      at,
      message: `This hook fails until the user sets ${quote(key)}, even if it has a default. Have the script read $${variable}, with a default of its own.`,
    });
  },
});
