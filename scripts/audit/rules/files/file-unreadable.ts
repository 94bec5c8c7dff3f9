import { componentKindAt } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { MAX_FILE_BYTES, pastLimit, type Unreadable } from '../../../workspace/disk.ts';
import { defineRule } from '../../rule.ts';
import { instructionFiles } from '../../subjects/instructions.ts';
import { launchedScripts, launches } from '../../subjects/launches.ts';
import { parsedShellFile } from '../hook-commands/shell-sources.ts';

const CAUSES: Partial<Record<Unreadable['fault'], string>> = {
  binary: 'it contains binary data or NUL bytes. Save it as plain UTF-8 text',
  denied: 'permission to read it was denied. Make it readable',
  folder: 'it is a folder, where Claude Code expects a file. Rename it',
  outside:
    'it is a link out of the repository, which others will not have. To audit it, name the link',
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
  on: (setup) => [...setup.unreadable, ...pastLimits(setup), ...setup.disk.skipped.values()],
  check({ path, fault, excess }, { report, setup }) {
    const cause = excess ?? CAUSES[fault];
    if (!cause || setup.disk.isExcluded(path)) return;
    // Linking is the usual way to share a skill or an agent between projects.
    const isShared = fault === 'outside' && componentKindAt(setup, path) !== undefined;
    report({
      file: path,
      message: `This was not checked: ${cause}.`,
      severity: isShared ? 'suggestion' : undefined,
    });
  },
});

/** Files that were read, and whose Markdown or shell is too much to parse. */
function pastLimits(setup: Setup): Unreadable[] {
  const commands = launches(setup).flatMap(({ file, shells }) =>
    shells.map(({ script }) => ({
      file,
      excess: script.excess && script.excess.replace(/^it/, 'a command in it'),
    })),
  );
  const scripts = launchedScripts(setup).flatMap(({ file, language }) =>
    file && language === 'shell' ? { file, excess: parsedShellFile(file).excess } : [],
  );
  return [...instructionFiles(setup), ...commands, ...scripts].flatMap(({ file, excess }) =>
    excess ? pastLimit(file.path, excess) : [],
  );
}
