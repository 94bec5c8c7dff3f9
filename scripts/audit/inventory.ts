// What an audit examined, so that a clean report can be told from one that looked at nothing.
import { filesOf, type Setup } from '../workspace/discovery/setup.ts';
import type { SourceFile } from '../workspace/disk.ts';

/** The path of each examined file, with the noun for its kind. */
export type Inventory = Map<string, string>;

export function inventoryOf(setups: readonly Setup[]): Inventory {
  const inventory: Inventory = new Map();
  const add = (noun: string, documents: readonly ({ file: SourceFile } | undefined)[]): void => {
    for (const document of documents) {
      if (document && !inventory.has(document.file.path)) inventory.set(document.file.path, noun);
    }
  };
  for (const setup of setups) {
    add('marketplace', [setup.marketplace]);
    add('plugin manifest', [setup.plugin?.manifest]);
    for (const component of setup.components) add(component.kind.replace('-', ' '), [component]);
    add('memory file', setup.memory);
    add('rule', setup.rules);
    add('settings file', setup.settings);
    add('hooks file', setup.hookFiles);
    add('MCP file', setup.mcpFiles);
    add(
      'other file',
      filesOf(setup).map((file) => ({ file })),
    );
  }
  return inventory;
}
