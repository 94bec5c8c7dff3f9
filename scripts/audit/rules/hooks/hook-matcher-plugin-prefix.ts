import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { agents } from '../../subjects/documents.ts';
import { mcpServers } from '../../subjects/mcp-servers.ts';
import { placeOf } from './dead-parts.ts';
import { matchers, replacePart, type Matcher, type Part } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-plugin-prefix',
  severity: 'error',
  loses: 'component',
  summary: "A plugin's hook names the plugin's own agent or MCP server without its prefix.",
  reason:
    'Once installed, a plugin\'s agent is called "<plugin>:<agent>", and the tools of its servers ' +
    '"mcp__plugin_<plugin>_<server>__<tool>". A matcher must use those names.',
  on: matchers,
  check(matcher, { report, setup }) {
    const plugin = setup.plugin?.name;
    if (plugin === undefined || matcher.form === 'invalid') return;
    for (const part of matcher.parts) {
      const wanted =
        agentName(matcher, part, setup, plugin) ?? toolName(matcher, part, setup, plugin);
      if (wanted === undefined) continue;
      const prefixed = wanted.replace(/^\^|\$$/g, '');
      const hasPrefixedTwin = matchers(setup).some(
        ({ event, written }) => event === matcher.event && written.value.includes(prefixed),
      );
      if (hasPrefixedTwin) continue;
      // A colon turns a list into a regex, in which its commas and spaces would be literal.
      const fix = /[, ]/.test(matcher.written.value)
        ? undefined
        : replacePart(matcher, part, wanted);
      report({
        ...placeOf({ matcher, part }),
        message: `This hook never runs for ${quote(part.text)} of this plugin, whose names get a prefix. Write ${quote(wanted)}.`,
        // The hook may be running today for a server of that name which the user added.
        fix: fix && matcher.subject === 'tool' ? unsafe(fix) : fix,
      });
    }
  },
});

function agentName(
  { subject, written }: Matcher,
  part: Part,
  setup: Setup,
  plugin: string,
): string | undefined {
  if (subject !== 'agent' || !part.isAnchored || written.value.includes(':')) return undefined;
  const name = part.text.replace(/^\^|\$$/g, '');
  return agents(setup).some((agent) => agent.name === name) ? `^${plugin}:${name}$` : undefined;
}

function toolName(
  { subject, written }: Matcher,
  part: Part,
  setup: Setup,
  plugin: string,
): string | undefined {
  if (subject !== 'tool' || /mcp__(plugin_|\.[*+])/.test(written.value)) return undefined;
  const server = /^\^?mcp__([\w-]+?)__./.exec(part.text)?.[1];
  if (!mcpServers(setup).some(({ entry }) => entry.key === server)) return undefined;
  return part.text.replace('mcp__', `mcp__plugin_${plugin}_`);
}
