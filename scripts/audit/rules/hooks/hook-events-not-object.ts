import { itemsOf, nodeAt, type DataNode } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { hookHolders, mapsIn, type HookHolder } from '../../subjects/hooks.ts';
import { wholesaleLoss } from './loss.ts';
import { isGroupOrHandler } from './stray-events.ts';

export default defineRule({
  id: 'hook-events-not-object',
  severity: 'error',
  loses: 'everything',
  summary: '"hooks" holds something other than an object of events.',
  reason:
    '"hooks" maps each event name to its groups. A list of handlers makes Claude Code drop the ' +
    "whole settings file, plugin or agent. Only a plugin's manifest may name a file there.",
  on: hookHolders,
  check(holder, { report }) {
    const { source, file, root } = holder;
    const node = source === 'hooks-file' && root.type === 'list' ? root : nodeAt(root, 'hooks');
    if (!node || isHarmless(holder, node)) return;
    const isIgnored = !isFatal(holder, node);
    const { sentence, loses } = wholesaleLoss(source);
    report({
      file,
      at: node.span,
      message:
        `${isIgnored ? 'No hook is loaded from this.' : sentence} "hooks" must be an object ` +
        'with a key for each event, such as { "PreToolUse": […] }.',
      loses: isIgnored ? 'component' : loses,
    });
  },
});

function isHarmless({ source }: HookHolder, node: DataNode): boolean {
  if (node.type === 'map' || node.type === 'null') return !isGroupOrHandler(node);
  // A manifest may list files and maps of events, but not groups or handlers.
  if (source === 'manifest') return !mapsIn(node).some(isGroupOrHandler);
  if (source === 'agent' || source === 'hooks-file') return false;
  return node.type === 'list' && itemsOf(node).length === 0;
}

function isFatal({ source }: HookHolder, node: DataNode): boolean {
  if (source === 'manifest') return mapsIn(node).some((map) => nodeAt(map, 'hooks'));
  if (source === 'settings' || source === 'managed') return mapsIn(node).length > 0;
  return node.type === 'list' || (source === 'agent' && node.type !== 'map');
}
