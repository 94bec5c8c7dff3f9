import { join } from 'node:path';
import { nearestName } from '../../../syntax/spelling.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { COMPONENT_FOLDERS } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';

const CONTENTS = [
  ...Object.values(COMPONENT_FOLDERS),
  'rules',
  'settings.json',
  'settings.local.json',
];
const LOOKALIKE = /^\.?(claude|cluade|calude|claued)([-_]?(code|config))?$/i;

export default defineRule({
  id: 'claude-folder-name',
  severity: 'warning',
  loses: 'everything',
  summary: "A project's configuration lies in a folder that is not quite .claude.",
  reason:
    'Only .claude at the top of the project is read. A folder such as claude/ or .Claude/ is passed ' +
    'over, unless something copies or links it into place, as in a dotfiles repository.',
  on: lookalikes,
  check({ path }, { report, setup: { disk, root } }) {
    if (!disk.list(path).some(({ name }) => CONTENTS.includes(name))) return;
    const isInside = path === join(root, '.claude', '.claude');
    report({
      file: path,
      message: `Nothing in this folder is read. ${isInside ? 'Move its contents up one level' : 'Rename it to .claude'}.`,
      fix: isInside ? undefined : move(path, join(root, '.claude')),
    });
  },
});

function lookalikes({ kind, disk, root, componentFolder }: Setup): DiskEntry[] {
  if (kind !== 'project') return [];
  if (disk.entry(root, '.claude')) {
    return disk.list(componentFolder).filter(({ name }) => name === '.claude');
  }
  return disk
    .list(root)
    .filter(
      ({ name }) =>
        LOOKALIKE.test(name) || (name.startsWith('.') && nearestName(name, ['.claude'])),
    );
}
