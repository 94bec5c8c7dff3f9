import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt, stringAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { ownEntries, type Declaration } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'marketplace-entry-ignored',
  severity: 'warning',
  loses: 'component',
  summary: 'A field of a marketplace entry has no effect.',
  reason:
    'Where the plugin has a plugin.json, its "version" wins and the entry\'s "mcpServers" are not ' +
    'loaded. The "hooks" of an entry count only when they are written inline.',
  on: ownEntries,
  check(entry, { report, setup }) {
    const manifest = setup.plugin?.manifest?.root;
    const problems = [
      staleVersion(entry, manifest),
      lostServers(entry, setup),
      hooksPath(entry, manifest),
    ];
    for (const problem of problems) if (problem) report(problem);
  },
});

function staleVersion(
  { file, node }: Declaration,
  manifest: DataNode | undefined,
): Problem | undefined {
  const [listed, own] = [stringAt(node, 'version'), stringAt(manifest, 'version')];
  if (!listed || !own || listed.value === own.value) return undefined;
  // An entry that is behind holds nothing back, but one that is ahead is a release that nobody gets.
  const isBehind = listed.value.localeCompare(own.value, 'en', { numeric: true }) < 0;
  return {
    file,
    at: listed.span,
    severity: isBehind ? 'suggestion' : undefined,
    cause: 'version',
    message: `Users get version ${quote(own.value)} from plugin.json, whatever this says. Keep the version in one place.`,
    loses: 'detail',
    fix: unsafe(setString(file, listed, own.value)),
  };
}

function lostServers({ file, node }: Declaration, { plugin }: Setup): Problem | undefined {
  const servers = entryOf(node, 'mcpServers');
  const manifest = plugin?.manifest?.root;
  if (!servers || !manifest || nodeAt(manifest, 'mcpServers')) return undefined;
  if (stringAt(node, 'mcpServers')?.value === './.mcp.json') return undefined;
  const message =
    "These servers do not load, because the plugin has a plugin.json. Declare them there, or in the plugin's .mcp.json.";
  return { file, at: servers.keySpan, message };
}

function hooksPath(
  { file, node }: Declaration,
  manifest: DataNode | undefined,
): Problem | undefined {
  const loaded = [
    './hooks/hooks.json',
    ...stringsOf(nodeAt(manifest, 'hooks')).map(({ value }) => value),
  ];
  const path = stringsOf(nodeAt(node, 'hooks')).find(({ value }) => !loaded.includes(value));
  const message =
    'The hooks in this file do not run: an entry cannot name a hooks file. Move it to hooks/hooks.json.';
  return path && { file, at: path.span, message };
}
