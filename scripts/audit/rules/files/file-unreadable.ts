import { MAX_FILE_BYTES, type Unreadable } from '../../../workspace/disk.ts';
import { defineRule } from '../../rule.ts';

const CAUSES: Partial<Record<Unreadable['fault'], string>> = {
  binary: 'it holds binary data. Save it as UTF-8 text',
  denied: 'permission to read it was denied. Make it readable',
  folder: 'it is a folder, where Claude Code expects a file. Rename it',
  outside:
    'it is a link out of the repository, which others will not have. Audit its target by name',
  special: 'it is a pipe or a device. Replace it with a file',
  'too-large': `it is over ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it`,
};

export default defineRule({
  id: 'file-unreadable',
  severity: 'warning',
  loses: 'component',
  summary: 'A file could not be read, so it was not checked.',
  reason:
    'claire reads only text files of a sane size, and follows no link out of the repository. ' +
    'Nothing is known about what it could not read; the rest of the set-up is still checked.',
  on: (setup) => [...setup.unreadable, ...setup.disk.deniedFolders],
  check({ path, fault }, { report }) {
    const cause = CAUSES[fault];
    if (cause) report({ file: path, message: `This was not checked: ${cause}.` });
  },
});
