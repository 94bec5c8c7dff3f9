import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { itemsOf, nodeAt, stringAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { manifests } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'plugin-dependency-unknown',
  severity: 'warning',
  loses: 'everything',
  summary: 'A plugin depends on one that its marketplace cannot supply.',
  reason:
    '"dependencies" lists other plugins, not packages or programs, and the plugin does not load ' +
    'until each is installed. A bare name is looked for in the same marketplace; any other ' +
    'marketplace must be listed in "allowCrossMarketplaceDependenciesOn".',
  on: manifests,
  check({ file, node }, { report, setup, setups }) {
    for (const item of itemsOf(nodeAt(node, 'dependencies'))) {
      const remedy = remedyFor(item, setup, setups);
      if (remedy)
        report({
          file,
          at: item.span,
          message: `The plugin does not load without this dependency. ${remedy}`,
        });
    }
  },
});

function remedyFor(item: DataNode, setup: Setup, setups: readonly Setup[]): string | undefined {
  const written = (item.type === 'string' ? item : stringAt(item, 'name'))?.value ?? '';
  const [, name, suffix] = /^([\w.-]+)(?:@([\w.-]+))?(?:@\^.*)?$/.exec(written) ?? [];
  if (!name) return undefined;
  const home = setup.plugin?.listings[0]?.marketplace.root;
  const from = stringAt(item, 'marketplace')?.value ?? suffix;

  if (from !== undefined && from !== stringAt(home, 'name')?.value) {
    const allowed = stringsOf(nodeAt(home, 'allowCrossMarketplaceDependenciesOn'));
    if (!home || allowed.some(({ value }) => value === from)) return undefined;
    return `It is not installed from ${quote(from)} unless marketplace.json lists that in "allowCrossMarketplaceDependenciesOn".`;
  }
  const known = home
    ? itemsOf(nodeAt(home, 'plugins')).flatMap((entry) => stringAt(entry, 'name')?.value ?? [])
    : setups.flatMap(({ plugin }) => plugin?.name ?? []);
  if (known.includes(name)) return undefined;
  const meant = nearestName(name, known);
  return meant
    ? `Write ${quote(meant)}.`
    : `Check that ${quote(name)} is a plugin in the same marketplace.`;
}
