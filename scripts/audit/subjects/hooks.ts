// Hooks have one shape wherever they are declared: events, then matcher groups, then handlers.
import { entriesOf, itemsOf, nodeAt } from '../../syntax/tree.ts';
import type { DataNode, Entry, MapNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../memoize.ts';

export interface HookBlock {
  source: 'settings' | 'hooks-file' | 'manifest' | 'skill' | 'command' | 'agent';
  file: SourceFile;
  /** The value of the `hooks` key: a map of events, when it is well formed. */
  node: DataNode;
}

export interface HookEvent {
  block: HookBlock;
  entry: Entry;
}

export interface HookGroup {
  block: HookBlock;
  event: string;
  node: MapNode;
}

export interface HookHandler {
  block: HookBlock;
  event: string;
  group: MapNode;
  node: MapNode;
}

export const hookBlocks = memoize((setup: Setup): HookBlock[] => {
  const manifest = setup.plugin?.manifest;
  return [
    ...setup.settings.flatMap(({ file, root }) => blockIn('settings', file, root)),
    ...setup.hookFiles.flatMap(({ file, root }) => blockIn('hooks-file', file, root)),
    // In a manifest, anything but a map names files.
    ...(manifest ? blockIn('manifest', manifest.file, manifest.root) : []).filter(
      ({ node }) => node.type === 'map',
    ),
    ...setup.components.flatMap(({ kind, file, frontmatter }) => {
      const isIgnored = kind === 'output-style' || (kind === 'agent' && setup.kind === 'plugin');
      return isIgnored ? [] : blockIn(kind, file, frontmatter.fields);
    }),
  ];
});

export const hookEvents = memoize((setup: Setup): HookEvent[] =>
  hookBlocks(setup).flatMap((block) => entriesOf(block.node).map((entry) => ({ block, entry }))),
);

export const hookGroups = memoize((setup: Setup): HookGroup[] =>
  hookEvents(setup).flatMap(({ block, entry }) =>
    mapsIn(entry.value).map((node) => ({ block, event: entry.key, node })),
  ),
);

export const hookHandlers = memoize((setup: Setup): HookHandler[] =>
  hookGroups(setup).flatMap(({ block, event, node: group }) =>
    mapsIn(nodeAt(group, 'hooks')).map((node) => ({ block, event, group, node })),
  ),
);

function blockIn(
  source: HookBlock['source'],
  file: SourceFile,
  parent: DataNode | undefined,
): HookBlock[] {
  const node = nodeAt(parent, 'hooks');
  return node ? [{ source, file, node }] : [];
}

function mapsIn(list: DataNode | undefined): MapNode[] {
  return itemsOf(list).filter((item) => item.type === 'map');
}
