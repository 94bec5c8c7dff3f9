import { toolPrefixOf } from '../../../host/mcp/tool-names.ts';
import { isMcpName } from '../../../host/tools.ts';
import { serverNames } from '../../subjects/server-names.ts';
import { defineEntryRule, isAlreadyDone } from './entry-rule.ts';
import mcpForm from './permission-mcp-form.ts';
import syntax from './permission-syntax.ts';
import { isRuleName } from './tool-names.ts';

const AFTER_SERVER = /^mcp__[^*]+__/;

export default defineEntryRule({
  id: 'permission-tool-wildcard',
  severity: 'error',
  summary: 'An allow rule has a wildcard in place of a tool or server name.',
  reason:
    'Deny and ask rules may match tool names with "*". An allow rule may do so only after the ' +
    'full name of an MCP server, as in "mcp__notes__*". Any other is skipped.',
  yieldsTo: [syntax, mcpForm],
  diagnose(entry, setup) {
    const { tool, effect, scope, wellFormed } = entry;
    if (effect !== 'allow' || !wellFormed) return undefined;
    if (!tool.includes('*') || AFTER_SERVER.test(tool)) return undefined;
    const name = tool.replace(/_?\.?\*$/, '');
    const kind = isMcpName(tool) ? 'server' : 'tool';
    const why = `a wildcard cannot stand for the name of a ${kind} here`;
    if (isRuleName(name) && !name.includes('*')) return { why, meant: [name], isGuess: true };

    const servers = serverNames(setup).map((server) => toolPrefixOf(server, setup.plugin?.name));
    const inSight = isMcpName(tool) ? servers : ['Bash', 'Edit', 'Write', ...servers];
    if (inSight.length > 0 && inSight.every((text) => isAlreadyDone(entry, text, setup)))
      return undefined;
    // In "allowed-tools", a lone star is often meant as "no limit", and that holds without it.
    const isCertain = isMcpName(tool) ? servers.length > 0 : scope !== 'frontmatter';
    return { why: `${why}. List each ${kind}`, severity: isCertain ? undefined : 'warning' };
  },
});
