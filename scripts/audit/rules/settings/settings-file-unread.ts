import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { unreadSettings } from './unread-settings.ts';

export default defineRule({
  id: 'settings-file-unread',
  severity: 'warning',
  loses: 'everything',
  summary: 'Settings lie outside .claude/, or in a second file beside the real one.',
  reason:
    "A settings.json or .claude.json at a project's root is not read, nor is a second settings " +
    'file in .claude/. Such a file works only when it is passed with --settings.',
  on: unreadSettings,
  check({ file, wanted, isCertain, fix }, { report, setup }) {
    if (isCertain) return;
    report({
      file,
      message: `Claude Code does not read this file by itself. Move its settings to ${portablePath(setup.root, wanted)}.`,
      fix,
    });
  },
});
