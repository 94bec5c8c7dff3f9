// Hooks have one shape wherever they are declared: events, then matcher groups, then handlers.
import { HOOK_EVENTS } from '../../host/hook-events.ts';
import { entriesOf, itemsOf, nodeAt } from '../../syntax/tree.ts';
import type { DataNode, Entry, MapNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';

export interface HookBlock {
  source: 'settings' | 'managed' | 'hooks-file' | 'manifest' | 'skill' | 'command' | 'agent';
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

/** A document, or its frontmatter, in which Claude Code looks for a `hooks` key. */
export interface HookHolder {
  source: HookBlock['source'];
  file: SourceFile;
  root: DataNode;
}

export const hookHolders = memoize((setup: Setup): HookHolder[] => {
  const { manifest, listings = [] } = setup.plugin ?? {};
  return [
    ...setup.settings.flatMap(({ scope, file, root }) =>
      holder(scope === 'managed' ? scope : 'settings', file, root),
    ),
    ...setup.hookFiles.flatMap(({ file, root }) => holder('hooks-file', file, root)),
    ...(manifest ? holder('manifest', manifest.file, manifest.root) : []),
    ...listings.flatMap(({ marketplace, entry }) => holder('manifest', marketplace.file, entry)),
    ...setup.components.flatMap(({ kind, file, frontmatter }) => {
      const isIgnored = kind === 'output-style' || (kind === 'agent' && setup.kind === 'plugin');
      return isIgnored ? [] : holder(kind, file, frontmatter.fields);
    }),
  ];
});

export const hookBlocks = memoize((setup: Setup): HookBlock[] =>
  hookHolders(setup).flatMap(({ source, file, root }) => {
    const value = nodeAt(root, 'hooks');
    if (!value) return [];
    // A manifest may give a list, and anything but a map in it names a file.
    const isInline = source !== 'manifest' || value.type === 'map';
    return (isInline ? [value] : mapsIn(value)).map((node) => ({ source, file, node }));
  }),
);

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

/** The entries that name a real event. What lies under any other name is never looked at. */
export const knownHookEvents = memoize((setup: Setup): HookEvent[] =>
  hookEvents(setup).filter(({ entry }) => HOOK_EVENTS.has(entry.key)),
);

function holder(source: HookBlock['source'], file: SourceFile, root?: DataNode): HookHolder[] {
  return root ? [{ source, file, root }] : [];
}

export function mapsIn(list: DataNode | undefined): MapNode[] {
  return itemsOf(list).filter((item) => item.type === 'map');
}
