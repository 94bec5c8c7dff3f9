import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { duplicateKeys } from './duplicate-keys.ts';

export default defineRule({
  id: 'json-duplicate-key',
  severity: 'warning',
  loses: 'detail',
  summary: 'A key is written twice with different values.',
  reason:
    'Of two equal keys in one object, only the last counts. Editing the first changes nothing.',
  on: duplicateKeys,
  check({ file, lost, winnerLine, losesMembers }, { report }) {
    if (losesMembers) return;
    report({
      file,
      at: lost.keySpan,
      message: `This value is ignored, because line ${winnerLine} sets ${quote(lost.key)} again. Keep one of them.`,
    });
  },
});
