// What an audit examined, so that a clean report can be told from one that looked at nothing.
import type { Setup } from '../workspace/discovery/setup.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { instructionFiles } from './subjects/instructions.ts';
import { launchedScripts } from './subjects/launches.ts';

interface Document {
  file: SourceFile | undefined;
}

/** The path of each examined file, with the noun for its kind. */
export type Inventory = Map<string, string>;

export function inventoryOf(setups: readonly Setup[]): Inventory {
  const inventory: Inventory = new Map();
  const add = (noun: string, documents: readonly (Document | undefined)[]): void => {
    for (const path of documents.flatMap((document) => document?.file?.path ?? [])) {
      if (!inventory.has(path)) inventory.set(path, noun);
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
    add('imported file', instructionFiles(setup));
    add('script', launchedScripts(setup));
    add('claire.yaml file', [setup.config]);
  }
  return inventory;
}
