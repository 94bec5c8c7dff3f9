import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { toolPrefixOf } from '../../../host/mcp/tool-names.ts';
import { isMcpName } from '../../../host/tools.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { mayBeUnread } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { agents } from '../../subjects/documents.ts';
import { serverNames } from '../../subjects/server-names.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import mcpForm from './permission-mcp-form.ts';
import mcpServer from './permission-mcp-server.ts';
import wildcard from './permission-tool-wildcard.ts';

export default defineEntryRule({
  id: 'permission-name-near-miss',
  severity: 'warning',
  summary: 'A permission rule names an agent or MCP server that is close to a known one.',
  reason:
    'Agents and servers are matched by their exact names. The name may belong to one in the ' +
    "user's own configuration, but so near a miss is more often a slip.",
  yieldsTo: [mcpForm, mcpServer, wildcard],
  diagnose({ tool, content }, setup) {
    if (isMcpName(tool)) return nearServer(tool, setup);
    if ((tool !== 'Agent' && tool !== 'Task') || !content || /[:*]/.test(content)) return undefined;
    if (mayBeUnread(setup, ['agent'], content)) return undefined;
    const names = [...BUILT_IN_AGENTS, ...agents(setup).map(({ name }) => name)];
    const name = names.includes(content)
      ? undefined
      : nearestName(content.replace(/^@|\.md$/g, ''), names);
    if (name === undefined) return undefined;
    return {
      why: `no agent here is named ${quote(content)}`,
      meant: [`${tool}(${name})`],
      isGuess: true,
    };
  },
});

function nearServer(tool: string, setup: Setup): Flaw | undefined {
  const nameOf = (prefix: string): string => prefix.split('__')[1] ?? '';
  const names = serverNames(setup).map((server) =>
    nameOf(toolPrefixOf(server, setup.plugin?.name)),
  );
  const written = nameOf(tool);
  if (names.includes(written) || /[*\d]$/.test(written)) return undefined;
  const rest = tool.slice(`mcp__${written}`.length);
  const joined = rest === '' ? names.find((name) => written.startsWith(`${name}_`)) : undefined;
  const name = joined ? written.replace(`${joined}_`, `${joined}__`) : nearestName(written, names);
  if (name === undefined) return undefined;
  return {
    why: `no server here is named ${quote(written)}`,
    meant: [`mcp__${name}${rest}`],
    isGuess: true,
  };
}
