import { basename, extname, join } from 'node:path';
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SCRIPT_EXTENSION } from '../../../syntax/script-call.ts';
import { fold } from '../../../syntax/spelling.ts';
import { filesOf, type Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { isGitIgnored, unignoredUnder } from '../../../workspace/git/gitignore.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import { defineRule } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import { hookEvents } from '../../subjects/hooks.ts';
import { findInstallStep } from '../../subjects/install-steps.ts';
import { isSetAside } from '../../subjects/unloaded-files.ts';

/** Names from a hook's input and output. */
const HOOK_PROTOCOL = /\b(tool_input|hook_event_name|stop_hook_active|hookSpecificOutput)\b/;
const TEST_FILE = /(^|[-_.])(test|spec)s?[-_.]/;
const MAY_NAME_SCRIPT = /^[^.]+$|\.(md|jsonc?|ya?ml|toml|txt|j2|tmpl|example|template|nix)$/;

export default defineRule({
  id: 'hook-script-unregistered',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook script is in hooks/, and nothing registers it.',
  reason:
    'Claude Code does not discover hooks by the name of a file or a directory. A script runs only ' +
    'if a handler names it. A script that any other file mentions is not reported.',
  on: wholeSetup,
  check(setup, { report, setups }) {
    if (setup.kind !== 'project' && setup.kind !== 'plugin') return;
    const folder = join(setup.componentFolder, 'hooks');
    const loaded = setups.flatMap(filesOf);
    const scripts = hookScriptsIn(setup, folder).filter(
      ({ path }) => !loaded.some(({ text }) => text.includes(basename(path))),
    );
    const home = setup.kind === 'plugin' ? 'hooks/hooks.json' : '.claude/settings.json';
    for (const file of withoutMentioned(scripts, folder, setup)) {
      const event = eventNamedBy(portablePath(folder, file.path));
      // A registered hook may run it by a name that it works out, or it may be a leftover.
      const hasOtherHooks = hookEvents(setup).some(({ entry }) => !event || entry.key === event);
      const isGuess = hasOtherHooks || lacksIgnoredSettings(setup);
      const matters = event !== undefined || /\bexit[ (]2\b|[Dd]ecision/.test(file.text);
      report({
        file,
        message:
          `This hook ${isGuess ? 'may never run' : 'never runs'}: no file here names it, and Claude Code ` +
          `does not look for scripts in hooks/. Add a handler for it under "hooks" in ${home}, or delete it.`,
        // Unless it is a guard or is named after its event, it is likely a leftover.
        severity: isGuess || !matters ? 'suggestion' : undefined,
      });
    }
  },
});

/** A directory named "hooks" may just as well contain git's or React's. */
function hookScriptsIn(setup: Setup, folder: string): SourceFile[] {
  return setup.disk.filesUnder(folder).flatMap(({ name, path }) => {
    const way = portablePath(folder, path);
    if (!SCRIPT_EXTENSION.test(name) || TEST_FILE.test(name) || isSetAside(way)) return [];
    if (isGitIgnored(setup.disk, path)) return [];
    const file = setup.disk.text(path);
    if (!file) return [];
    // Only hooks are kept in .claude/hooks, so a guard's exit code is enough there.
    const isGuard = setup.kind === 'project' && /\bexit[ (]2\b/.test(file.text);
    const isHook = isGuard || HOOK_PROTOCOL.test(file.text) || eventNamedBy(way) !== undefined;
    return isHook && !findInstallStep(setup, path, /\b(cp|ln|rsync)\s.*/g) ? file : [];
  });
}

/** Returns the event that a directory or a file is named after, such as `pre-tool-use/`. */
function eventNamedBy(way: string): string | undefined {
  const names = way.split('/').map((name) => fold(name.replace(/\..*/, '')));
  return [...HOOK_EVENTS.keys()].find((event) => event !== 'Setup' && names.includes(fold(event)));
}

/** Drops the scripts that another file runs, imports or documents. */
function withoutMentioned(
  scripts: SourceFile[],
  folder: string,
  { disk, root }: Setup,
): SourceFile[] {
  if (scripts.length === 0) return [];
  const files = unignoredUnder(
    disk,
    disk.boundary ?? root,
    ({ name }) => !/^(\.git|node_modules)$/.test(name),
  );
  let left = scripts;
  for (const { name, path } of files) {
    if (left.length === 0) break;
    if (!SCRIPT_EXTENSION.test(name) && !MAY_NAME_SCRIPT.test(name)) continue;
    const text = disk.peek(path)?.text ?? '';
    // An import from next door leaves out the extension.
    const nameOf = (script: string): string =>
      basename(script, isWithin(folder, path) ? extname(script) : '');
    left = left.filter((script) => script.path === path || !text.includes(nameOf(script.path)));
  }
  return left;
}

/** Whether a settings file that git ignores, and this checkout lacks, may register hooks. */
function lacksIgnoredSettings({ kind, disk, componentFolder }: Setup): boolean {
  return (
    kind === 'project' &&
    ['settings.json', 'settings.local.json']
      .map((name) => join(componentFolder, name))
      .some((path) => isMissing(disk, path) && isGitIgnored(disk, path))
  );
}
