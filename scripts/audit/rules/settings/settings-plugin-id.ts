import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';

const OFFICIAL_MARKETPLACE = 'claude-plugins-official';

export default defineRule({
  id: 'settings-plugin-id',
  severity: 'warning',
  loses: 'component',
  summary: 'A key of "enabledPlugins" is not plugin@marketplace.',
  reason:
    'A plugin is known by its own name and that of its marketplace, joined by "@". A bare name, a ' +
    'path or a repository in either place matches no installed plugin.',
  on: settingsFiles,
  check({ file, root }, { report, setup }) {
    const declared = setup.settings.flatMap((settings) =>
      entriesOf(nodeAt(settings.root, 'extraKnownMarketplaces')).map(({ key }) => key),
    );
    for (const entry of entriesOf(nodeAt(root, 'enabledPlugins'))) {
      const [plugin = '', marketplace] = entry.key.split('@');
      const isWellFormed = /^[^@\s/]+@[^@\s/]+$/.test(entry.key);
      const onlyOne = declared.length === 1 ? declared[0] : undefined;
      const guess =
        marketplace === undefined
          ? onlyOne
          : nearestName(marketplace, [...declared, OFFICIAL_MARKETPLACE]);
      if (isWellFormed && (guess === undefined || guess === marketplace)) continue;
      const id = guess !== undefined && /^[\w.-]+$/.test(plugin) ? `${plugin}@${guess}` : undefined;
      report({
        file,
        at: entry.keySpan,
        message: `${quote(entry.key)} matches no plugin. ${id ? `Did you mean ${quote(id)}?` : 'Write it as "plugin@marketplace".'}`,
        fix: id === undefined ? undefined : unsafe(renameKey(file, entry, id)),
      });
    }
  },
});
