import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';

export default defineRule({
  id: 'settings-env-tilde',
  severity: 'warning',
  loses: 'detail',
  summary: 'A value in "env" starts with "~/".',
  reason:
    'It is the shell that turns "~" into the home folder, and no shell reads "env". Only the few ' +
    'programs that expand it themselves will find the path.',
  on: settingsFiles,
  check({ file, root }, { report }) {
    for (const { key, value } of entriesOf(nodeAt(root, 'env'))) {
      if (value.type !== 'string' || !value.value.startsWith('~/') || value.value.includes('$'))
        continue;
      const message = `${quote(key)} keeps its "~", which most programs take for a folder's name. Write the full path.`;
      report({ file, at: value.span, message });
    }
  },
});
