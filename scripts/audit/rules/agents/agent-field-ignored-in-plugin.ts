import { IGNORED_IN_PLUGIN_AGENTS } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, itemsOf, stringAt, type Entry } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule, type Severity } from '../../rule.ts';
import { intactAgents } from '../../subjects/definitions.ts';
import { serverNames } from '../../subjects/server-names.ts';
import { isLoaded } from '../../subjects/unloaded-files.ts';
import { holdsTool } from '../agent-checklist/held-tools.ts';

const REMEDIES: Partial<Record<string, string>> = {
  hooks:
    'Move them to the plugin\'s hooks/hooks.json, and have them test "agent_type": there they run for the whole session.',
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
  check(agent, { report, setup, setups }) {
    const { file, frontmatter } = agent;
    // The fields do work where a project loads the same file.
    const isShared = setups.some((other) => other.kind === 'project' && isLoaded(other, file.path));
    for (const entry of frontmatter.fields.entries) {
      if (!IGNORED_IN_PLUGIN_AGENTS.includes(entry.key) || !asksForSomething(entry, setup))
        continue;
      report({
        file,
        at: entry.keySpan,
        message: `${quote(entry.key)} is ignored in a plugin's agent. ${REMEDIES[entry.key] ?? ''}`,
        severity: isShared ? 'warning' : severityOf(entry, agent),
        loses: entry.key === 'hooks' ? 'protection' : undefined,
      });
    }
  },
});

/** Without plan mode an agent can edit. Without another mode it only asks more often. */
function severityOf({ key, value }: Entry, agent: Component): Severity {
  if (key !== 'permissionMode') return 'error';
  if (stringAt(value)?.value !== 'plan') return 'warning';
  return holdsTool(agent, 'Write') || holdsTool(agent, 'Edit') ? 'error' : 'suggestion';
}

function asksForSomething({ key, value }: Entry, setup: Setup): boolean {
  if (key === 'permissionMode') {
    return value.type === 'string' && !['default', 'manual', 'inherit'].includes(value.value);
  }
  // A bare server name asks for one that the session has already, as does one that the plugin starts.
  const entries = [value, ...itemsOf(value)].flatMap(entriesOf);
  return entries.some((entry) => key === 'hooks' || !serverNames(setup).includes(entry.key));
}
