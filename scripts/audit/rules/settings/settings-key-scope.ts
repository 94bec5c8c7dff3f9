import { RESTRICTED_KEYS } from '../../../host/settings/keys.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';

export default defineRule({
  id: 'settings-key-scope',
  severity: 'warning',
  loses: 'detail',
  summary: 'A setting counts only in another settings file.',
  reason:
    "Some settings are an administrator's or the user's own, and a repository may not choose " +
    'them. Claude Code accepts them in any file, and reads them only from those.',
  supersedes: ['settings-key-unknown'],
  on: settingsFiles,
  check({ file, root, scope }, { report, setup }) {
    if (setup.kind === 'loose') return;
    for (const { keys, scopes, home } of RESTRICTED_KEYS) {
      if (scopes.includes(scope)) continue;
      for (const key of keys) {
        const path = key.split('.');
        const entry = entryOf(nodeAt(root, ...path.slice(0, -1)), path.at(-1) ?? key);
        if (!entry) continue;
        const message = `${quote(key)} is ignored in ${scope} settings. Set it in ${home}.`;
        report({ file, at: entry.keySpan, message });
      }
    }
  },
});
