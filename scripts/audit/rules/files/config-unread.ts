import { join } from 'node:path';
import { CONFIG_FILE } from '../../../workspace/config/config-path.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';

const LOOKALIKE = /^\.?claire\.ya?ml$/i;

export default defineRule({
  id: 'config-unread',
  severity: 'warning',
  loses: 'everything',
  summary: "claire's own configuration has another name, or lies in another place.",
  reason:
    "claire reads .claude/claire.yaml in a project, and claire.yaml in the user's config folder.",
  on: lookalikes,
  check({ path }, { report, setup }) {
    const wanted = join(setup.componentFolder, CONFIG_FILE);
    if (path === wanted) return;
    report({
      file: path,
      message: `claire does not read this file. Move its settings to ${portablePath(setup.root, wanted)}.`,
      fix: setup.config ? undefined : move(path, wanted),
    });
  },
});

function lookalikes({ kind, disk, root, componentFolder }: Setup): DiskEntry[] {
  if (kind !== 'project' && kind !== 'user') return [];
  return [...new Set([root, componentFolder])]
    .flatMap((folder) => disk.list(folder))
    .filter(({ name }) => LOOKALIKE.test(name));
}
