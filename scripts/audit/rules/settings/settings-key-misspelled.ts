import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { strayKeys } from '../../subjects/settings.ts';
import { intentOf, needsMending } from './key-intent.ts';
import { moveSetting } from './move-setting.ts';

export default defineRule({
  id: 'settings-key-misspelled',
  severity: 'error',
  loses: 'protection',
  summary: 'A key is close to the name of a setting, and is not it.',
  reason:
    'Keys are matched exactly, capitals included. Claude Code passes over any other key without a ' +
    'word, along with all that it holds.',
  on: strayKeys,
  check(stray, { report, setup }) {
    const intent = intentOf(stray);
    if (intent?.kind !== 'misspelled' || !needsMending(stray, intent, setup)) return;
    const name = quote(intent.path.at(-1) ?? '');
    const remedy = intent.isGuess ? `Did you mean ${name}?` : `Write ${name}.`;
    report({
      file: stray.settings.file,
      at: stray.entry.keySpan,
      message: `${quote(stray.entry.key)} is not a setting, so it is ignored. ${remedy}`,
      loses: /permissions|sandbox/.test(intent.path.join()) ? 'protection' : 'detail',
      // Any other near miss may be a newer setting, or another tool's.
      severity: intent.isGuess && intent.path[0] !== 'permissions' ? 'warning' : undefined,
      fix: moveSetting(stray, intent, setup),
    });
  },
});
