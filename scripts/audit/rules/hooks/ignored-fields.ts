// Keys of groups and handlers that Claude Code accepts and then does not read.
import { HANDLER_TYPES } from '../../../host/hook-handler.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { nodeAt, type Entry, type MapNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { hookGroups, type HookBlock } from '../../subjects/hooks.ts';
import { typedHandlers } from './handlers.ts';

export interface IgnoredField {
  block: HookBlock;
  event: string;
  level: 'group' | 'handler';
  group: MapNode;
  /** The group or the handler that has the key. */
  parent: MapNode;
  entry: Entry;
  /** The key at this level that it is a near miss of. */
  wanted: string | undefined;
}

const GROUP_FIELDS = ['matcher', 'hooks'];
const HANDLER_FIELDS = new Set(
  [...HANDLER_TYPES.values()].flatMap(({ fields }) => [...fields.keys()]),
);

export const ignoredFields = memoize((setup: Setup): IgnoredField[] => [
  ...hookGroups(setup)
    .filter(({ node }) => nodeAt(node, 'hooks')?.type === 'list')
    .flatMap(({ block, event, node }) =>
      otherKeys(node, GROUP_FIELDS).map((field) => ({
        ...field,
        block,
        event,
        group: node,
        level: 'group' as const,
      })),
    ),
  ...typedHandlers(setup).flatMap(({ block, event, group, node, fields }) => {
    const read = [...fields.keys()].filter((key) => key !== 'once' || honoursOnce(block));
    return otherKeys(node, read).map((field) => ({
      ...field,
      block,
      event,
      group,
      level: 'handler' as const,
    }));
  }),
]);

export function isHandlerField(key: string): boolean {
  return HANDLER_FIELDS.has(key);
}

function honoursOnce({ source }: HookBlock): boolean {
  return source === 'skill' || source === 'command';
}

function otherKeys(
  parent: MapNode,
  read: string[],
): Pick<IgnoredField, 'parent' | 'entry' | 'wanted'>[] {
  return parent.entries
    .filter(({ key }) => !read.includes(key))
    .map((entry) => ({ parent, entry, wanted: nearestName(entry.key, read) }));
}
