import { basename, join, resolve } from 'node:path';
import { itemsOf, nodeAt, stringAt } from '../../syntax/tree.ts';
import type { Disk } from '../disk.ts';
import { isWithin } from '../paths.ts';
import { COMPONENT_FOLDERS } from './components.ts';
import { loadJson } from './documents.ts';
import { MANIFEST_FOLDER } from './plugin.ts';
import { emptySetup, type Listing, type Setup } from './setup.ts';

export function loadMarketplace(root: string, disk: Disk): Setup {
  const setup = emptySetup('marketplace', root, disk);
  [setup.marketplace] = loadJson(setup, join(root, MANIFEST_FOLDER, 'marketplace.json'));
  return setup;
}

export function listingsOf({ marketplace }: Setup): Listing[] {
  if (!marketplace) return [];
  return itemsOf(nodeAt(marketplace.root, 'plugins'))
    .filter((entry) => entry.type === 'map')
    .map((entry) => ({ marketplace, entry }));
}

export function pluginRootOf({ marketplace }: Setup): string | undefined {
  return stringAt(marketplace?.root, 'metadata', 'pluginRoot')?.value;
}

/** The entries whose plugin lies in the marketplace's own folder, each with that plugin's root. */
export function localListings(setup: Setup): [string, Listing][] {
  return listingsOf(setup).flatMap((listing): [string, Listing][] => {
    const source = stringAt(listing.entry, 'source')?.value;
    const folder = source === undefined ? undefined : folderMeantBy(setup, source);
    return folder === undefined ? [] : [[folder, listing]];
  });
}

/**
 * The folder that a source names, even in a form that Claude Code refuses: that is a fault of its
 * own, and the author will want the plugin sound once it is mended.
 */
export function folderMeantBy(setup: Setup, source: string): string | undefined {
  const { root, disk } = setup;
  if (isPluginInManifestFolder(setup, resolve(root, source))) return resolve(root, source);
  const path = source.replaceAll('\\', '/').replace(/\/\.claude-plugin(\/(plugin\.json)?)?$/, '');
  const underPluginRoot = join(root, pluginRootOf(setup) ?? 'plugins', path);
  const candidates = [resolve(root, path), underPluginRoot];
  if (!path.startsWith('.') && pluginRootOf(setup) !== undefined) candidates.reverse();
  return [...candidates, join(root, path), join(root, MANIFEST_FOLDER, path)]
    .map((folder) => resolve(folder))
    .filter((folder) => isWithin(root, folder) && basename(folder) !== MANIFEST_FOLDER)
    .find((folder) => disk.kind(folder) === 'folder');
}

/** A source may name `.claude-plugin` itself, which works when the components are in there. */
export function isPluginInManifestFolder({ disk }: Setup, folder: string): boolean {
  const names = [...Object.values(COMPONENT_FOLDERS), 'hooks'];
  return basename(folder) === MANIFEST_FOLDER && names.some((name) => disk.entry(folder, name));
}
