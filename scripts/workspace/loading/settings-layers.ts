// The settings files of a session, and the value that a key has once they are laid over each other.
import { join } from 'node:path';
import { entriesOf, nodeAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import { managedSettings } from '../discovery/managed.ts';
import { loadSettings } from '../discovery/project.ts';
import { emptySetup, type SettingsFile, type Setup } from '../discovery/setup.ts';
import { Disk } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';

export type SettingsLayer = SettingsFile;

export interface SessionSetups {
  user: Setup;
  project: Setup;
  managed: Setup;
}

/** Managed files hold what the user's own may hold, so they are loaded as such a set-up. */
export function loadManaged(folder: string): Setup {
  const setup = emptySetup('user', folder, new Disk());
  setup.settings = managedSettings(setup);
  return setup;
}

/** Weakest first, void files included. */
export function settingsLayers({ user, project, managed }: SessionSetups): SettingsLayer[] {
  return [...user.settings, ...project.settings, ...managed.settings];
}

/** A session in a subfolder also reads the local settings at the top of the repository. */
export function withRepositorySettings(project: Setup): Setup {
  const top = repositoryRoot(project.root) ?? project.root;
  if (top === project.root) return project;
  const local = loadSettings(project, join(top, '.claude', 'settings.local.json'), 'local');
  return { ...project, settings: [...project.settings, ...local] };
}

/** The strongest layer that gives the key a value, if that value is `true`. */
export function layerSwitchingOn(
  layers: readonly SettingsLayer[],
  key: string,
): SettingsLayer | undefined {
  const layer = layers.findLast(({ root }) => nodeAt(root, key));
  const value = nodeAt(layer?.root, key);
  return value?.type === 'boolean' && value.value ? layer : undefined;
}

/** A list of strings, to which every layer adds. Undefined if none has the key. */
export function mergedList(layers: readonly SettingsLayer[], key: string): string[] | undefined {
  const lists = layers.flatMap(({ root }) => nodeAt(root, key) ?? []);
  return lists.length > 0 ? lists.flatMap(stringsOf).map(({ value }) => value) : undefined;
}

/** An object such as `env`, merged key by key. */
export function mergedEntries(
  layers: readonly SettingsLayer[],
  ...path: string[]
): Map<string, DataNode> {
  const entries = layers.flatMap(({ root }) => entriesOf(nodeAt(root, ...path)));
  return new Map(entries.map(({ key, value }) => [key, value]));
}

/** The scalars of such an object, as the strings that a process is given. */
export function mergedTexts(
  layers: readonly SettingsLayer[],
  ...path: string[]
): Record<string, string> {
  const texts = [...mergedEntries(layers, ...path)].flatMap(([key, node]) =>
    'value' in node && node.value !== null ? [[key, String(node.value)] as const] : [],
  );
  return Object.fromEntries(texts);
}
