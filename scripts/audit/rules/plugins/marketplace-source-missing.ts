import { basename, dirname, resolve } from 'node:path';
import { localSource } from '../../../host/plugins/marketplace.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt } from '../../../syntax/tree.ts';
import {
  folderMeantBy,
  isPluginInManifestFolder,
  pluginRootOf,
} from '../../../workspace/discovery/marketplace.ts';
import { MANIFEST_FOLDER } from '../../../workspace/discovery/plugin.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { marketplaceEntries } from '../../subjects/plugins.ts';
import { arrivesLater, asDeclared } from './path-faults.ts';

export default defineRule({
  id: 'marketplace-source-missing',
  severity: 'error',
  loses: 'everything',
  summary: 'A plugin\'s "source" does not name its folder.',
  reason:
    'The marketplace is added and offers the plugin, but there is nothing to install. The path ' +
    'counts from the root of the marketplace; "metadata.pluginRoot" applies only to bare names.',
  on: marketplaceEntries,
  check({ file, node, loss }, { report, setup }) {
    const source = stringAt(node, 'source');
    const local = source && localSource(source.value, pluginRootOf(setup));
    if (!source || local === undefined) return;
    const path = resolve(setup.root, local);
    const fault = faultOf(path, setup, loss);
    if (!fault) return;
    const folder = folderMeantBy(setup, source.value) ?? nearestFolder(path, setup);
    const meant = folder && asDeclared(setup, folder);
    report({
      file,
      at: source.span,
      message: `${fault} ${meant ? `Write ${quote(meant)}.` : 'Correct the path or remove the entry.'}`,
      cause: meant ? undefined : fault.replace(loss, ''),
      fix: meant ? unsafe(setString(file, source, meant)) : undefined,
    });
  },
});

function faultOf(path: string, setup: Setup, loss: string): string | undefined {
  const kind = setup.disk.kind(path);
  if (isPluginInManifestFolder(setup, path)) return undefined;
  if (kind === 'file' || basename(path) === MANIFEST_FOLDER) {
    return "Nothing of the plugin loads: the source must be the plugin's root folder.";
  }
  const isMissing = kind === 'dangling-link' || (kind === 'missing' && !arrivesLater(path, setup));
  return isMissing ? `${loss} Its source does not exist.` : undefined;
}

function nearestFolder(path: string, { disk }: Setup): string | undefined {
  const folders = disk.list(dirname(path)).filter(({ kind }) => kind === 'folder');
  const name = nearestName(
    basename(path),
    folders.map((folder) => folder.name),
  );
  return folders.find((folder) => folder.name === name)?.path;
}
