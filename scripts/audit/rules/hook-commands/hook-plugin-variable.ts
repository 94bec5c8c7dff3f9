import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { locatorFor } from '../../../syntax/string-span.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { hookCommands, type HookCommand } from '../../subjects/hook-commands.ts';
import { FILE_TEST } from './whereabouts.ts';

/** With braces it is refused anywhere; without, it does harm at the start of a path. */
const PLUGIN_VARIABLE =
  /(?:\$\{(CLAUDE_PLUGIN_(?:ROOT|DATA))\}|\$(CLAUDE_PLUGIN_(?:ROOT|DATA))(?="?\/))(?="?([\w./-]*))/g;

export default defineRule({
  id: 'hook-plugin-variable',
  severity: 'error',
  loses: 'component',
  summary: 'A hook outside a plugin uses the folder of a plugin.',
  reason:
    'Claude Code refuses to run a hook that holds ${CLAUDE_PLUGIN_ROOT} or ${CLAUDE_PLUGIN_DATA} ' +
    'and belongs to no plugin; without braces they are empty. One exception: in the hook of a ' +
    "skill, the root is the skill's folder.",
  supersedes: ['hook-path-unexpanded', 'hook-path-unquoted'],
  on: (setup) => (setup.kind === 'project' || setup.kind === 'user' ? hookCommands(setup) : []),
  check(hook, { report, setup }) {
    const { file, command, args = [], handler } = hook;
    for (const node of [command, ...args]) {
      for (const match of node.value.matchAll(PLUGIN_VARIABLE)) {
        const { 0: written, 1: braced, 2: bare = '', 3: way = '', index } = match;
        if ((braced ?? bare).endsWith('ROOT') && handler.block.source === 'skill') continue;
        if (!braced && isGivenAValue(bare, hook, setup)) continue;
        // A command that serves a plugin too may look for the file, and go on without it.
        if (!braced && FILE_TEST.test(command.value)) continue;
        const at = locatorFor(file.text, node)(spanAt(index, written.length));
        const root = setup.kind === 'project' ? '${CLAUDE_PROJECT_DIR}' : '$HOME';
        const folder = ['', '/.claude'].find(
          (name) => setup.disk.kind(join(setup.root, name, way)) === 'file',
        );
        const effect = braced ? 'Claude Code refuses to run this hook' : 'This path leads nowhere';
        report({
          file,
          at,
          message: `${effect}: ${quote(written)} exists only in a plugin. Start the path with ${quote(root)}.`,
          fix:
            setup.kind === 'project' && folder !== undefined
              ? unsafe(replace(file, at, root + folder))
              : undefined,
        });
        return;
      }
    }
  },
});

function isGivenAValue(name: string, { command }: HookCommand, { settings }: Setup): boolean {
  return (
    // An assignment, or a test of whether it is set.
    new RegExp(`${name}(=|:?-)|-[nz] "?\\$${name}`).test(command.value) ||
    settings.some(({ root }) => nodeAt(root, 'env', name))
  );
}
