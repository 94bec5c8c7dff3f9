import { join } from 'node:path';
import { parseJson } from '../../../syntax/json.ts';
import { entriesOf, nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import { hookBlocks, hookHandlers } from '../../subjects/hooks.ts';
import { findInstallStep } from '../../subjects/install-steps.ts';
import { isLoaded, isMentioned, isSetAside } from '../../subjects/unloaded-files.ts';
import { actionsIn } from './handlers.ts';
import { eventsIn } from './stray-events.ts';

const IN_CONFIG_FOLDER = ['hooks.json', 'hooks.local.json', 'hooks/hooks.json'];
const IN_PLUGIN = [
  'hooks.json',
  'settings.json',
  '.claude-plugin/hooks.json',
  '.claude-plugin/hooks/hooks.json',
];
const NOT_FOR_LOADING = /example|sample|template|snippet|cursor|codex|copilot|gemini/i;

export default defineRule({
  id: 'hook-file-unread',
  severity: 'error',
  loses: 'component',
  summary: 'Hooks are declared in a file from which Claude Code does not read them.',
  reason:
    'A project or a user declares hooks in settings.json, and has no separate hooks file. A plugin ' +
    'declares them in hooks/hooks.json or in a file that its manifest names.',
  on: wholeSetup,
  check(setup, { report, setups }) {
    const isPlugin = setup.kind === 'plugin';
    const home = join(setup.componentFolder, isPlugin ? 'hooks/hooks.json' : 'settings.json');
    for (const file of candidatesIn(setup)) {
      if (setups.some((other) => isLoaded(other, file.path))) continue;
      const { root } = parseJson(file.text);
      const hooks = nodeAt(root, 'hooks') ?? root;
      const events = hooks ? eventsIn(hooks) : [];
      const [event] = events;
      if (!event || isCopied(setup, hooks)) continue;
      // An install step may merge the file into the user's settings.
      if (!isPlugin && findInstallStep(setup, file.path, /[\w.-]{1,100}\.json/g)) continue;
      const isFromPlugin = !isPlugin && file.text.includes('CLAUDE_PLUGIN_ROOT');
      const canMove = setup.disk.kind(home) === 'missing' && holdsOnlyHooks(root) && !isFromPlugin;
      const isLeftover = events.every(({ key }) =>
        hookHandlers(setup).some((live) => live.event === key),
      );
      report({
        file,
        at: event.keySpan,
        message:
          'These hooks never run: Claude Code reads none from this file. ' +
          `Move them under "hooks" in ${portablePath(setup.root, home)}` +
          (isFromPlugin ? ', with ${CLAUDE_PROJECT_DIR} for the root of the plugin.' : '.'),
        severity: isFromPlugin || isLeftover ? 'warning' : undefined,
        fix: canMove ? move(file.path, home) : undefined,
      });
    }
  },
});

function candidatesIn(setup: Setup): SourceFile[] {
  if (setup.kind === 'loose' || setup.kind === 'marketplace') return [];
  const names = setup.kind === 'plugin' ? IN_PLUGIN : IN_CONFIG_FOLDER;
  return [...new Set([...names, ...guessedNames(setup)])]
    .filter((name) => name !== 'hooks.json' || !servesOtherTool(setup))
    .flatMap((name) => setup.disk.text(join(setup.componentFolder, name)) ?? []);
}

/** Where no hook is declared at all, any JSON file in `hooks/` may have been meant to do it. */
function guessedNames(setup: Setup): string[] {
  if (hookBlocks(setup).length > 0 || setup.hookFiles.length > 0) return [];
  return setup.disk
    .list(join(setup.componentFolder, 'hooks'))
    .filter(({ name }) => name.endsWith('.json') && !NOT_FOR_LOADING.test(name))
    .filter(({ name }) => !isSetAside(name) && !isMentioned(setup, name))
    .map(({ name }) => `hooks/${name}`);
}

/** Other tools read a plugin's root hooks.json, and their manifests or a second file show that. */
function servesOtherTool(setup: Setup): boolean {
  if (setup.kind !== 'plugin') return false;
  const isOtherManifest = (name: string): boolean => /^\.(?!claude-)\w+-plugin$/.test(name);
  return (
    setup.hookFiles.length > 0 ||
    setup.disk.list(setup.root).some(({ name }) => isOtherManifest(name))
  );
}

/** Whether the file is a source from which the hooks were already copied to their place. */
function isCopied(setup: Setup, hooks: DataNode | undefined): boolean {
  const live = hookHandlers(setup).flatMap(({ node }) => actionsIn(node));
  return actionsIn(hooks).some((action) => live.includes(action));
}

function holdsOnlyHooks(root: DataNode | undefined): boolean {
  return entriesOf(root).every(({ key }) => ['hooks', 'description', '$schema'].includes(key));
}
