import { dirname, join } from 'node:path';
import { servesOtherTools } from '../../../workspace/discovery/folder-signs.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { isReferredTo } from './unread-files.ts';

const REMEDY = 'Put what its users need in a skill, or print it from a SessionStart hook.';

export default defineRule({
  id: 'memory-in-plugin',
  severity: 'warning',
  loses: 'component',
  summary: 'A plugin ships a CLAUDE.md or rules, which never reach its users.',
  reason:
    'Plugins have no memory and no rules. Such a file loads only for someone who works in the ' +
    "plugin's own folder, so the guide of a plugin that is its own repository is left alone.",
  on: (setup) => (setup.kind === 'plugin' ? [setup] : []),
  check(setup, { report }) {
    const { disk, root } = setup;
    const forContributors = disk.entry(root, '.git') !== undefined;
    const isInRepository = disk.entry(disk.boundary ?? root, '.git') !== undefined;
    const memory = ['CLAUDE.md', '.claude-plugin/CLAUDE.md']
      .slice(forContributors ? 1 : 0)
      .map((name) => join(root, name));
    for (const path of memory) {
      if (!disk.text(path)?.text.trim() || isReadByPlugin(setup, 'CLAUDE.md')) continue;
      report({
        file: path,
        // In a repository of several plugins, it is as likely the guide for that folder.
        severity: isInRepository && dirname(path) === root ? 'suggestion' : undefined,
        message: `A plugin's CLAUDE.md is not loaded for those who install it. ${REMEDY}`,
      });
    }

    // Cursor's plugins do have rules.
    const folders = servesOtherTools(disk, root) ? [] : ['rules', '.claude-plugin/rules'];
    if (!forContributors) folders.push('.claude/rules');
    for (const folder of folders) {
      const rules = disk.filesUnder(join(root, folder)).filter(({ name }) => name.endsWith('.md'));
      if (
        !rules[0] ||
        isReadByPlugin(setup, folder) ||
        rules.some(({ name, path }) => isReferredTo(setup, name, path))
      )
        continue;
      report({
        file: rules[0].path,
        message: `A plugin's rules are not loaded for those who install it. ${REMEDY}`,
      });
    }
  },
});

/** A hook or a skill may fetch it from the plugin's root. */
function isReadByPlugin(setup: Setup, name: string): boolean {
  return ['}/', 'ROOT/', '"/', '../'].some((lead) => isReferredTo(setup, lead + name, setup.root));
}
