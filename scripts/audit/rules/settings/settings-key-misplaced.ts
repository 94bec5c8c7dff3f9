import { USER_ONLY_MODES } from '../../../host/settings/keys.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { strayKeys } from '../../subjects/settings.ts';
import { intentOf, needsMending } from './key-intent.ts';
import { moveSetting } from './move-setting.ts';

export default defineRule({
  id: 'settings-key-misplaced',
  severity: 'error',
  loses: 'protection',
  summary: 'A setting stands at the wrong level of the file.',
  reason:
    'Claude Code looks for each setting in one place and passes over all other keys. Permission ' +
    'lists and the default mode belong inside "permissions"; "allowedTools" is only a flag.',
  on: strayKeys,
  check(stray, { report, setup }) {
    const intent = intentOf(stray);
    if (intent?.kind !== 'misplaced' || !needsMending(stray, intent, setup)) return;
    const { path } = intent;
    const place =
      path.length > 1 ? `inside ${quote(path.slice(0, -1).join('.'))}` : 'at the top level';
    const { value } = stray.entry;
    const isUserOnly =
      setup.kind === 'project' && value.type === 'string' && USER_ONLY_MODES.includes(value.value);
    const home = isUserOnly ? ', in your user settings' : '';
    report({
      file: stray.settings.file,
      at: stray.entry.keySpan,
      message: `${quote(stray.entry.key)} is ignored here. Write it as ${quote(path.at(-1) ?? '')} ${place}${home}.`,
      severity: intent.isGuess ? 'warning' : undefined,
      loses: /deny|ask|sandbox/.test(path.join()) ? 'protection' : 'detail',
      fix: isUserOnly ? undefined : moveSetting(stray, intent, setup),
    });
  },
});
