// The settings files of a session, and the value that a key has once they are laid over each other.
import { join } from 'node:path';
import { entriesOf, nodeAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import { loadSettings } from '../discovery/project.ts';
import { emptySetup, type JsonFile, type Setup } from '../discovery/setup.ts';
import { Disk } from '../disk.ts';

export interface SettingsLayer extends JsonFile {
  scope: 'user' | 'project' | 'local' | 'managed';
}

export interface SessionSetups {
  user: Setup;
  project: Setup;
  managed: Setup;
}

/** Managed files hold what the user's own may hold, so they are loaded as such a set-up. */
export function loadManaged(folder: string): Setup {
  const setup = emptySetup('user', folder, new Disk());
  const parts = setup.disk
    .list(join(folder, 'managed-settings.d'))
    .filter(({ name }) => name.endsWith('.json') && !name.startsWith('.'));
  const paths = [join(folder, 'managed-settings.json'), ...parts.map(({ path }) => path)];
  setup.settings = paths.flatMap((path) => loadSettings(setup, path, 'user'));
  return setup;
}

/** Weakest first, void files included. */
export function settingsLayers({ user, project, managed }: SessionSetups): SettingsLayer[] {
  return [
    ...user.settings,
    ...project.settings,
    ...managed.settings.map((settings) => ({ ...settings, scope: 'managed' as const })),
  ];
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
