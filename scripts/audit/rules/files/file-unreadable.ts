import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { codeExcess, parseCode } from '../../../syntax/code-parser.ts';
import { componentKindAt } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { MAX_FILE_BYTES, pastLimit, type Unreadable } from '../../../workspace/disk.ts';
import { SHARED_LINK } from '../../finding.ts';
import { defineRule } from '../../rule.ts';
import { hookCommands } from '../../subjects/hook-commands.ts';
import { wrappedScripts } from '../../subjects/hook-runs.ts';
import { hookScripts } from '../../subjects/hook-scripts.ts';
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

const BUNDLE = /__(commonJS|toESM|webpack_require__)|^.{1000}/m;

interface Unchecked extends Unreadable {
  /** The owner has nothing to change. */
  isMinor?: boolean;
}

export default defineRule({
  id: 'file-unreadable',
  severity: 'warning',
  loses: 'component',
  summary: 'A file could not be read, so it was not checked.',
  reason:
    'claire reads only text files of a sane size, and follows no link out of the repository. ' +
    'Nothing is known about what it could not read; the rest of the set-up is still checked.',
  on: (setup) => [
    ...setup.unreadable,
    ...pastLimits(setup),
    ...unreadHookCode(setup),
    ...setup.disk.skipped.values(),
  ],
  check({ path, fault, excess, isMinor }: Unchecked, { report, setup }) {
    const cause = excess ?? CAUSES[fault];
    if (!cause || setup.disk.isExcluded(path)) return;
    // Linking is the usual way to share a skill or an agent between projects.
    const isShared = fault === 'outside' && componentKindAt(setup, path) !== undefined;
    report({
      file: path,
      message: `This was not checked: ${cause}.`,
      cause: isShared ? SHARED_LINK : undefined,
      severity: isShared || isMinor ? 'suggestion' : undefined,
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

/** Hook scripts in Python or JavaScript that are too long to read, or that do not parse. */
function unreadHookCode(setup: Setup): Unchecked[] {
  const read = hookScripts(setup);
  const called = read.flatMap((script) =>
    script.runs.flatMap((run) => wrappedScripts(script, run)),
  );
  const started = hookCommands(setup).flatMap(({ handler, scripts }) =>
    HOOK_EVENTS.has(handler.event) ? scripts : [],
  );
  return [...started, ...called].flatMap(({ file, language }) => {
    if (!file || (language !== 'python' && language !== 'javascript')) return [];
    const excess = codeExcess(file.text);
    if (excess) return [{ ...pastLimit(file.path, excess), isMinor: BUNDLE.test(file.text) }];
    if (read.some((script) => script.file === file) || parseCode(file.text, language)) return [];
    return [{ ...pastLimit(file.path, 'claire cannot parse it'), isMinor: true }];
  });
}
