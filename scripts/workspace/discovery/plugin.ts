import { basename, dirname, join, resolve } from 'node:path';
import { EXPERIMENTAL_KEYS, PATH_FIELDS, type PathKey } from '../../host/plugins/manifest.ts';
import { entriesOf, nodeAt, stringAt, stringsOf } from '../../syntax/tree.ts';
import type { DataNode, StringNode } from '../../syntax/tree.ts';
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

export const MANIFEST_KEYS: Record<ComponentKind, PathKey> = {
  skill: 'skills',
  command: 'commands',
  agent: 'agents',
  'output-style': 'outputStyles',
};

/** The manifest, then the marketplace entries: each may name components. */
type Declarations = (DataNode | undefined)[];

/**
 * Default folders are read even where the manifest displaces them: that is a fault of its own, and
 * the author will want those components sound once it is mended.
 */
export function loadPlugin(root: string, disk: Disk, listings: Listing[] = []): Setup {
  const setup = emptySetup('plugin', root, disk);
  const [manifest] = loadJson(setup, join(root, MANIFEST_FOLDER, 'plugin.json'));
  const declarations = [manifest?.root, ...listings.map(({ entry }) => entry)];
  const name = declarations.flatMap((node) => stringAt(node, 'name') ?? [])[0]?.value;

  setup.plugin = { name: name ?? basename(root), manifest, listings };
  setup.hookFiles = jsonFiles(setup, declarations, 'hooks');
  setup.mcpFiles = jsonFiles(setup, declarations, 'mcpServers');
  setup.components = COMPONENT_KINDS.flatMap((kind) => componentsOf(setup, declarations, kind));
  return setup;
}

/** The paths that a manifest or a marketplace entry gives under `key`, as they are written. */
export function writtenPaths(declaration: DataNode | undefined, key: PathKey): StringNode[] {
  const value = nodeAt(declaration, key);
  if (key === 'commands' && value?.type === 'map') {
    return value.entries.flatMap((command) => stringAt(command.value, 'source') ?? []);
  }
  const experimental = EXPERIMENTAL_KEYS.includes(key)
    ? nodeAt(declaration, 'experimental', key)
    : undefined;
  return [value, experimental].flatMap(stringsOf);
}

function declaredPathsInside({ root }: Setup, declarations: Declarations, key: PathKey): string[] {
  return declarations
    .flatMap((declaration) => writtenPaths(declaration, key))
    .map(({ value }) => resolve(root, value))
    .filter((path) => isWithin(root, path));
}

function jsonFiles(setup: Setup, declarations: Declarations, key: PathKey): JsonFile[] {
  const usual = join(setup.root, PATH_FIELDS[key].usual);
  return [...new Set([usual, ...declaredPathsInside(setup, declarations, key)])]
    .filter((path) => path.endsWith('.json'))
    .flatMap((path) => loadJson(setup, path));
}

function componentsOf(setup: Setup, declarations: Declarations, kind: ComponentKind): Component[] {
  const paths = declaredPathsInside(setup, declarations, MANIFEST_KEYS[kind]);
  if (kind === 'skill' && paths.length === 0 && isSingleSkill(setup)) paths.push(setup.root);
  const found = [
    ...componentsIn(setup, kind, join(setup.root, COMPONENT_FOLDERS[kind])),
    ...paths.flatMap((path) => componentsAt(setup, kind, path)),
  ];
  const seen = new Set<string>();
  return found
    .filter(({ file }) => !seen.has(file.path) && seen.add(file.path))
    .map((component) => ({
      ...component,
      name: givenName(setup, declarations, component) ?? component.name,
    }));
}

function isSingleSkill({ root, disk }: Setup): boolean {
  return disk.entry(root, SKILL_FILE) !== undefined && !disk.entry(root, COMPONENT_FOLDERS.skill);
}

function componentsAt(setup: Setup, kind: ComponentKind, path: string): Component[] {
  if (kind === 'skill' && setup.disk.entry(path, SKILL_FILE)) {
    return loadComponent(setup, kind, join(path, SKILL_FILE));
  }
  if (setup.disk.kind(path) === 'folder') return componentsIn(setup, kind, path);
  return kind !== 'skill' && path.endsWith('.md') ? loadComponent(setup, kind, path) : [];
}

/** A skill at the root is named by its frontmatter, and a command in a map by its key. */
function givenName(
  { root }: Setup,
  declarations: Declarations,
  { kind, file, frontmatter }: Component,
): string | undefined {
  if (kind === 'skill' && dirname(file.path) === root) {
    return stringAt(frontmatter.fields, 'name')?.value;
  }
  if (kind !== 'command') return undefined;
  return declarations
    .flatMap((declaration) => entriesOf(nodeAt(declaration, 'commands')))
    .find(({ value }) => resolve(root, stringAt(value, 'source')?.value ?? '.') === file.path)?.key;
}
