import { basename } from 'node:path';
import { defineRule } from '../../rule.ts';
import { unreadSettings } from './unread-settings.ts';

export default defineRule({
  id: 'settings-file-name',
  severity: 'error',
  loses: 'everything',
  summary: 'A settings file has a name that Claude Code does not look for.',
  reason:
    'In .claude/, only settings.json and settings.local.json are read. Another name or format, ' +
    'such as config.json or settings.yaml, is passed over.',
  on: unreadSettings,
  check({ file, wanted, isCertain, fix }, { report }) {
    if (!isCertain) return;
    const remedy = fix ? 'Rename it to' : 'Write it as plain JSON in';
    report({
      file,
      message: `Claude Code never reads this file, so none of its settings applies. ${remedy} ${basename(wanted)}.`,
      fix,
    });
  },
});
