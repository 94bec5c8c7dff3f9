import { EXCLUSIVE_KEYS } from '../../../host/plugins/marketplace.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { ownEntries } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'marketplace-strict-conflict',
  severity: 'error',
  loses: 'everything',
  summary: 'An entry with "strict": false lists components of a plugin that has a plugin.json.',
  reason:
    '"strict": false makes the entry the whole definition. If it lists components and the plugin ' +
    'has a manifest too, even one that lists none, Claude Code sees a conflict and loads nothing.',
  on: ownEntries,
  check({ file, node }, { report, setup }) {
    const strict = nodeAt(node, 'strict');
    if (!setup.plugin?.manifest || strict?.type !== 'boolean' || strict.value) return;
    const listed = entriesOf(node).find(({ key }) => EXCLUSIVE_KEYS.includes(key));
    if (!listed) return;
    report({
      file,
      at: strict.span,
      message: `The plugin does not load: this entry lists ${quote(listed.key)}, and the plugin has a plugin.json too. Write "strict": true to combine them.`,
      cause: 'strict',
      fix: unsafe(replace(file, strict.span, 'true')),
    });
  },
});
