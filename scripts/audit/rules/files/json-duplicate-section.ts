import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { duplicateKeys } from './duplicate-keys.ts';

export default defineRule({
  id: 'json-duplicate-section',
  severity: 'error',
  loses: 'protection',
  summary: 'A list or object is lost because its key is written again.',
  reason:
    'Of two equal keys in one object, only the last counts. Their contents are not merged, so ' +
    'pasting in a second "hooks", "PreToolUse" or "deny" silently discards the first.',
  on: duplicateKeys,
  check({ file, lost, winnerLine, losesMembers }, { report }) {
    if (!losesMembers) return;
    report({
      file,
      at: lost.keySpan,
      message: `All that is under this ${quote(lost.key)} is lost, because line ${winnerLine} has the key again. Merge the two.`,
    });
  },
});
