import { IGNORED_IN_PLUGIN_AGENTS } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, itemsOf, type Entry } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { intactAgents } from '../../subjects/definitions.ts';

const REMEDIES: Partial<Record<string, string>> = {
  hooks: "Move them to the plugin's hooks/hooks.json.",
  mcpServers: "Move them to the plugin's .mcp.json.",
  permissionMode: 'Remove it, and limit the agent with "tools" if it needs limits.',
};

export default defineRule({
  id: 'agent-field-ignored-in-plugin',
  severity: 'error',
  loses: 'detail',
  summary: "A plugin's agent sets a field that plugins may not set.",
  reason:
    '`hooks`, `mcpServers` and `permissionMode` work in the agents of a project or a user. In a ' +
    "plugin's agent, Claude Code ignores all three.",
  on: (setup) => (setup.kind === 'plugin' ? intactAgents(setup) : []),
  check({ file, frontmatter }, { report }) {
    for (const entry of frontmatter.fields.entries) {
      if (!IGNORED_IN_PLUGIN_AGENTS.includes(entry.key) || !asksForSomething(entry)) continue;
      report({
        file,
        at: entry.keySpan,
        message: `${quote(entry.key)} is ignored in a plugin's agent. ${REMEDIES[entry.key] ?? ''}`,
        loses: entry.key === 'hooks' ? 'protection' : undefined,
      });
    }
  },
});

function asksForSomething({ key, value }: Entry): boolean {
  if (key === 'permissionMode') {
    return value.type === 'string' && !['default', 'manual', 'inherit'].includes(value.value);
  }
  // A bare server name asks for one that the session has already.
  return [value, ...itemsOf(value)].some((node) => entriesOf(node).length > 0);
}
