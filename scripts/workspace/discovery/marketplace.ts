import { join, resolve } from 'node:path';
import { itemsOf, nodeAt, stringAt } from '../../syntax/tree.ts';
import type { Disk } from '../disk.ts';
import { isWithin } from '../paths.ts';
import { loadJson } from './documents.ts';
import { MANIFEST_FOLDER } from './plugin.ts';
import { emptySetup, type Listing, type Setup } from './setup.ts';

export function loadMarketplace(root: string, disk: Disk): Setup {
  const setup = emptySetup('marketplace', root, disk);
  [setup.marketplace] = loadJson(setup, join(root, MANIFEST_FOLDER, 'marketplace.json'));
  return setup;
}

/** The entries whose plugin lies in the marketplace's own folder, each with that plugin's root. */
export function localListings({ marketplace, root, disk }: Setup): [string, Listing][] {
  if (!marketplace) return [];
  const pluginRoot = stringAt(marketplace.root, 'metadata', 'pluginRoot')?.value ?? '.';
  return itemsOf(nodeAt(marketplace.root, 'plugins')).flatMap((entry): [string, Listing][] => {
    const source = stringAt(entry, 'source')?.value;
    if (entry.type !== 'map' || source === undefined) return [];
    const folder = resolve(root, source.startsWith('.') ? '.' : pluginRoot, source);
    const isLocal = isWithin(root, folder) && disk.kind(folder) === 'folder';
    return isLocal ? [[folder, { marketplace, entry }]] : [];
  });
}
