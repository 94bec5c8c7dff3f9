import { LISTING_SCHEMA } from '../../../host/plugins/listing.schema.ts';
import { MANIFEST_SCHEMA } from '../../../host/plugins/manifest.schema.ts';
import { PATH_FIELDS } from '../../../host/plugins/manifest.ts';
import { METADATA_SCHEMA } from '../../../host/plugins/metadata.schema.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, entryOf, stringsOf, type Entry } from '../../../syntax/tree.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { declarations } from '../../subjects/plugins.ts';

const KNOWN_KEYS = [MANIFEST_SCHEMA, METADATA_SCHEMA, LISTING_SCHEMA].flatMap(({ properties }) =>
  Object.keys(properties),
);

const SYNONYMS = new Map([
  ['mcp', 'mcpServers'],
  ['mcps', 'mcpServers'],
  ['servers', 'mcpServers'],
  ['lsp', 'lspServers'],
  ['subagents', 'agents'],
  ['slashCommands', 'commands'],
]);

export default defineRule({
  id: 'plugin-key-misspelled',
  severity: 'warning',
  loses: 'component',
  summary: 'A key in plugin.json or a marketplace entry is nearly one that Claude Code knows.',
  reason:
    'Claude Code ignores unknown keys without a word, so what "mcp_servers" or "command" declares is never loaded.',
  on: declarations,
  check({ file, node }, { report }) {
    for (const entry of entriesOf(node).filter(({ key }) => !KNOWN_KEYS.includes(key))) {
      const meant = SYNONYMS.get(entry.key) ?? nearestName(entry.key, KNOWN_KEYS);
      // Without a name or a source, the declaration is invalid and reported as such.
      if (meant && !entryOf(node, meant) && meant !== 'name' && meant !== 'source') {
        const message = `Claude Code ignores ${quote(entry.key)}. Write ${quote(meant)}.`;
        const severity = meant in METADATA_SCHEMA.properties ? 'suggestion' : undefined;
        const fix = unsafe(renameKey(file, entry, meant));
        report({ file, at: entry.keySpan, message, severity, fix });
      } else if (nestsPaths(entry)) {
        const message = `Claude Code ignores ${quote(entry.key)}. Move the paths in it to the top level.`;
        report({ file, at: entry.keySpan, message });
      }
    }
  },
});

function nestsPaths({ key, value }: Entry): boolean {
  return (
    /^(components|contributes|paths)$/.test(key) &&
    entriesOf(value).some(
      (inner) =>
        inner.key in PATH_FIELDS && stringsOf(inner.value).some((path) => path.value.includes('/')),
    )
  );
}
