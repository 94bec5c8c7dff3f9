// A plugin is declared by its manifest, by its entries in a marketplace, or by both.
import { resolve } from 'node:path';
import { PATH_FIELDS, type PathKey } from '../../host/plugins/manifest.ts';
import { quote } from '../../syntax/phrases.ts';
import { stringAt, type DataNode, type StringNode } from '../../syntax/tree.ts';
import { listingsOf, localListings } from '../../workspace/discovery/marketplace.ts';
import { writtenPaths } from '../../workspace/discovery/plugin.ts';
import type { Listing, Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';

export interface Declaration {
  source: 'manifest' | 'listing';
  file: SourceFile;
  node: DataNode;
  /** What Claude Code does when the declaration is invalid, as a sentence. */
  loss: string;
}

export interface DeclaredPath {
  declaration: Declaration;
  key: PathKey;
  node: StringNode;
  /** Absolute. */
  path: string;
}

export const MARKETPLACE_LOSS = 'The marketplace is rejected.';

export function marketplaces({ marketplace }: Setup): Pick<Declaration, 'file' | 'node'>[] {
  return marketplace?.root ? [{ file: marketplace.file, node: marketplace.root }] : [];
}

export function manifests({ plugin }: Setup): Declaration[] {
  const { file, root } = plugin?.manifest ?? {};
  if (!file || !root) return [];
  return [{ source: 'manifest', file, node: root, loss: 'The plugin does not load.' }];
}

/** A marketplace's entries, wherever their plugins lie. */
export const marketplaceEntries = memoize((setup: Setup): Declaration[] =>
  listingsOf(setup).map(fromListing),
);

/** The entries that name this plugin. */
export const ownEntries = memoize(
  ({ plugin }: Setup): Declaration[] => plugin?.listings.map(fromListing) ?? [],
);

/** Each declaration once. An entry comes with its plugin where that is at hand. */
export const declarations = memoize((setup: Setup): Declaration[] => {
  const local = new Set(localListings(setup).map(([, { entry }]): DataNode => entry));
  const others = marketplaceEntries(setup).filter(({ node }) => !local.has(node));
  return [...manifests(setup), ...ownEntries(setup), ...others];
});

export const declaredPaths = memoize((setup: Setup): DeclaredPath[] =>
  declarations(setup).flatMap((declaration) =>
    (Object.keys(PATH_FIELDS) as PathKey[]).flatMap((key) =>
      writtenPaths(declaration.node, key).map((node) => ({
        declaration,
        key,
        node,
        path: resolve(setup.root, node.value),
      })),
    ),
  ),
);

function fromListing({ marketplace, entry }: Listing): Declaration {
  const name = stringAt(entry, 'name')?.value;
  const loss = `${name ? quote(name) : 'This plugin'} cannot be installed.`;
  return { source: 'listing', file: marketplace.file, node: entry, loss };
}
