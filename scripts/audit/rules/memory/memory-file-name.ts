import { basename, join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isUnused, memoryFolders, moveIfFree } from './unread-files.ts';

export default defineRule({
  id: 'memory-file-name',
  severity: 'error',
  loses: 'component',
  summary: 'CLAUDE.md is spelled in another case, or CLAUDE.local.md lies in .claude/.',
  reason:
    'Claude Code opens CLAUDE.md, .claude/CLAUDE.md and CLAUDE.local.md by exactly those names. ' +
    'Another letter case works on most Macs and on Windows, and is lost on Linux, in containers ' +
    'and in CI. Unlike settings.local.json, CLAUDE.local.md belongs in the root of the project.',
  supersedes: ['memory-file-unread'],
  on: memoryFolders,
  check(folder, { report, setup }) {
    for (const entry of setup.disk.list(folder)) {
      const right = rightPath(setup, folder, entry.name);
      if (right === undefined || right === entry.path || !isUnused(setup, entry)) continue;
      const name = portablePath(setup.root, right);
      if (right.toLowerCase() !== entry.path.toLowerCase()) {
        const fix = moveIfFree(setup, entry.path, right);
        const remedy = fix
          ? `Move it to the root of the project, as ${quote(name)}.`
          : `Move its text into ${quote(name)} in the root of the project.`;
        report({
          file: entry.path,
          message: `Claude Code does not look for this file in .claude/. ${remedy}`,
          fix,
        });
      } else if (!setup.disk.entry(folder, basename(right))) {
        report({
          file: entry.path,
          message: `This file is not loaded where names are case-sensitive, as on Linux. Rename it to ${quote(name)}.`,
          fix: move(entry.path, right),
        });
      }
    }
  },
});

function rightPath({ kind, root }: Setup, folder: string, name: string): string | undefined {
  const folded = name.toLowerCase();
  if (folded === 'claude.md') return join(folder, 'CLAUDE.md');
  return folded === 'claude.local.md' && kind === 'project'
    ? join(root, 'CLAUDE.local.md')
    : undefined;
}
