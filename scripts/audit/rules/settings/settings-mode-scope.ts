import { USER_ONLY_MODES } from '../../../host/settings/keys.ts';
import { quote } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';

export default defineRule({
  id: 'settings-mode-scope',
  severity: 'error',
  loses: 'detail',
  summary: "A project's settings choose a permission mode that only the user may choose.",
  reason:
    'A repository cannot switch off its own permission prompts. "bypassPermissions" and "auto" ' +
    'are ignored as the default mode in both project and local settings.',
  on: settingsFiles,
  check({ file, root, scope }, { report, setup }) {
    const mode = stringAt(root, 'permissions', 'defaultMode');
    if (setup.kind !== 'project' || !mode || !USER_ONLY_MODES.includes(mode.value)) return;
    report({
      file,
      at: mode.span,
      // Interactive sessions start in auto mode anyway.
      severity: mode.value === 'auto' ? 'warning' : undefined,
      message:
        `${quote(mode.value)} is ignored in ${scope} settings, so it turns off no prompt. Use ` +
        '--permission-mode, or write "acceptEdits". In your user settings it applies to every project.',
    });
  },
});
