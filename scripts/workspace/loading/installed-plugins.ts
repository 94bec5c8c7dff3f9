// The plugins that Claude Code has installed, and the folder from which a session loads each.
import { join, resolve } from 'node:path';
import { parseJson } from '../../syntax/json.ts';
import { entriesOf, itemsOf, nodeAt, stringAt, type DataNode } from '../../syntax/tree.ts';
import { loadPlugin, MANIFEST_FOLDER } from '../discovery/plugin.ts';
import type { JsonFile, Listing, Setup } from '../discovery/setup.ts';
import { Disk, realPath } from '../disk.ts';
import { mergedEntries, type SettingsLayer } from './settings-layers.ts';

export interface InstalledPlugin {
  /** `name@marketplace`, as in `enabledPlugins`. */
  id: string;
  setup: Setup;
}

/** `layers` are the settings in force, weakest first. */
export function enabledPlugins(
  userFolder: string,
  project: string,
  layers: readonly SettingsLayer[],
): InstalledPlugin[] {
  const disk = new Disk();
  const record = (name: string): DataNode | undefined =>
    readJson(disk, join(userFolder, 'plugins', name))?.root;
  const marketplaces = record('known_marketplaces.json');
  const switches = mergedEntries(layers, 'enabledPlugins');

  return entriesOf(nodeAt(record('installed_plugins.json'), 'plugins'))
    .filter(({ key }) => isOn(switches.get(key)))
    .flatMap(({ key: id, value: installations }) => {
      const [name = '', marketplaceName = ''] = id.split('@');
      const marketplace = nodeAt(marketplaces, marketplaceName);
      const listing = listingOf(disk, marketplace, name);
      const root = folderInPlace(marketplace, listing) ?? cachedCopy(installations, project);
      if (root === undefined || disk.kind(root) !== 'folder') return [];
      return [{ id, setup: loadPlugin(root, disk, listing ? [listing] : []) }];
    });
}

/** The value of `CLAUDE_PLUGIN_DATA`. */
export function pluginDataFolder(userFolder: string, id: string): string {
  return join(userFolder, 'plugins', 'data', id.replace(/[^\w-]/g, '-'));
}

function isOn(value: DataNode | undefined): boolean {
  return value?.type === 'list' || (value?.type === 'boolean' && value.value);
}

function listingOf(disk: Disk, known: DataNode | undefined, name: string): Listing | undefined {
  const folder = stringAt(known, 'installLocation')?.value;
  if (folder === undefined) return undefined;
  const marketplace = readJson(disk, resolve(folder, MANIFEST_FOLDER, 'marketplace.json'));
  const entry = itemsOf(nodeAt(marketplace?.root, 'plugins')).find(
    (item) => stringAt(item, 'name')?.value === name,
  );
  return marketplace && entry?.type === 'map' ? { marketplace, entry } : undefined;
}

/** A plugin from a marketplace that is a folder is copied too, but the copy is not what loads. */
function folderInPlace(known: DataNode | undefined, listing?: Listing): string | undefined {
  const folder = stringAt(known, 'installLocation')?.value;
  const source = stringAt(listing?.entry, 'source')?.value;
  const isFolder = stringAt(known, 'source', 'source')?.value === 'directory';
  return isFolder && folder && source?.startsWith('.') ? resolve(folder, source) : undefined;
}

/** The copy installed for this project, or else the one installed for every project. */
function cachedCopy(installations: DataNode, project: string): string | undefined {
  const all = installations.type === 'list' ? installations.items : [installations];
  const own = all.find((installation) => {
    const path = stringAt(installation, 'projectPath')?.value;
    return path !== undefined && realPath(path) === realPath(project);
  });
  const shared = all.find((installation) => !nodeAt(installation, 'projectPath'));
  const path = stringAt(own ?? shared, 'installPath')?.value;
  return path && resolve(path);
}

function readJson(disk: Disk, path: string): JsonFile | undefined {
  const file = disk.text(path);
  return file && { file, ...parseJson(file.text) };
}
