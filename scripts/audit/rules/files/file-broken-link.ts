import { basename, dirname, join } from 'node:path';
import { findAbsentSubmodule } from '../../../workspace/git/submodules.ts';
import { mayAppearLater } from '../../../workspace/script-files/script-file.ts';
import { defineRule } from '../../rule.ts';

export default defineRule({
  id: 'file-broken-link',
  severity: 'error',
  loses: 'component',
  summary: 'A symbolic link leads nowhere.',
  reason:
    'Claude Code follows links to configuration and passes over a broken one in silence. A ' +
    "link's target counts from the folder that holds the link, not from where `ln` was run.",
  on: (setup) => setup.unreadable,
  check({ path, fault }, { report, setup: { disk } }) {
    if (fault !== 'dangling-link') return;
    const target = disk.linkTarget(path);
    // What lies beyond the repository differs from one machine to the next.
    if (target && (disk.kind(target) === 'outside' || mayAppearLater(disk, target))) return;
    if (target && findAbsentSubmodule(disk, target)) return;
    // Beside a CLAUDE.md, only other tools read AGENTS.md.
    const isForOthers =
      basename(path) === 'AGENTS.md' && disk.kind(join(dirname(path), 'CLAUDE.md')) === 'file';
    report({
      severity: isForOthers ? 'warning' : undefined,
      file: path,
      message:
        'Nothing is loaded from here: the link leads nowhere. Point it at its target, counting from the folder that holds the link, or delete it.',
    });
  },
});
