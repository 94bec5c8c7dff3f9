import { basename, join, resolve } from 'node:path';
import { nodeAt, stringAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import type { Disk } from '../disk.ts';
import { isWithin } from '../paths.ts';
import {
  COMPONENT_FOLDERS,
  COMPONENT_KINDS,
  componentsIn,
  loadComponent,
  SKILL_FILE,
} from './components.ts';
import { loadJson } from './documents.ts';
import { emptySetup } from './setup.ts';
import type { Component, ComponentKind, JsonFile, Listing, Setup } from './setup.ts';

export const MANIFEST_FOLDER = '.claude-plugin';

const MANIFEST_KEYS: Record<ComponentKind, string> = {
  skill: 'skills',
  command: 'commands',
  agent: 'agents',
  'output-style': 'outputStyles',
};

/**
 * Default folders are read even where the manifest displaces them: that is a fault of its own, and
 * the author will want those components sound once it is mended.
 */
export function loadPlugin(root: string, disk: Disk, listings: Listing[] = []): Setup {
  const setup = emptySetup('plugin', root, disk);
  const [manifest] = loadJson(setup, join(root, MANIFEST_FOLDER, 'plugin.json'));
  const declarations = [manifest?.root, ...listings.map(({ entry }) => entry)];
  const name = declarations.flatMap((node) => stringAt(node, 'name') ?? [])[0]?.value;
  const jsonFiles = (key: string, usual: string): JsonFile[] =>
    [...new Set([join(root, usual), ...declaredPaths(root, declarations, key)])]
      .filter((path) => path.endsWith('.json'))
      .flatMap((path) => loadJson(setup, path));

  setup.plugin = { name: name ?? basename(root), manifest, listings };
  setup.hookFiles = jsonFiles('hooks', 'hooks/hooks.json');
  setup.mcpFiles = jsonFiles('mcpServers', '.mcp.json');
  setup.components = COMPONENT_KINDS.flatMap((kind) => {
    const declared = declaredPaths(root, declarations, MANIFEST_KEYS[kind]);
    const usual = componentsIn(setup, kind, join(root, COMPONENT_FOLDERS[kind]));
    const known = new Set(usual.map(({ file }) => file.path));
    const extra = declared.flatMap((path) => componentsAt(setup, kind, path));
    return [...usual, ...extra.filter(({ file }) => !known.has(file.path) && known.add(file.path))];
  });
  return setup;
}

function declaredPaths(
  root: string,
  declarations: (DataNode | undefined)[],
  key: string,
): string[] {
  return declarations
    .flatMap((declaration) => stringsOf(nodeAt(declaration, key)))
    .map(({ value }) => resolve(root, value))
    .filter((path) => isWithin(root, path));
}

function componentsAt(setup: Setup, kind: ComponentKind, path: string): Component[] {
  if (kind === 'skill' && setup.disk.entry(path, SKILL_FILE)) {
    return loadComponent(setup, kind, join(path, SKILL_FILE));
  }
  if (setup.disk.kind(path) === 'folder') return componentsIn(setup, kind, path);
  return kind !== 'skill' && path.endsWith('.md') ? loadComponent(setup, kind, path) : [];
}
