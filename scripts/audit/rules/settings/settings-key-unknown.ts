import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { DEAD_KEYS } from '../../../host/settings/keys.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { strayKeys } from '../../subjects/settings.ts';
import { intentOf } from './key-intent.ts';

export default defineRule({
  id: 'settings-key-unknown',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'A key is not a documented setting.',
  reason:
    'Claude Code passes over keys that it does not know. It also gains settings often, and other ' +
    'tools keep their own in the same file, so such a key may be as intended.',
  on: strayKeys,
  check(stray, { report }) {
    const { key, keySpan } = stray.entry;
    if (intentOf(stray) || DEAD_KEYS.has(key) || HOOK_EVENTS.has(key)) return;
    report({
      file: stray.settings.file,
      at: keySpan,
      message: `${quote(key)} is not a documented setting, so it is probably ignored. Remove it unless something else reads it.`,
    });
  },
});
