import { dirname, join, resolve } from 'node:path';
import { spanAt } from '../../../syntax/span.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { COMPONENT_FOLDERS } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';

const FOLDER_NAMES = [...Object.values(COMPONENT_FOLDERS), 'rules'];

export default defineRule({
  id: 'file-link-as-text',
  severity: 'error',
  loses: 'component',
  summary: 'A link to a folder was checked out as a text file.',
  reason:
    'Where git cannot make symbolic links, as on Windows by default, it writes a small file that ' +
    'holds the path of the target. Claude Code expects a folder there and loads nothing.',
  on: filesInPlaceOfFolders,
  check({ path }, { report, setup: { disk } }) {
    const file = disk.text(path);
    const target = file?.text.trim() ?? '';
    if (!file || !/^[^\n]+$/.test(target)) return;
    if (disk.kind(resolve(dirname(path), target)) !== 'folder') return;
    report({
      file,
      at: spanAt(0, target.length),
      message:
        'Nothing is loaded from that folder: this is a text file, not a link. Set core.symlinks in git and check it out again, or copy the folder here.',
    });
  },
});

function filesInPlaceOfFolders({ disk, componentFolder }: Setup): DiskEntry[] {
  return [
    ...disk.list(componentFolder).filter(({ name }) => FOLDER_NAMES.includes(name)),
    ...disk.list(join(componentFolder, COMPONENT_FOLDERS.skill)),
  ].filter(({ kind }) => kind === 'file');
}
